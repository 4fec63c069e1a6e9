#include "core/logs/reading/filestream.h"

#include "core/base/filename.h"
#include "core/base/os.h"
#include "core/base/tr.h"

namespace Binnacle {

Result<std::unique_ptr<QFile>> FileStream::open(const QString &path)
{
    if (path != u"-")
        return openToRead(path);
    auto file = std::make_unique<QFile>();
    if (!file->open(0, QIODevice::ReadOnly | QIODevice::Unbuffered))
        return Error{Tr::tr("cannot open %1: %2").arg(path, file->errorString())};
    return file;
}

FileStream::FileStream(std::unique_ptr<QFile> file, LogAccount &account)
    : m_file(std::move(file))
    , m_account(account)
    , m_origin(m_file->pos())
    , m_isPipe(m_file->isSequential())
    , m_length(m_isPipe ? 0 : m_file->size())
{}

void FileStream::seek(qint64 position)
{
    if (!moveTo(position))
        m_file->seek(m_origin + position);
}

std::optional<Error> FileStream::checkLength()
{
    const qint64 length = m_isPipe ? 0 : m_file->size();
    m_isCutShort = m_isCutShort || length < m_length;
    m_length = std::max(m_length, length);
    if (!m_isCutShort)
        return std::nullopt;
    return Error{Tr::tr("%1 was cut short while it was open; open it again").arg(m_account.name)};
}

QByteArray FileStream::produce()
{
    if (m_isPipe && !m_waitsForPipe && !Os::isReadable(m_file->handle()))
        return {};
    // QFile would wait on a pipe until it has the whole chunk.
    const Result<QByteArray> bytes =
        m_isPipe ? Os::readAvailable(m_file->handle(), ChunkSize) : m_file->read(ChunkSize);
    if (bytes && !bytes->isEmpty()) {
        m_account.fileBytes += bytes->size();
        return *bytes;
    }
    if (!bytes || m_file->error() != QFile::NoError)
        m_account.fail(bytes ? m_file->errorString() : bytes.error());
    if (!m_account.failure)
        m_account.failure = checkLength();
    end();
    return {};
}

} // namespace Binnacle
