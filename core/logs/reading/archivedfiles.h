#pragma once

#include "core/logs/reading/bytestream.h"

namespace Binnacle {

// Which files of an archive were read as logs.
class ArchivedFiles
{
public:
    // A file up to this size is left out if it holds no packet. A longer one may have one later.
    static constexpr std::size_t LargestLeftOut = std::size_t{256} * 1024;

    static bool holdsPacket(ByteView bytes);

    void add(const QString &name, bool isLog);
    // Empty unless several logs were joined.
    QString warning() const;
    // Empty unless there was no log.
    QString whyEmpty() const;

private:
    struct Names
    {
        QStringList first;
        qint64 count = 0;

        QString text() const;
    };

    Names m_logs;
    Names m_others;
};

} // namespace Binnacle
