#pragma once

#include "core/base/result.h"
#include "core/wire/linesettings.h"

#include <QStringList>

#include <vector>

namespace Binnacle {

struct LimitQuantity;

enum class AlertKind { Antenna, Holdover, NoFix, Silence, LostLink, Alarm, Limit };

// As rules and JSON spell it: "no-fix".
QString alertKindName(AlertKind kind);

struct AlertLimit
{
    enum class Side { Above, Below, Beyond };

    const LimitQuantity *quantity = nullptr; // null for the field of a report
    QString messageId{};
    QString field{};
    QString unit{};
    Side side = Side::Above;
    double value = 0;

    bool operator==(const AlertLimit &other) const = default;
    bool isBrokenBy(double measured) const;
    // "temperature", "GGA hdop"
    QString name() const;
    // "50 °C"
    QString withUnit(double number, int digits) const;
};

struct AlertRule
{
    static constexpr std::chrono::seconds ShortestSilence{2};

    AlertKind kind = AlertKind::Limit;
    Duration raiseAfter = std::chrono::seconds(10);
    Duration clearAfter = std::chrono::seconds(10);
    bool isOn = true;
    // Of the antenna, "open" or "short". Of alarms, words in those that are ignored.
    QStringList exceptions{};
    AlertLimit limit{};

    bool operator==(const AlertRule &other) const = default;
    // Whether both watch the same, with whatever delays.
    bool watchesSameAs(const AlertRule &other) const
    {
        return kind == other.kind && limit == other.limit;
    }
    // "antenna", "temperature above 50 °C"
    QString name() const;
    // As it is typed, without what is the default.
    QString toText() const;
};

// One rule of each kind, in the order of AlertKind, and then the limits.
class AlertRules
{
public:
    static constexpr int Version = 1;
    static constexpr int MostLimits = 100;
    static constexpr int MostExceptions = 20;
    static constexpr int LongestLine = 1000;

    // The defaults.
    AlertRules();

    // Changes `rules` by each line in turn. An error names its line.
    static Result<AlertRules> parse(const QString &text, AlertRules rules = {});
    static Result<AlertRules> load(const QString &path);
    // Changes what this one line states, or nothing if it is wrong.
    std::optional<Error> apply(const QString &line);
    // The version, and a line for each rule that differs from the defaults.
    QString toText() const;

    bool operator==(const AlertRules &other) const = default;
    const std::vector<AlertRule> &all() const { return m_rules; }
    // Not for a limit.
    const AlertRule &of(AlertKind kind) const { return m_rules.at(static_cast<std::size_t>(kind)); }

private:
    std::optional<Error> put(const AlertRule &rule);

    std::vector<AlertRule> m_rules;
};

} // namespace Binnacle
