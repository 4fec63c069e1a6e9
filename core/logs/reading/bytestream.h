#pragma once

#include "core/base/bytes.h"

#include <QStringList>

#include <memory>

namespace Binnacle {

// What the layers of one log have in common.
struct LogAccount
{
    // Beyond the first FreeBytes, a log may be this many times the size of its file.
    static constexpr qint64 LargestGrowth = 500;
    static constexpr qint64 FreeBytes = qint64{64} * 1024 * 1024;

    QString name;
    qint64 fileBytes = 0; // read so far
    std::optional<Error> failure{}; // told once all before it has been read
    QStringList warnings{};
    qint64 unpackedBytes = 0; // by all layers

    void fail(const QString &cause);
    // The same words are given once.
    void warn(const QString &text);
    // Fails the log, and is false, past the limit on growth.
    bool countUnpacked(qint64 bytes);
};

// Whether a log is in some form. It depends on the bytes alone, never on how they were chunked.
enum class Recognition { No, Yes, NeedMore };

// The bytes of a file, or what is inside another stream's, with those not yet used held in view.
class ByteStream
{
public:
    // About as much as one fetch() adds.
    static constexpr qsizetype ChunkSize = qsizetype{64} * 1024;

    ByteStream() = default;
    virtual ~ByteStream() = default;
    Q_DISABLE_COPY_MOVE(ByteStream)

    // Valid until the next fetch().
    ByteView held() const { return view(m_bytes).subspan(m_used); }
    // Adds to what is held. False if there is no more: for good, or until a pipe has some.
    bool fetch();
    // Fetches until that many are held.
    bool holds(std::size_t count);
    bool hasEnded() const { return m_hasEnded; }
    void drop(std::size_t count);
    QByteArray take(std::size_t most);
    // Of the first byte held.
    qint64 position() const { return m_start + static_cast<qint64>(m_used); }

protected:
    // Empty if there is no more, for now or after end().
    virtual QByteArray produce() = 0;
    void end() { m_hasEnded = true; }
    // False if the bytes from there on are not at hand, and have to be produced anew.
    bool moveTo(qint64 position);

private:
    QByteArray m_bytes;
    std::size_t m_used = 0;
    qint64 m_start = 0;
    bool m_hasEnded = false;
};

// Printable ASCII, or a control character that terminals and editors put in text.
constexpr bool isTextByte(std::uint8_t byte)
{
    return (byte >= ' ' && byte <= '~') || (byte >= '\a' && byte <= '\r') || byte == 0x1A
           || byte == 0x1B;
}

} // namespace Binnacle
