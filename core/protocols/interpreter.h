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

    // Gets the family's own good packets, sent ones too, and every family's unknown ones.
    virtual void interpret(const Packet &packet, StateBuilder &state) = 0;
    // The packets so far were picked from a stream, so their order tells nothing.
    virtual void forgetOrder() {}
    // Replay seeks from copies, so all that an interpreter remembers has to be a value.
    virtual std::unique_ptr<Interpreter> clone() const = 0;

protected:
    Interpreter(const Interpreter &) = default;
};

template <class Derived>
class CopyableInterpreter : public Interpreter
{
public:
    std::unique_ptr<Interpreter> clone() const final
    {
        return std::make_unique<Derived>(static_cast<const Derived &>(*this));
    }

private:
    friend Derived;
    CopyableInterpreter() = default;
};

} // namespace Binnacle
