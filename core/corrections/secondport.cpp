#include "core/corrections/secondport.h"

namespace Binnacle {

SecondPort::SecondPort(const QString &device, const LineSettings &line)
    : m_line(line)
    , m_link(device, line)
{
    QObject::connect(&m_link, &Link::opened, &m_link, [this] { m_closed.reset(); });
    QObject::connect(&m_link, &Link::failed, &m_link,
                     [this](const QString &message) { m_closed = Error{message}; });
}

std::optional<Error> SecondPort::open()
{
    if (m_closed)
        m_link.open();
    return m_closed;
}

void SecondPort::close()
{
    m_link.close();
    m_closed = Error{};
}

std::optional<Error> SecondPort::offer(const QByteArray &bytes)
{
    if (!m_closed)
        m_link.write(bytes);
    return m_closed;
}

} // namespace Binnacle
