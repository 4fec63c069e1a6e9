#pragma once

#include <QFile>

#include <array>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace Binnacle::Test {

// A serial port whose far end does nothing by itself.
class PlainPty
{
public:
    PlainPty()
        : m_master(::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
    {
        std::array<char, 64> name{};
        if (::grantpt(m_master) != 0 || ::unlockpt(m_master) != 0
            || ::ptsname_r(m_master, name.data(), name.size()) != 0)
            qFatal("cannot make a pty");
        m_device = QFile::decodeName(name.data());
        m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios raw{};
        ::tcgetattr(m_slave, &raw);
        ::cfmakeraw(&raw);
        ::tcsetattr(m_slave, TCSANOW, &raw);
    }
    ~PlainPty()
    {
        ::close(m_slave);
        ::close(m_master);
    }
    Q_DISABLE_COPY_MOVE(PlainPty)

    const QString &device() const { return m_device; }
    speed_t speed() const
    {
        termios settings{};
        ::tcgetattr(m_slave, &settings);
        return ::cfgetospeed(&settings);
    }
    void letOthersIn() const { ::ioctl(m_slave, TIOCNXCL); }

    void write(const QByteArray &bytes) const
    {
        if (::write(m_master, bytes.constData(), static_cast<std::size_t>(bytes.size()))
            != bytes.size())
            qFatal("the pty is full");
    }
    QByteArray read() const
    {
        QByteArray all;
        std::array<char, 4096> some{};
        for (ssize_t count = 0; (count = ::read(m_master, some.data(), some.size())) > 0;)
            all.append(some.data(), count);
        return all;
    }

private:
    int m_master;
    int m_slave = -1;
    QString m_device;
};

} // namespace Binnacle::Test
