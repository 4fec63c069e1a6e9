#pragma once

#include "core/wire/fieldtree.h"

#include <set>
#include <string_view>

namespace Binnacle {

// How much a field tells, the most first. It follows from the field's description: its type, unit
// and labels, and the names that all families use for the same thing.
enum class SummaryRank {
    State, // which satellite, which kind of fix, a fault
    Result, // a position, a clock's offset
    Overview, // the time, how many satellites, the length of a list
    Value,
    Unset, // a flag that is clear
    Detail, // lengths, sequence numbers, reserved bits
};

struct SummaryPart
{
    SummaryRank rank;
    QString text;
};

using FieldNames = std::set<std::string_view>;

// A few words for each field that has a value, in wire order. The fields of one date, time or
// version are put together. Those named in `details` rank last, unless they are flags that are set.
std::vector<SummaryPart> summaryPartsOf(const FieldNode &group, const FieldNames &details);

// The first of them: in quotes if they are text, else in hex.
QString startOfBytes(const QByteArray &bytes);

} // namespace Binnacle
