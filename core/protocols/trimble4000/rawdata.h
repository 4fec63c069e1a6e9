#pragma once

#include "core/protocols/trimble4000/commonfields.h"

// Measurements and positions, which come in pages. The splitter joins them: the packet of a
// record's last page has Packet::record, and decode() turns that into one of the two types here.
namespace Binnacle::Trimble4000 {

enum class RawKind { Survey, Position };
inline constexpr std::array RawKindLabels =
    std::to_array<Label>({{0, "survey data"}, {1, "position"}});

struct RawFormat
{
    bool isConcise = false;
    bool isEnhanced = false; // with IODE and slip counts

    bool operator==(const RawFormat &other) const = default;
    void fields(FieldVisitor &v)
    {
        v.word(Wire::U8, [&] {
            v.bit(isConcise, 0, {"concise"});
            v.bit(isEnhanced, 1, {"enhanced"});
        });
    }
};

struct GetRaw
{
    static constexpr MessageInfo Info = command("56", "GETRAW: ask for measurements or a position");

    RawKind kind = RawKind::Survey;
    RawFormat format{};

    void fields(FieldVisitor &v)
    {
        commandHeader(v);
        v.u8(kind, oneOf("kind", RawKindLabels));
        format.fields(v);
        v.reserved(1);
        v.require(kind == RawKind::Survey || format == RawFormat(),
                  "a position has no format flags");
    }
};

std::unique_ptr<Joiner> createPageJoiner();

struct RawPage
{
    static constexpr MessageInfo Info =
        report("57", "RAWDATA: a page of a record", createPageJoiner);
    static constexpr int Capacity = MostDataBytes - 4;

    RawKind kind = RawKind::Survey;
    int page = 1;
    int pages = 1;
    int reply = 0;
    RawFormat format{};
    QByteArray data{};
    Status status{};

    void fields(FieldVisitor &v)
    {
        status.fields(v);
        v.u8(kind, oneOf("kind", RawKindLabels));
        v.word(Wire::U8, [&] {
            v.bits(page, 4, 4, ranged("page", 1, 15));
            v.bits(pages, 0, 4, ranged("pages", 1, 15));
        });
        v.u8(reply, {"reply"});
        format.fields(v);
        v.bytes(data, FieldVisitor::Rest, {"data"});
    }
};

// Levels are amplitude units. A phase falls as the range grows, so RINEX takes its negative.
struct Measurement
{
    int prn = 1;
    bool hasL2 = false;
    bool hasL1Slip = false;
    bool hasL2Slip = false;
    bool isAtLockPoint = false;
    bool isL1PhaseValid = false;
    bool isL2RangeValid = false; // else the L2 phase is in squared cycles
    bool isL1Valid = false;
    bool hasNewPosition = false;
    bool isL1PCode = false;
    bool isL2PCode = false;
    bool isL2Encrypted = false;
    bool isRangeFiltered = false;
    bool areFlagsValid = true; // if not, isL1Valid and the four before this mean nothing
    bool isFromSsi = false;
    int elevation = 0;
    int azimuth = 0;
    double l1Level = 0;
    double l1Range = 0;
    double l1Phase = 0;
    double l1Doppler = 0;
    double l2Level = 0;
    double l2Phase = 0;
    double l2MinusL1Range = 0;
    int iode = 0;
    int l1Slips = 0;
    int l2Slips = 0;
    double l2Doppler = 0; // expanded only, and wrong before NAV 5.71

    void fields(FieldVisitor &v, RawFormat format, bool omitsInvalidL1);
};

struct SurveyRecord
{
    static constexpr MessageInfo Info = report("57", "Survey data");

    // These two bytes are the joiner's, and tell how to read the receiver's.
    RawFormat format{};
    bool omitsInvalidL1 = false; // as later receivers do

    double seconds = 0; // of the GPS week, by the receiver's clock
    double clockOffset = 0; // milliseconds; 0 if not known
    std::vector<Measurement> satellites{};

    void fields(FieldVisitor &v);
};

struct PositionRecord
{
    static constexpr MessageInfo Info = report("57", "Position");
    enum class Type { ClockOnly, HeightOnly, TwoDFixedClock, TwoD, ThreeD };

    double latitude = 0;
    double longitude = 0;
    double height = 0;
    double clockOffset = 0; // metres
    double frequencyOffset = 0; // Hz, of 1536 times 1.023 MHz
    double pdop = 0;
    double latitudeRate = 0; // degrees per second
    double longitudeRate = 0;
    double climb = 0;
    double seconds = 0;
    Type type = Type::ClockOnly;
    bool isIntegerFixed = false;
    bool isDifferential = false;
    bool isRtk = false;
    bool isStatic = false;
    std::vector<int> channels{};
    std::vector<int> prns{}; // none if there is no fix

    // The manual may also mean pairs of channel and PRN. This takes the reading with more
    // distinct PRNs among those tracked, whose bit 0 is PRN 1.
    quint32 usedAmong(quint32 tracked) const;
    void fields(FieldVisitor &v);
};

// What a receiver sends for the record.
std::vector<RawPage> pagesOf(SurveyRecord record, int reply);
std::vector<RawPage> pagesOf(PositionRecord record, int reply);

} // namespace Binnacle::Trimble4000
