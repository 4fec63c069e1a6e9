#include "core/link/filelink.h"

#include "core/link/posix/descriptors.h"

#include <QFileInfo>
#include <QSocketNotifier>

namespace Binnacle {

FileLink::FileLink(Source source)
    : m_source(std::move(source))
    , m_file(m_source.location)
{
    connect(&m_timer, &QTimer::timeout, this, &FileLink::readSome);
}

void FileLink::open()
{
    const QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    const bool isStandardInput = m_source.kind == Source::Kind::StandardInput;
    if (!isStandardInput && QFileInfo(m_file).isDir()) {
        Q_EMIT failed(tr("%1 is a folder, not a file").arg(m_source.location));
        return;
    }
    if (!(isStandardInput ? m_file.open(0, mode) : m_file.open(mode))) {
        Q_EMIT failed(tr("cannot open %1: %2").arg(m_source.location, m_file.errorString()));
        return;
    }
    if (m_file.isSequential()) {
        m_notifier = new QSocketNotifier(m_file.handle(), QSocketNotifier::Read, this);
        connect(m_notifier, &QSocketNotifier::activated, this, &FileLink::readSome);
    } else {
        m_timer.start(0);
    }
    Q_EMIT opened();
}

void FileLink::close()
{
    m_timer.stop();
    if (m_notifier != nullptr)
        m_notifier->setEnabled(false);
}

std::optional<double> FileLink::progress() const
{
    if (!m_timer.isActive() || m_file.size() == 0)
        return std::nullopt;
    return static_cast<double>(m_file.pos()) / static_cast<double>(m_file.size());
}

void FileLink::readSome()
{
    constexpr qsizetype ChunkSize = qsizetype{256} * 1024;
    // QFile would wait on a pipe until it has the whole chunk.
    const Result<QByteArray> bytes = m_notifier != nullptr
                                         ? Posix::readAvailable(m_file.handle(), ChunkSize)
                                         : Result(m_file.read(ChunkSize));
    if (bytes && !bytes->isEmpty()) {
        Q_EMIT received(m_decoder.decode(*bytes));
        return;
    }
    close();
    if (!bytes || m_file.error() != QFile::NoError)
        Q_EMIT failed(tr("cannot read %1: %2")
                          .arg(m_source.location, bytes ? m_file.errorString() : bytes.error()));
    else
        Q_EMIT ended();
}

} // namespace Binnacle
