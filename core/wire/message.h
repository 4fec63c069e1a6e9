#pragma once

#include "core/wire/fieldreader.h"

#include <memory>
#include <vector>

namespace Binnacle {

class Framing;
class Joiner;

enum class Direction { Report, Command };

// Every message is a plain struct with a `static constexpr MessageInfo Info` and a member
// `void fields(FieldVisitor &)`. One that makes up much of a stream also names its framing's syntax
// as `static constexpr Syntax CompiledFor`, which lets the compiler inline its whole decoding.
struct MessageInfo
{
    const char *protocol;
    const Framing &(*framing)();
    Direction direction;
    const char *id; // as the manual spells it
    const char *name;
    std::unique_ptr<Joiner> (*createJoiner)() = nullptr; // if it is a page of something longer
    bool isOnlyOfSky = false; // no fix depends on it
};

// A message of a type that is known only at run time.
class AnyMessage
{
public:
    virtual ~AnyMessage() = default;
    Q_DISABLE_COPY_MOVE(AnyMessage)

    const MessageInfo &info() const { return m_info; }
    virtual void fields(FieldVisitor &visitor) = 0;
    // Starts from the defaults. Returns why the frame's body is malformed, or null.
    virtual const char *read(ByteView body, bool hadChecksum) = 0;

    // Null if the message is of another type.
    template <class T>
    const T *as() const;

protected:
    explicit AnyMessage(const MessageInfo &info)
        : m_info(info)
    {}

    const char *readWithCalls(ByteView body, bool hadChecksum);

private:
    const MessageInfo &m_info;
};

template <class T>
class Message final : public AnyMessage
{
public:
    explicit Message(T initial = {})
        : AnyMessage(T::Info)
        , value(std::move(initial))
    {}

    void fields(FieldVisitor &visitor) override { value.fields(visitor); }
    BINNACLE_HOT const char *read(ByteView body, bool hadChecksum) override
    {
        std::destroy_at(&value);
        if constexpr (requires { T::CompiledFor; }) {
            static_assert(
                requires { new const T; }, "every member needs a default");
            new (&value) T; // T{} would zero the unused capacity of its lists too
            return readFields(value, T::CompiledFor, body, hadChecksum,
                              T::Info.direction == Direction::Command);
        } else {
            new (&value) T{};
            return readWithCalls(body, hadChecksum);
        }
    }

    T value;
};

template <class T>
const T *AnyMessage::as() const
{
    return &m_info == &T::Info ? &static_cast<const Message<T> *>(this)->value : nullptr;
}

struct MessageType
{
    const MessageInfo *info;
    std::unique_ptr<AnyMessage> (*create)();
};

// What several packets carry between them. It has a description, but no frame of its own.
struct Record
{
    const MessageType *type = nullptr; // null if there is none
    QByteArray body{};
};

// Collects the pages of one stream.
class Joiner
{
public:
    Joiner() = default;
    virtual ~Joiner() = default;

    // The record that this page completes, if it does.
    virtual Record add(const AnyMessage &page) = 0;
    virtual std::unique_ptr<Joiner> clone() const = 0;

protected:
    Joiner(const Joiner &) = default;
};

template <class... T>
std::vector<MessageType> messageTypes()
{
    return {{&T::Info,
             []() -> std::unique_ptr<AnyMessage> { return std::make_unique<Message<T>>(); }}...};
}

} // namespace Binnacle
