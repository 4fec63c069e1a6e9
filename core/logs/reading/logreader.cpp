#include "core/logs/reading/logreader.h"

#include "core/wire/tr.h"

namespace Binnacle {

Result<std::unique_ptr<LogReader>> LogReader::open(const QString &path)
{
    auto reader = std::make_unique<LogReader>();
    reader->m_file.setFileName(path);
    if (!reader->m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return Error{Tr::tr("cannot open %1: %2").arg(path, reader->m_file.errorString())};
    return reader;
}

Result<std::optional<Traffic>> LogReader::next()
{
    const QByteArray bytes = m_file.read(LargestPiece);
    if (m_file.error() != QFile::NoError)
        return Error{Tr::tr("cannot read %1: %2").arg(m_file.fileName(), m_file.errorString())};
    return bytes.isEmpty() ? std::nullopt : std::optional(Traffic{Traffic::Kind::Received, bytes});
}

double LogReader::progress() const
{
    return static_cast<double>(m_file.pos()) / static_cast<double>(std::max(m_file.size(), 1LL));
}

std::optional<qint64> LogReader::position() const
{
    return m_file.pos();
}

void LogReader::seek(qint64 position)
{
    m_file.seek(position);
}

} // namespace Binnacle
