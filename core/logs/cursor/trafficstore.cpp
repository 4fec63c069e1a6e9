#include "core/logs/cursor/trafficstore.h"

#include "core/base/tr.h"

#include <QDataStream>
#include <QDir>

namespace Binnacle {

TrafficStore::TrafficStore(std::unique_ptr<LogReader> reader)
    : m_reader(std::move(reader))
    , m_start(m_reader->canSeek() ? std::optional(m_reader->position()) : std::nullopt)
{}

Result<std::optional<Traffic>> TrafficStore::read(qint64 &position, Ownership ownership)
{
    if (m_start) {
        if (m_reader->position() != position)
            m_reader->seek(position);
        Result<std::optional<Traffic>> piece = m_reader->next(ownership);
        position = m_reader->position();
        m_progress = std::max(m_progress, m_reader->progress());
        return piece;
    }
    if (!m_unpacked.isOpen() && !m_unpacked.open())
        return unpackingError();
    if (m_unpacked.pos() != position && !m_unpacked.seek(position))
        return unpackingError();
    Result<std::optional<Traffic>> piece =
        position == m_unpackedSize ? unpackNext() : readUnpacked();
    position = m_unpacked.pos();
    return piece;
}

Result<bool> TrafficStore::readWhile(qint64 &position, const ReadCondition &goesOn,
                                     const TrafficSink &sink)
{
    return readLoop([this, &position] { return read(position, Ownership::Borrowed); }, goesOn,
                    sink);
}

Result<std::optional<Traffic>> TrafficStore::unpackNext()
{
    Result<std::optional<Traffic>> piece = m_reader->next();
    m_progress = m_reader->progress();
    if (!piece || !*piece)
        return piece;
    const Traffic &traffic = **piece;
    QDataStream out(&m_unpacked);
    out << traffic.kind << traffic.hostTime.has_value() << traffic.hostTime.value_or(0)
        << traffic.bytes;
    if (out.status() != QDataStream::Ok)
        return unpackingError();
    m_unpackedSize = m_unpacked.pos();
    return piece;
}

Result<std::optional<Traffic>> TrafficStore::readUnpacked()
{
    Traffic traffic;
    bool hasTime = false;
    qint64 time = 0;
    QDataStream in(&m_unpacked);
    in >> traffic.kind >> hasTime >> time >> traffic.bytes;
    if (in.status() != QDataStream::Ok)
        return unpackingError();
    if (hasTime)
        traffic.hostTime = time;
    return std::optional(traffic);
}

Error TrafficStore::unpackingError() const
{
    return Error{Tr::tr("cannot unpack the log into %1: %2")
                     .arg(QDir::tempPath(), m_unpacked.errorString())};
}

} // namespace Binnacle
