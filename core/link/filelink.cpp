#include "core/link/filelink.h"

#include "core/logs/reading/openlog.h"

#include <QSocketNotifier>

namespace Binnacle {

FileLink::FileLink(Source source)
    : m_source(std::move(source))
{
    connect(&m_timer, &QTimer::timeout, this, &FileLink::readSome);
}

void FileLink::open()
{
    Result<std::unique_ptr<LogReader>> reader = openLog(m_source);
    if (!reader) {
        Q_EMIT failed(reader.error());
        return;
    }
    m_reader = std::move(*reader);
    if (const std::optional<int> pipe = m_reader->watchPipe()) {
        m_notifier = new QSocketNotifier(*pipe, QSocketNotifier::Read, this);
        connect(m_notifier, &QSocketNotifier::activated, this, &FileLink::readSome);
    }
    m_isOpen = true;
    m_timer.start(0);
    Q_EMIT opened();
}

void FileLink::close()
{
    m_isOpen = false;
    m_timer.stop();
    if (m_notifier != nullptr)
        m_notifier->setEnabled(false);
}

std::optional<double> FileLink::progress() const
{
    return m_isOpen && m_notifier == nullptr ? std::optional(m_reader->progress()) : std::nullopt;
}

QString FileLink::guessAtContents() const
{
    return m_reader ? m_reader->guessAtContents() : QString();
}

void FileLink::readSome()
{
    // With more pieces held at once, the heap would shrink and grow again for each batch.
    constexpr qsizetype BatchSize = LogReader::LargestPiece;
    constexpr qsizetype OverheadPerChunk = 32;
    std::vector<Traffic> batch;
    qsizetype size = 0;
    const Result<bool> hasMore = m_reader->readWhile([&size] { return size < BatchSize; },
                                                     [&](const Traffic &piece) {
                                                         batch.push_back(piece);
                                                         size +=
                                                             piece.bytes.size() + OverheadPerChunk;
                                                     });
    if (!batch.empty())
        Q_EMIT read(batch);
    if (!m_isOpen)
        return;

    // A little from a pipe can unpack to many batches.
    if (hasMore && *hasMore) {
        m_timer.start(0);
        return;
    }
    m_timer.stop();
    if (hasMore && !m_reader->hasEnded())
        return;
    close();
    if (!hasMore) {
        Q_EMIT failed(hasMore.error());
        return;
    }
    for (const QString &warning : m_reader->warnings())
        Q_EMIT warned(warning);
    Q_EMIT ended();
}

} // namespace Binnacle
