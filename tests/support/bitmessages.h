#pragma once

#include "core/wire/splitter.h"

#include <string>

// Messages with packed and 64-bit fields, in the frames of RTCM 3.
namespace Binnacle::Test::Packed {

class Rtcm3Framing final : public Framing
{
public:
    const char *protocol() const override { return "packed"; }
    Syntax syntax() const override { return Syntax::LittleEndian; } // packed fields ignore it
    bool canStartWith(std::uint8_t byte) const override { return byte == 0xD3; }
    FrameMatch match(ByteView bytes, const ScanContext & /*context*/) const override
    {
        if (bytes.size() < 8)
            return {FrameMatch::Verdict::NeedMore};
        const std::size_t size = (bytes[1] & 3U) << 8 | bytes[2];
        if (bytes.size() < size + 6)
            return {FrameMatch::Verdict::NeedMore};
        if (crcOf(bytes.first(size + 6)) != 0)
            return {};
        return {FrameMatch::Verdict::Verified, size + 6,
                MessageId(std::to_string(bytes[3] << 4 | bytes[4] >> 4)), bytes.subspan(3, size)};
    }
    Result<QByteArray> frame(const MessageInfo & /*info*/, QByteArray body) const override
    {
        return wrap(body);
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override
    {
        QByteArray frame("\xD3");
        appendUnsigned(frame, static_cast<std::uint64_t>(payload.size()), 2, ByteOrder::BigEndian);
        frame += payload;
        appendUnsigned(frame, crcOf(view(frame)), 3, ByteOrder::BigEndian);
        return frame;
    }
    QString payloadHint() const override { return {}; }
    std::vector<FramePart> parts(ByteView /*frame*/) const override { return {}; }
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset + 3; }

private:
    static std::uint32_t crcOf(ByteView bytes)
    {
        std::uint32_t crc = 0;
        for (const std::uint32_t byte : bytes) {
            crc ^= byte << 16;
            for (int bit = 0; bit < 8; ++bit)
                crc = crc << 1 ^ ((crc & 0x800000) != 0 ? 0x1864CFB : 0);
        }
        return crc;
    }
};

inline const Framing &framing()
{
    static const Rtcm3Framing instance;
    return instance;
}

constexpr MessageInfo infoOf(const char *id, const char *name)
{
    return {"packed", framing, Direction::Command, id, name};
}

inline void visitNumberOf(FieldVisitor &v, int number)
{
    v.unsignedBits(number, 12, {"number"});
}

struct Station
{
    static constexpr MessageInfo Info = infoOf("1005", "Station position");

    int station = 0;
    int year = 0;
    bool hasGps = false;
    bool hasGlonass = false;
    bool hasGalileo = false;
    bool isVirtual = false;
    bool hasOneOscillator = false;
    int quarterCycle = 0;
    double x = 0;
    double y = 0;
    double z = 0;

    void fields(FieldVisitor &v)
    {
        visitNumberOf(v, 1005);
        v.unsignedBits(station, 12, {"station"});
        v.unsignedBits(year, 6, {.name = "itrf_year", .range = {0, 30}});
        v.unsignedBits(hasGps, 1, {"gps"});
        v.unsignedBits(hasGlonass, 1, {"glonass"});
        v.unsignedBits(hasGalileo, 1, {"galileo"});
        v.unsignedBits(isVirtual, 1, {"virtual"});
        v.signedBits(x, 38, {"x", "m", 1e-4});
        v.unsignedBits(hasOneOscillator, 1, {"one_oscillator"});
        v.reservedBits(1);
        v.signedBits(y, 38, {"y", "m", 1e-4});
        v.unsignedBits(quarterCycle, 2, {"quarter_cycle"});
        v.signedBits(z, 38, {"z", "m", 1e-4});
    }
};

// Only as far as the state vector.
struct GlonassOrbit
{
    static constexpr MessageInfo Info = infoOf("1020", "GLONASS ephemeris");

    struct Axis
    {
        double velocity = 0;
        double position = 0;
        double acceleration = 0;
    };

    int slot = 0;
    std::array<Axis, 3> axes{};

    void fields(FieldVisitor &v)
    {
        visitNumberOf(v, 1020);
        v.unsignedBits(slot, 6, {"slot"});
        v.reservedBits(30);
        v.repeat("axes", axes, [&v](Axis &axis) {
            v.signAndMagnitudeBits(axis.velocity, 24, {"velocity", "km/s", 0x1p-20});
            v.signAndMagnitudeBits(axis.position, 27, {"position", "km", 0x1p-11});
            v.signAndMagnitudeBits(axis.acceleration, 5, {"acceleration", "km/s²", 0x1p-30});
        });
        v.reserved(18);
    }
};

struct Msm7
{
    static constexpr MessageInfo Info = infoOf("1077", "GPS observations");

