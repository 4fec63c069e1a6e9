#pragma once

#include "core/logs/reading/bytestream.h"

#include <QFile>

namespace Binnacle {

class FileStream final : public ByteStream
{
public:
    // The file is open and unbuffered.
    FileStream(std::unique_ptr<QFile> file, LogAccount &account);

    const QFile &file() const { return *m_file; }
    bool isPipe() const { return m_isPipe; }
    void setWaitsForPipe(bool waits) { m_waitsForPipe = waits; }
    void seek(qint64 position);

private:
    QByteArray produce() override;

    std::unique_ptr<QFile> m_file;
    LogAccount &m_account;
    qint64 m_origin; // standard input may have been read from before
    bool m_isPipe;
    bool m_waitsForPipe = true;
};

} // namespace Binnacle
