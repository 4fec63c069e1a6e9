#pragma once

#include "core/decoding/decoder.h"

namespace Binnacle {

struct LinkStatus
{
    enum class Phase {
        Opening,
        Searching,
        Receiving,
        NoAnswer, // it can be read, but takes no commands
        NoData,
        Unreadable, // bytes come, but no packets
        Lost, // and being opened again
        Finished,
        Failed,
    };

    Phase phase = Phase::Opening;
    QString problem{}; // of Lost and Failed, or of a log that was read in spite of it
    const Family *family = nullptr;
    std::optional<LineSettings> line{};
    std::optional<double> progress{}; // of detection, or of reading a file
    bool isSearching = false;
    bool canSend = false;
    PacketCounts counts{};

    // A word or two: "receiving, no answer".
    QString title() const;
    // What is wrong and what to do about it; empty if nothing is.
    QString advice() const;
};

} // namespace Binnacle
