#pragma once

#include "core/protocols/tsip1/tsip1framing.h"

// What the messages have in common.
namespace Binnacle::Tsip1 {

// A command that comes back, as on a looped line, must not pass for its answer.
inline void reportMode(FieldVisitor &v)
{
    if (v.isReading() && v.remaining() > 0 && v.peek() != Report)
        v.reject("its mode is not that of a report");
    v.constant(Report, "mode");
}

inline void reservedOnes(FieldVisitor &v, int size)
{
    for (int i = 0; i < size; ++i)
        v.constant(0xFF, "reserved");
}

// Any byte, of which some have a name.
constexpr Field codeField(const char *name, std::span<const Label> labels)
{
    return {.name = name, .range = {0, 255}, .labels = labels};
}

enum TimeBase { GpsBase, GlonassBase, BeiDouBase, GalileoBase };
inline constexpr auto TimeBases = std::to_array<Label>(
    {{GpsBase, "GPS"}, {GlonassBase, "GLONASS"}, {BeiDouBase, "BeiDou"}, {GalileoBase, "Galileo"}});

// The query for a report that cannot be set. Any other mode is read, so that it can be warned of,
// but is never built.
template <class Answer>
struct QueryFor
{
    static constexpr MessageInfo Info = command(Answer::Info.id, Answer::QueryName);
    static constexpr auto Modes = std::to_array<Label>({{Query, "query"}});
    int mode = Query;
    QByteArray data{};

    void fields(FieldVisitor &v)
    {
        v.u8(mode, {.name = "mode", .labels = Modes});
        if (mode != Query)
            v.bytes(data, FieldVisitor::Rest, {"data"});
    }
};

} // namespace Binnacle::Tsip1