    struct Satellite
    {
        std::optional<int> wholeRange;
        int extra = 0;
        double rangeFraction = 0;
        std::optional<int> rate;
    };
    struct Cell
    {
        std::optional<double> range;
        std::optional<double> phase;
        int lock = 0;
        bool hasHalfCycle = false;
        std::optional<double> level;
        std::optional<double> rate;
    };

    int station = 0;
    double time = 0;
    std::uint64_t satelliteMask = 0;
    std::uint32_t signalMask = 0;
    std::uint64_t cellMask = 0;
    int flags = 0;
    std::vector<Satellite> satellites;
    std::vector<Cell> cells;

    void fields(FieldVisitor &v)
    {
        visitNumberOf(v, 1077);
        v.unsignedBits(station, 12, {"station"});
        v.unsignedBits(time, 30, {"time", "s", 0.001});
        v.unsignedBits(flags, 19, {"flags"});
        const int satelliteCount = v.mask(satelliteMask, 64, {"satellite_mask"});
        const int signalCount = v.mask(signalMask, 32, {"signal_mask"});
        const int cellCount = v.mask(cellMask, satelliteCount * signalCount, {"cell_mask"});

        v.repeat("whole_ranges", satellites, satelliteCount, [&v](Satellite &each) {
            v.unsignedBits(each.wholeRange, 8, {.name = "range", .unit = "ms", .noValue = 255});
        });
        v.repeat("extras", satellites,
                 [&v](Satellite &each) { v.unsignedBits(each.extra, 4, {"extra"}); });
        v.repeat("range_fractions", satellites, [&v](Satellite &each) {
            v.unsignedBits(each.rangeFraction, 10, {"range", "ms", 0x1p-10});
        });
        v.repeat("rough_rates", satellites, [&v](Satellite &each) {
            v.signedBits(each.rate, 14, {.name = "rate", .unit = "m/s", .noValue = -8192});
        });
        v.repeat("fine_ranges", cells, cellCount, [&v](Cell &each) {
            v.signedBits(each.range, 20, {.name = "range", .scale = 0x1p-29, .noValue = -524288});
        });
        v.repeat("fine_phases", cells, [&v](Cell &each) {
            v.signedBits(each.phase, 24, {.name = "phase", .scale = 0x1p-31, .noValue = -8388608});
        });
        v.repeat("locks", cells, [&v](Cell &each) { v.unsignedBits(each.lock, 10, {"lock"}); });
        v.repeat("half_cycles", cells,
                 [&v](Cell &each) { v.unsignedBits(each.hasHalfCycle, 1, {"unresolved"}); });
        v.repeat("levels", cells, [&v](Cell &each) {
            v.unsignedBits(each.level, 10, {.name = "cno", .scale = 0.0625, .noValue = 0});
        });
        v.repeat("fine_rates", cells, [&v](Cell &each) {
            v.signedBits(each.rate, 15, {.name = "rate", .scale = 1e-4, .noValue = -16384});
        });
        v.padToByte();
    }
};

struct Wide
{
    static constexpr MessageInfo Info = infoOf("4001", "Wide fields");

    std::uint64_t count = 0;
    std::int64_t offset = 0;
    std::optional<std::uint64_t> limit;
    std::uint64_t channels = 0;
    std::optional<int> level;

    void fields(FieldVisitor &v)
    {
        visitNumberOf(v, 4001);
        v.padToByte();
        v.u64(count, {"count"});
        v.i64(offset, {"offset", "ns"});
        v.u64(limit, {.name = "limit", .range = {0, 0x1p53}, .noValue = -1});
        v.u8(level, {.name = "level", .noValue = 255});
        v.reservedBits(3);
        v.mask(channels, 64, {"channels"});
    }
};

inline const Catalog &catalog()
{
    static const Catalog instance(messageTypes<Station, GlonassOrbit, Msm7, Wide>());
    return instance;
}

template <class T>
const MessageType &typeOf()
{
    return *catalog().find(&framing(), Direction::Command, MessageId(T::Info.id));
}

inline std::vector<StoredPacket> split(const QByteArray &bytes)
{
    return splitAll(catalog(), Direction::Command, bytes);
}

} // namespace Binnacle::Test::Packed
