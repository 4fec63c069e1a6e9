#include "core/logs/reading/bytestream.h"

#include "core/base/tr.h"

namespace Binnacle {

void LogAccount::fail(const QString &cause)
{
    if (!failure)
        failure = Error{Tr::tr("cannot read %1: %2").arg(name, cause)};
}

void LogAccount::warn(const QString &text)
{
    if (const QString line = QStringLiteral("%1: %2").arg(name, text); !warnings.contains(line))
        warnings << line;
}

bool LogAccount::countUnpacked(qint64 bytes)
{
    unpackedBytes += bytes;
    if (unpackedBytes <= FreeBytes + LargestGrowth * fileBytes)
        return true;
    fail(Tr::tr("it unpacks to more than %1 times its size; if it is a log, unpack it first")
             .arg(LargestGrowth));
    return false;
}

Q_NEVER_INLINE bool ByteStream::fetch()
{
    const QByteArray more = m_hasEnded ? QByteArray() : produce();
    if (more.isEmpty())
        return false;
    m_start = position();
    if (held().empty())
        m_bytes = more;
    else
        m_bytes.remove(0, static_cast<qsizetype>(m_used)).append(more);
    m_used = 0;
    return true;
}

bool ByteStream::holds(std::size_t count)
{
    while (held().size() < count) {
        if (!fetch())
            return false;
    }
    return true;
}

void ByteStream::drop(std::size_t count)
{
    m_used += std::min(count, held().size());
}

QByteArray ByteStream::take(std::size_t most)
{
    const ByteView taken = held().first(std::min(most, held().size()));
    m_used += taken.size();
    return std::ssize(taken) == m_bytes.size() ? m_bytes : toByteArray(taken);
}

bool ByteStream::moveTo(qint64 position)
{
    m_hasEnded = false;
    if (position >= m_start && position <= m_start + m_bytes.size()) {
        m_used = static_cast<std::size_t>(position - m_start);
        return true;
    }
    m_bytes.clear();
    m_used = 0;
    m_start = position;
    return false;
}

} // namespace Binnacle
