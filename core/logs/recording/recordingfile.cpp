#include "core/logs/recording/recordingfile.h"

#include "core/base/os.h"

namespace Binnacle {

RecordingFile::RecordingFile(std::unique_ptr<QFile> file)
    : m_file(std::move(file))
{
    Os::surviveFailedWrites();
}

bool RecordingFile::append(const QByteArray &blocks)
{
    // A disk that fills takes a part, and only the next write tells why.
    for (qint64 done = 0; done < blocks.size();) {
        const qint64 count = m_file->write(blocks.constData() + done, blocks.size() - done);
        if (count <= 0) {
            m_error = m_file->errorString();
            m_file->resize(m_size);
            return false;
        }
        done += count;
    }
    m_size += blocks.size();
    return true;
}

bool RecordingFile::isDeleted() const
{
    return Os::isDeleted(*m_file);
}

bool RecordingFile::isCutShort() const
{
    return !m_file->isSequential() && m_file->size() < m_size;
}

} // namespace Binnacle
