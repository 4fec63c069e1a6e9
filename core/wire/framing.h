#pragma once

#include "core/base/bytes.h"
#include "core/wire/checksums.h"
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
    BINNACLE_INLINE explicit MessageId(std::string_view text)
    {
        const std::size_t size = std::min(text.size(), Capacity);
        quint64 low = 0;
        quint64 high = 0;
        for (std::size_t i = size; i > 8; --i)
            high = high << 8 | static_cast<std::uint8_t>(text[i - 1]);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < std::min<std::size_t>(size, 8); ++i)
            low |= quint64{static_cast<std::uint8_t>(text[i])} << 8 * i;
        m_words = {qToLittleEndian(low), qToLittleEndian(high | quint64{size} << 56)};
    }

    bool operator==(const MessageId &other) const
    {
        return m_words[0] == other.m_words[0] && m_words[1] == other.m_words[1];
    }
    // Its high bits are the well mixed ones.
    quint64 hash() const
    {
        return (m_words[0] ^ m_words[1]) * 0x9E3779B97F4A7C15;
    }

    std::string_view text() const
    {
        return {reinterpret_cast<const char *>(m_words.data()),
                static_cast<std::size_t>(qFromLittleEndian(m_words[1]) >> 56)};
    }
    QString toString() const
    {
        return QString::fromLatin1(text().data(), std::ssize(text()));
    }

private:
    // The characters, and in the last byte their number: every packet's id is looked up.
    std::array<quint64, 2> m_words{};
};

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
    // If they are ignored, BadChecksum has to come with the whole frame and its body.
    Checksums checksums = Checksums::Checked;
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
