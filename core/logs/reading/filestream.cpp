#include "core/logs/reading/filestream.h"

#include "core/link/os.h"

namespace Binnacle {

FileStream::FileStream(std::unique_ptr<QFile> file, LogAccount &account)
    : m_file(std::move(file))
    , m_account(account)
    , m_origin(m_file->pos())
    , m_isPipe(m_file->isSequential())
{}

void FileStream::seek(qint64 position)
{
    if (!moveTo(position))
        m_file->seek(m_origin + position);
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
    end();
    return {};
}

} // namespace Binnacle
