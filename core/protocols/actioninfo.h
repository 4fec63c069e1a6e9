#pragma once

#include "core/base/result.h"
#include "core/geodesy/coordinates.h"
#include "core/model/gpstime.h"

#include <QList>

#include <functional>
#include <optional>

namespace Binnacle {

// Where and when the receiver is, as far as that is known.
struct Whereabouts
{
    std::optional<Geodetic> position{}; // WGS 84
    std::optional<UtcTime> time{};
};

// The names of actions that several families have.
namespace ActionName {
inline const QString SelfTest = QStringLiteral("self-test");
inline const QString HotStart = QStringLiteral("hot-start");
inline const QString WarmStart = QStringLiteral("warm-start");
inline const QString ColdStart = QStringLiteral("cold-start");
inline const QString GivePositionAndTime = QStringLiteral("give-position");
inline const QString FactoryReset = QStringLiteral("factory-reset");
} // namespace ActionName

// What a user can have a receiver do, as against how it can be set.
struct ActionInfo
{
    using Commands = std::function<Result<QList<QByteArray>>(const Whereabouts &)>;

    QString name;
    QString group; // the heading that it stands under
    QString title;
    QString explanation; // one sentence: what it does
    Commands commands; // the frames to send, in order

    bool needsPosition = false; // so the user is asked for one; any action is told what is known
    bool endsInHealth = false; // the receiver's Health items then say the result
    bool startsAcquisition = false; // so there is a time to first fix
    bool erasesSettings = false; // so a profile is saved first
    QString effect{}; // what it does to the pulse or the lock; it is said beforehand
    bool startsSurvey = false; // so its progress can be followed
    QString page{}; // the name of the page of settings that it belongs with, if any
};

} // namespace Binnacle
