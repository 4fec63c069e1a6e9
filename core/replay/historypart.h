#pragma once

#include "core/analysis/history.h"
#include "core/replay/messagetally.h"
#include "core/replay/packetquery.h"
#include "core/replay/packetrange.h"

namespace Binnacle {

// What a part is read for. A request replaces the last one for the same purpose.
enum class PartPurpose { Selection, Zoom, Packets };

// What a log or a connection holds for one span of its time: the epochs that end in it, and their
// packets.
struct HistoryPart
{
    static constexpr std::size_t MostRows = 50000;

    // From 0 to 1 while it is being read, and then all else is empty.
    std::optional<double> progress{};
    // A sentence on what is missing, and why.
    QString problem{};
    // The source has not yet gone past the span's end, so another reading may find more.
    bool mayGrow = false;
    // False if another part is to follow, with the picked fields or with finer series.
    bool isFinal = true;

    TimeSpan span{}; // less than was asked for, if its start is gone
    History history{}; // with the axis of the whole
    MessageTally tally{};
    PacketRange packets{};
    Duration busyTime{0}; // without the gaps
    // For PartPurpose::Packets of a connection: the first of its packets.
    std::vector<PacketRow> rows{};
};

} // namespace Binnacle
