#pragma once

#include "core/protocols/interpreter.h"

#include <functional>

namespace Binnacle {

// A set of messages, and what they mean. Several families may speak one protocol, and several
// protocols may use one framing, as makers' own sentences use NMEA's.
struct Protocol
{
    QString name; // as in the MessageInfo of each of its messages
    QString title;
    const Framing *framing = nullptr; // of its messages, or of most of them
    std::vector<MessageType> messages{};
    std::function<std::unique_ptr<Interpreter>()> createInterpreter{};
};

} // namespace Binnacle
