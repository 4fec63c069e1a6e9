#pragma once

#include "core/model/statebuilder.h"
#include "core/protocols/tsip/fixreports.h"
#include "core/protocols/tsip/outputpackets.h"
#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip {

struct PrimaryUtcTime;

// Whether the place, and the time if there is one, can be true.
bool isPossible(const Geodetic &point);
bool isPossible(const FixedPointFix &report);

// Puts the several packets of each fix together into one epoch. With no checksum to go by, it
// ignores the whole of a packet that holds an impossible time, place or speed.
class FixAssembler
{
public:
    void setOptions(const IoOptions &options) { m_options = options; }

    static void noteCommand(const Packet &packet, StateBuilder &state);

    void add(const TimeReport &report, StateBuilder &state);
    void add(const SingleXyz &report, StateBuilder &state);
    void add(const DoubleXyz &report, StateBuilder &state);
    void add(const SingleLla &report, StateBuilder &state);
    void add(const DoubleLla &report, StateBuilder &state);
    void add(const UtmPosition &report, StateBuilder &state);
    void add(const XyzVelocity &report, StateBuilder &state);
    void add(const EnuVelocity &report, StateBuilder &state);
    void add(const ClockReport &report, StateBuilder &state);
    void add(const LastFixInfo &report, StateBuilder &state);
    void add(const FixedPointFix &report, StateBuilder &state);
    void add(const ExtendedFix &report, StateBuilder &state);
    void add(const PrimaryTiming &report, StateBuilder &state);
    void add(const PrimaryUtcTime &report, StateBuilder &state);
    void add(const SupplementalTiming &report, StateBuilder &state);
    void add(const Selection &report, StateBuilder &state);
    void add(const DgpsModeReport &report, StateBuilder &state);
    void add(const ReceiverHealth &report, StateBuilder &state);

private:
    // Of two positions in one epoch, the later in this list is kept. A Lassen iQ puts its 83
    // up to 0.3 m from its steadier 8F-20.
    enum class Precision { None, Grid, Single, DoubleXyz, FixedPoint, Double };

    struct Place
    {
        Geodetic point;
        Precision precision;
        bool followsDatum = false;
        bool isMsl = false;
    };

    struct Epoch
    {
        double seconds = 0; // of the GPS week
        quint64 number = 0;
        Precision precision = Precision::None;
        bool isKindStated = false;
        bool hasSelection = false;
        bool hasTiming = false;
        bool isCountStated = false;
    };

    // Since the receiver said that it is not fixing.
    struct Pause
    {
        double timeOfFix = -1;
        LatLon position{};
        int newFixes = 0;
    };

    enum class Order { Unknown, SelectionFirst, FixFirst };

    bool setReference(GpsTime time, double utcOffset);
    std::optional<EpochTime> timeAt(double seconds, const EraRule &eraRule);
    bool isOpen(const StateBuilder &state) const;
    Fix *epochAt(double seconds, StateBuilder &state);
    Fix *epochOfFloat(double timeOfFix, StateBuilder &state);
    Fix *epochOfExact(GpsTime time, int utcOffset, StateBuilder &state);
    Fix *addFixedPoint(const FixedPointFix &report, StateBuilder &state);
    void addPlace(const Place &place, const BiasAndTime &tail, StateBuilder &state);
    void addVelocity(const Vector3 &enu, const RateAndTime &tail, StateBuilder &state);
    bool isRemembered(const Place &place, double timeOfFix);
    void setPlace(const Place &place, Fix &fix, const StateBuilder &state);
    static void remember(const Place &place, StateBuilder &state);
    void doubtOrder();
    void applySelection(Fix &fix) const;

    IoOptions m_options;
    std::optional<GpsTime> m_reference; // the latest time, in the week that the receiver gave
    int m_utcOffset = 0;
    std::optional<Epoch> m_epoch;
    std::optional<Geodetic> m_lastPoint;
    Dop m_dop;
    std::optional<int> m_satellitesUsed;
    FixKind m_selectedKind = FixKind::Valid;
    std::optional<Pause> m_pause;
    Order m_order = Order::Unknown;
    bool m_isDifferential = false;
    bool m_isTimingReceiver = false;
};

} // namespace Binnacle::Tsip
