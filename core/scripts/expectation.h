#pragma once

#include "core/base/result.h"
#include "core/geodesy/coordinates.h"
#include "core/model/health.h"
#include "core/model/satellite.h"
#include "core/wire/linesettings.h"

#include <variant>

namespace Binnacle {

enum class Relation { Is, IsNot, AtLeast, Above, AtMost, Below, Contains };

// Whether it needs values that can be put in order.
bool isOrdering(Relation relation);
Error whyNotComparable(const QString &name);

// A relation to a value as it was typed: what that means depends on what it is compared with.
struct Comparison
{
    Relation relation = Relation::Is;
    QString value{};
};

// A relation to a number.
struct Bound
{
    Relation relation = Relation::AtLeast;
    double value = 0;

    bool admits(double measured) const;
};

struct FixCondition
{
    enum class Kind { None, Any, TwoD, ThreeD, Differential, RtkFloat, RtkFixed, FixedPosition };

    Kind kind = Kind::Any;
};

struct SatelliteCondition
{
    enum class Which { Tracked, Used, InView };

    Bound count{};
    Which which = Which::Tracked;
    std::optional<Constellation> constellation{};
    std::optional<Bound> level{};
    LevelUnit unit = LevelUnit::DbHz;
};

struct DopCondition
{
    enum class Kind { Position, Horizontal, Vertical };

    Kind kind = Kind::Position;
    Bound bound{};
};

struct PositionCondition
{
    Geodetic place{}; // WGS 84; its height is NaN if only the horizontal distance counts
    double distance = 0; // metres
};

struct IdentityCondition
{
    enum class Part { Protocol, Model, Firmware, SerialNumber };

    Part part = Part::Model;
    Comparison comparison{};
};

struct AntennaCondition
{
    Antenna state = Antenna::Ok;
};

// The receiver reports no warning or fault.
struct NoAlarmCondition
{
};

struct SettingCondition
{
    QString name;
    Comparison comparison{};
};

struct MessageCondition
{
    QString id; // empty for the reply to the last command
    QString field{}; // empty if any such message will do
    Comparison comparison{};
};

using Condition = std::variant<FixCondition, SatelliteCondition, DopCondition, PositionCondition,
                               IdentityCondition, AntennaCondition, NoAlarmCondition,
                               SettingCondition, MessageCondition>;

struct Expectation
{
    static constexpr Duration DefaultPatience = std::chrono::seconds(10);

    Condition condition;
    std::optional<Duration> within{}; // it has to become true by then
    Duration holdsFor{0}; // and then stay true for this long
};

// Reads what follows `expect`, from plainWords().
Result<Expectation> parseExpectation(const QString &words);

} // namespace Binnacle
