#include "core/logs/recording/spool.h"

#include "core/base/tr.h"
#include "core/logs/reading/logreader.h"
#include "core/logs/recording/pcapng.h"
#include "core/wire/trafficbatch.h"

#include <QDir>
#include <QTemporaryFile>

namespace Binnacle {

namespace {

// On Linux it has no name until one is asked for, so a crash leaves nothing behind.
class UnbufferedTemporaryFile final : public QTemporaryFile
{
public:
    using QTemporaryFile::QTemporaryFile;

    bool create() { return open(QIODevice::ReadWrite | QIODevice::Unbuffered); }
};

} // namespace

Spool::Spool(QString source, qint64 largestFile)
    : m_source(std::move(source))
    , m_largestFile(largestFile)
{
    beginFile({});
}

void Spool::beginFile(const std::vector<Traffic> &start)
{
    auto file = std::make_unique<UnbufferedTemporaryFile>(
        QDir::temp().filePath(QStringLiteral("binnacle-XXXXXX.pcapng")));
    if (!file->create()) {
        fail(file->errorString());
        return;
    }
    QByteArray blocks = Pcapng::header(m_source);
    for (const Traffic &traffic : start)
        blocks += Pcapng::blocksOf(traffic);
    if (!m_files.emplace_back(std::move(file)).append(blocks))
        fail(m_files.back().error());
}

void Spool::add(const Traffic &traffic, const Backlog &before)
{
    if (isBatchDue(m_unwritten.size(), traffic))
        flush();
    if (m_files.size() == 1 && m_files.front().size() > m_largestFile / 2) {
        flush();
        m_startOfSecondFile = m_end;
        if (!m_failure)
            beginFile(before.contents());
    }
    m_unwritten.push_back(traffic);
}

void Spool::flush()
{
    QByteArray blocks;
    for (const Traffic &traffic : m_unwritten)
        blocks += Pcapng::blocksOf(traffic);
    m_unwritten.clear();
    if (m_files.size() == 2 && m_files.front().size() + blocks.size() > m_largestFile) {
        m_files.pop_front();
        m_start = m_startOfSecondFile;
    }
    m_end += blocks.size();
    for (RecordingFile &file : m_files) {
        if (!file.append(blocks)) {
            fail(file.error());
            return;
        }
    }
}

void Spool::fail(const QString &cause)
{
    m_failure = Error{Tr::tr("the connection could not be kept in the temporary folder %1: %2")
                          .arg(QDir::tempPath(), cause)};
    m_files.clear();
}

Result<QString> Spool::path()
{
    flush();
    return m_failure ? Result<QString>(*m_failure) : m_files.front().path();
}

qint64 Spool::end()
{
    flush();
    return m_end;
}

Result<std::unique_ptr<LogReader>> Spool::readFrom(qint64 position)
{
    const Result<QString> name = path();
    if (!name)
        return Error{name.error()};
    if (position < m_start)
        return Error{Tr::tr("that part of the connection is no longer kept")};
    Result<std::unique_ptr<LogReader>> reader = LogReader::open(*name);
    if (!reader)
        return reader;
    // A recording's first blocks say how to read the others.
    if (const auto first = (*reader)->next(); !first)
        return Error{first.error()};
    (*reader)->seek(m_files.front().size() - (m_end - position));
    return reader;
}

} // namespace Binnacle
