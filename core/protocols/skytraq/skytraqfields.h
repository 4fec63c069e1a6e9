#pragma once

#include "core/model/subframes.h"
#include "core/protocols/skytraq/skytraqframing.h"
#include "core/wire/linesettings.h"

// The pieces that SkyTraq commands and reports have in common.
namespace Binnacle::SkyTraq {

inline constexpr LineSettings FactoryLine{9600};
inline constexpr int GpsSatellites = 32;
inline constexpr int SystemCode = 1;

inline constexpr std::array SoftwareLabels =
    std::to_array<Label>({{0, "reserved"}, {SystemCode, "system code"}});
inline constexpr Field SoftwareField{.name = "software_type", .labels = SoftwareLabels};

inline constexpr std::array RateLabels = std::to_array<Label>(
    {{1, "1 Hz"}, {2, "2 Hz"}, {4, "4 Hz"}, {5, "5 Hz"}, {8, "8 Hz"}, {10, "10 Hz"}});
inline constexpr Field RateField{.name = "rate", .labels = RateLabels};

inline constexpr std::array SwitchLabels = std::to_array<Label>({{0, "off"}, {1, "on"}});
inline constexpr Field WaasField{.name = "waas", .labels = SwitchLabels};

inline constexpr std::array NavigationModeLabels =
    std::to_array<Label>({{0, "car"}, {1, "pedestrian"}});
inline constexpr Field NavigationModeField{.name = "mode", .labels = NavigationModeLabels};

inline constexpr std::array PulseModeLabels =
    std::to_array<Label>({{0, "off"}, {1, "on with a 3D fix"}, {2, "on with one satellite"}});
inline constexpr Field PulseModeField{.name = "mode", .labels = PulseModeLabels};

inline constexpr Field DatumField{.name = "datum", .range = {0, 218}};
inline constexpr Field WeekField{"gps_week"};

// The pinning messages grew after Venus 6, and the code for "off" changed.
enum class Generation { Venus6, Later };

inline constexpr std::array GenerationLabels = std::to_array<Label>({{0, "venus6"}, {1, "later"}});
inline constexpr std::array LaterPinningLabels =
    std::to_array<Label>({{0, "default"}, {1, "on"}, {2, "off"}});
inline constexpr int PinningOn = 1;
inline constexpr int LaterPinningOff = 2;

// `venus6Size` is what remains of the message in its older form.
inline void visitGeneration(FieldVisitor &v, Generation &generation, int venus6Size)
{
    v.implied(generation, v.remaining() > venus6Size ? Generation::Later : Generation::Venus6,
              {.name = "generation", .labels = GenerationLabels});
}

inline void visitPinning(FieldVisitor &v, Generation &generation, int &pinning)
{
    visitGeneration(v, generation, 1);
    if (generation == Generation::Later)
        v.u8(pinning, {.name = "pinning", .labels = LaterPinningLabels});
    else
        v.u8(pinning, {.name = "pinning", .labels = SwitchLabels});
}

// When the position is held still, and when it is let go. The defaults are the manual's example.
struct PinningParameters
{
    static constexpr int Size = 10;

    int pinningSpeed = 2;
    int pinningTime = 10;
    int unpinningSpeed = 8;
    int unpinningTime = 45;
    int unpinningDistance = 500;

    void fields(FieldVisitor &v)
    {
        constexpr Range Any{0, 65535};
        v.u16(pinningSpeed, {"pinning_speed", "km/h", 1, Any});
        v.u16(pinningTime, {"pinning_time", "s", 1, Any});
        v.u16(unpinningSpeed, {"unpinning_speed", "km/h", 1, Any});
        v.u16(unpinningTime, {"unpinning_time", "s", 1, Any});
        v.u16(unpinningDistance, {"unpinning_distance", "m", 1, Any});
    }
};

// Subframes 1 to 3, each without its first word. All zeros stand for no ephemeris.
struct EphemerisData
{
    static constexpr int WordSize = 3;
    static constexpr int WordsSize = 9 * WordSize;

    struct Part
    {
        int lead = 0; // its meaning is not known
        QByteArray words = QByteArray(WordsSize, 0);
    };

    int prn = 1;
    std::array<Part, 3> parts{};

    static EphemerisData of(int prn, const EphemerisSubframes &subframes)
    {
        EphemerisData data{prn};
        for (std::size_t i = 0; i < subframes.size(); ++i)
            data.parts.at(i).words = toByteArray(ByteView(subframes.at(i)).subspan(WordSize));
        return data;
    }

    EphemerisSubframes subframes() const
    {
        EphemerisSubframes result{};
        for (std::size_t i = 0; i < result.size(); ++i)
            std::ranges::copy(view(parts.at(i).words.left(WordsSize)),
                              result.at(i).begin() + WordSize);
        return result;
    }

    void fields(FieldVisitor &v)
    {
        static constexpr std::array Names{"subframe1", "subframe2", "subframe3"};
        v.u16(prn, {.name = "prn", .range = {1, GpsSatellites}});
        for (std::size_t i = 0; i < parts.size(); ++i) {
            v.group(Names.at(i), [&] {
                v.u8(parts.at(i).lead, {.name = "lead", .range = {0, 255}});
                v.bytes(parts.at(i).words, WordsSize, {"words"});
            });
        }
    }
};

} // namespace Binnacle::SkyTraq
