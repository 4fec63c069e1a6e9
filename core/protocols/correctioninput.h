#pragma once

#include "core/wire/linesettings.h"

#include <QByteArrayList>

#include <functional>

namespace Binnacle {

namespace Rtcm2 {
struct Frame;
}

// Gives the commands for the next message of a stream, which comes both decoded and as its bytes.
// It may keep state from one message to the next.
using CorrectionWrapper = std::function<QByteArrayList(const Rtcm2::Frame &, const QByteArray &)>;

// How a family takes RTCM corrections among its own commands.
struct CorrectionInput
{
    QString title; // "Zodiac 1351"
    Duration minimumInterval; // between two commands
    CorrectionWrapper wrap; // each stream works on a copy
    bool (*takes)(const Rtcm2::Frame &) = nullptr; // null if it takes every message
};

} // namespace Binnacle
