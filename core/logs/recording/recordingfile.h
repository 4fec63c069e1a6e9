#pragma once

#include "core/base/result.h"

#include <QFile>

#include <memory>

namespace Binnacle {

// A file that only ever holds whole blocks, each handed to the system as soon as it is there.
class RecordingFile
{
public:
    // The file is open, unbuffered and empty.
    explicit RecordingFile(std::unique_ptr<QFile> file);

    // False if the blocks could not all be written; error() then has the system's words.
    bool append(const QByteArray &blocks);
    const QString &error() const { return m_error; }
    qint64 size() const { return m_size; }
    bool isDeleted() const;
    // By another program.
    bool isCutShort() const;
    QString path() const { return m_file->fileName(); }

private:
    std::unique_ptr<QFile> m_file;
    qint64 m_size = 0;
    QString m_error;
};

} // namespace Binnacle
