#pragma once

#include "core/alerts/alertrules.h"
#include "core/model/gpstime.h"
#include "core/model/health.h"

namespace Binnacle {

struct AlertTime
{
    Instant elapsed{0}; // never runs backwards
    std::optional<UtcTime> utc{};

    AlertTime after(Duration step) const;
    // "2026-12-20 03:12:05", or the time elapsed.
    QString text() const;
};

// Something that is wrong at one moment.
struct AlertCause
{
    QString text;
    Severity severity = Severity::Fault;
    QString subject{}; // tells the alarms of one rule apart
    std::optional<double> value{};
};

struct Alert
{
    enum class State {
        Raised,
        Cleared,
        Unwatched, // its rule or its source has gone, so nothing is known of it any more
    };

    qint64 id = 0; // the same when it clears
    State state = State::Raised;
    QString name{}; // of its kind
    QString rule{};
    AlertCause cause{};
    AlertTime time{}; // of this change
    AlertTime began{}; // without the delay
    Duration lasted{0}; // so far, or until it ended

    // "Antenna: Open circuit", "Antenna: Open circuit (cleared after 12 min)"
    QString message() const;
};

// One line, with its end.
QByteArray alertJson(const Alert &alert, const QString &source);
// The same fields, as BINNACLE_NAME and its value.
QList<std::pair<QString, QString>> alertVariables(const Alert &alert, const QString &source);

} // namespace Binnacle
