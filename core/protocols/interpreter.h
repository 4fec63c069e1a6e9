#pragma once

#include "core/model/statebuilder.h"
#include "core/wire/packet.h"

namespace Binnacle {

// Turns one family's packets into receiver state. It does no I/O and reads no clock.
class Interpreter
{
public:
    Interpreter() = default;
    virtual ~Interpreter() = default;
    Q_DISABLE_COPY_MOVE(Interpreter)

    // Gets the family's own good packets, sent ones too, and every family's unknown ones.
    virtual void interpret(const Packet &packet, StateBuilder &state) = 0;
};

} // namespace Binnacle
