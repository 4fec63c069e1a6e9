#pragma once

#include "core/base/result.h"
#include "core/logs/reading/bytestream.h"

#include <QFile>

namespace Binnacle {

class FileStream final : public ByteStream
{
public:
    // "-" is standard input.
    static Result<std::unique_ptr<QFile>> open(const QString &path);

    // The file is open and unbuffered.
    FileStream(std::unique_ptr<QFile> file, LogAccount &account);

    const QFile &file() const { return *m_file; }
    bool isPipe() const { return m_isPipe; }
    void setWaitsForPipe(bool waits) { m_waitsForPipe = waits; }
    void seek(qint64 position);
    // An error if the file is, or has been, shorter than it was before.
    std::optional<Error> checkLength();

private:
    QByteArray produce() override;

    std::unique_ptr<QFile> m_file;
    LogAccount &m_account;
    qint64 m_origin; // standard input may have been read from before
    bool m_isPipe;
    qint64 m_length; // the greatest that the file is known to have had
    bool m_isCutShort = false;
    bool m_waitsForPipe = true;
};

} // namespace Binnacle
