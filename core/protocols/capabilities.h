#pragma once

#include "core/wire/field.h"

#include <QHash>
#include <QStringList>

#include <functional>
#include <optional>

namespace Binnacle {

// How a model makes a change outlast a power cycle.
enum class Saving {
    Unknown, // nothing is sent for it, and the user is told
    Always, // every change is stored at once
    ByFlag, // the command that makes a change says whether to store it
    ByCommand, // one command stores all the present settings
};

// What one model of a family has. The defaults are for a model that lacks nothing and cannot save.
struct Capabilities
{
    // The reason, in words for the user, by the name of a setting or an action.
    using Reasons = QHash<QString, QString>;

    QString model{}; // as the user knows it
    Saving saving = Saving::Unknown;
    QByteArray saveCommand{}; // the frame, for Saving::ByCommand
    Range speeds{}; // in baud; not set if it has all that the family offers
    Reasons lackingSettings{};
    Reasons unsavedSettings{}; // lost at power-off even if they are saved
    Reasons lackingActions{};
    // In place of a setting's or an action's own `effect`.
    Reasons effects{};
    // In place of an action's own commands.
    QHash<QString, QList<QByteArray>> actionCommands{};
    // In place of `saveCommand`, where parts are saved separately: the frames for these settings.
    std::function<QList<QByteArray>(const QStringList &names)> saveCommandsFor{};

    // The reason for refusing `what`.
    QString whyNot(const QString &what) const;
    // Empty if the model has that speed.
    std::optional<QString> whyNotAt(int baud) const;
};

std::optional<QString> reasonFor(const Capabilities::Reasons &reasons, const QString &name);

} // namespace Binnacle
