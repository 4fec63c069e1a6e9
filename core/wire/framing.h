#pragma once

#include "core/wire/bytes.h"
#include "core/wire/message.h"

#include <algorithm>
#include <array>
#include <vector>

namespace Binnacle {

// A message id as the manuals spell it, held without allocating.
class MessageId
{
public:
    static constexpr std::size_t Capacity = 15;

    MessageId() = default;
    explicit MessageId(std::string_view text)
        : m_size(static_cast<std::uint8_t>(std::min(text.size(), Capacity)))
    {
        std::copy_n(text.begin(), m_size, m_text.begin());
    }

    std::string_view text() const { return {m_text.data(), m_size}; }
    QString toString() const { return QString::fromLatin1(m_text.data(), m_size); }

private:
    std::array<char, Capacity> m_text{};
    std::uint8_t m_size = 0;
};

enum class Syntax { LittleEndian, BigEndian, Sentence };

struct FrameMatch
{
    enum class Verdict {
        NoFrame,
        NeedMore,
        Verified, // its checksum is right
        Unverified, // it has no checksum
        BadChecksum,
        Truncated,
    };

    Verdict verdict = Verdict::NoFrame;
    std::size_t length = 0;
    MessageId id{};
    ByteView body{}; // what the message's description covers
    // Noise could look like this: it is a packet only if it decodes, or if its protocol is in use.
    bool isDoubtful = false;
};

struct ScanContext
{
    Direction direction;
    bool atEnd; // no more bytes will come, so NeedMore is no answer
    bool isInUse; // this framing was asked for, or carried the last good binary packet
    std::vector<std::uint8_t> &scratch; // for a body that has to be unescaped
};

// A piece of a frame that lies outside its body.
struct FramePart
{
    const char *name;
    int begin;
    int end;
    QString remark{};
};

// How one protocol wraps messages. Implementations keep no state.
class Framing
{
public:
    Framing() = default;
    virtual ~Framing() = default;
    Q_DISABLE_COPY_MOVE(Framing)

    virtual const char *protocol() const = 0;
    virtual Syntax syntax() const = 0;
    virtual bool canStartWith(std::uint8_t byte) const = 0;

    // Looks for a frame at the start of `bytes`. Any verdict but NeedMore has to stand whatever
    // bytes follow, so that chunking makes no difference.
    virtual FrameMatch match(ByteView bytes, const ScanContext &context) const = 0;

    // Wraps a body that a description wrote.
    virtual Result<QByteArray> frame(const MessageInfo &info, QByteArray body) const = 0;
    // Wraps what a user typed: the id and the data in wire order, or a sentence.
    virtual Result<QByteArray> wrap(const QByteArray &payload) const = 0;
    // Says what wrap() takes, with an example.
    virtual QString payloadHint() const = 0;

    virtual std::vector<FramePart> parts(ByteView frame) const = 0;
    // Where the byte at `offset` in the body lies in the frame.
    virtual int frameOffset(ByteView frame, int offset) const = 0;
};

} // namespace Binnacle
