#pragma once

#include "core/geodesy/datum.h"
#include "core/geodesy/dop.h"
#include "core/model/erarule.h"

#include <memory>

namespace Binnacle {

enum class FixKind {
    Unknown, // the receiver has said nothing of this epoch's fix
    None,
    Valid, // of a kind that the receiver did not name
    TwoD,
    ThreeD,
    Differential,
    RtkFloat,
    RtkFixed,
    DeadReckoning,
    FixedPosition, // a surveyed or entered position; only time is solved for
    Simulated,
};

// How far a fix's datum can be trusted.
enum class DatumStatus {
    Known,
    Unstated, // the receiver has not named it, so it is taken to be WGS 84 or what it was before
    Awaited, // it has been asked for; until the answer, the position has no WGS 84 equivalent
    Unanswered, // it was asked for in vain, and is taken as if it were unstated
};

struct LatLon
{
    double latitude = 0; // degrees
    double longitude = 0;

    bool operator==(const LatLon &other) const = default;
};

// One epoch's solution, in metres, seconds and degrees. What the receiver did not give is empty.
struct Fix
{
    std::optional<EpochTime> time;
    FixKind kind = FixKind::Unknown;
    std::optional<LatLon> position;
    std::shared_ptr<const Datum> datum; // of position and heightEllipsoid; null is WGS 84
    std::optional<double> heightEllipsoid;
    std::optional<double> heightMsl;
    std::optional<double> speed;
    std::optional<double> course;
    std::optional<double> climb;
    std::optional<int> satellitesUsed;
    Dop dop;
    std::optional<double> horizontalError;
    std::optional<double> verticalError;
    std::optional<double> speedError;
    std::optional<double> clockBias; // metres
    std::optional<double> clockDrift; // metres per second
    std::optional<double> correctionAge;
    std::optional<int> correctionStation;
    // What the receiver gives as its position while it says that it is not fixing.
    std::optional<LatLon> rememberedPosition{};
    DatumStatus datumStatus = DatumStatus::Known;

    // From east, north and up. A receiver that holds its position gives exactly zero, which has no
    // course.
    void setVelocity(const Vector3 &enu);
    // Unknown stands for a code that has no known meaning. That is no fix, but it does not cancel
    // one that another message has given.
    void setKind(FixKind stated);
    bool isValid() const { return kind != FixKind::Unknown && kind != FixKind::None; }
    bool hasPosition() const { return isValid() && position; }
};

// As exports spell it: "3d", "dgps".
const char *fixKindName(FixKind kind);
// As the window shows it: "3D fix".
QString fixKindTitle(FixKind kind);

// Empties whatever cannot be true, such as NaN or a latitude of 200°. The position of an epoch
// that has no fix becomes a remembered one.
void dropImpossibleValues(Fix &fix);

} // namespace Binnacle
