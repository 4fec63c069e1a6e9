#include "core/logs/rinex/spool.h"

#include "core/base/tr.h"

#include <QDir>

namespace Binnacle::Rinex {

bool Spool::check(bool hasWorked)
{
    if (!hasWorked && !m_failure) {
        // A disk that fills takes a part, and only the next write tells why.
        if (m_file.isOpen())
            m_file.flush();
        m_failure = Error{Tr::tr("the measurements could not be kept in %1: %2")
                              .arg(QDir::tempPath(), m_file.errorString())};
    }
    return !m_failure;
}

void Spool::writeBytes(const char *bytes, qint64 size)
{
    if (!m_failure)
        check((m_file.isOpen() || m_file.open()) && m_file.write(bytes, size) == size);
}

void Spool::rewind()
{
    if (!m_failure)
        check(m_file.flush() && m_file.seek(0));
}

bool Spool::readBytes(char *bytes, qint64 size)
{
    return !m_failure && check(m_file.read(bytes, size) == size);
}

} // namespace Binnacle::Rinex
