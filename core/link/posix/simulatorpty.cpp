#include "core/link/posix/simulatorpty.h"

#include "core/base/os.h"

#include <QSocketNotifier>

#include <cerrno>

// Linux's own termios2 holds any speed as a number; <termios.h> cannot be included beside it.
#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

tcflag_t speedCode(int baud)
{
    static constexpr std::array<std::pair<int, tcflag_t>, 10> Codes{{{300, B300},
                                                                     {600, B600},
                                                                     {1200, B1200},
                                                                     {2400, B2400},
                                                                     {4800, B4800},
                                                                     {9600, B9600},
                                                                     {19200, B19200},
                                                                     {38400, B38400},
                                                                     {57600, B57600},
                                                                     {115200, B115200}}};
    const auto *found = std::ranges::find(Codes, baud, &std::pair<int, tcflag_t>::first);
    return found == Codes.end() ? BOTHER : found->second;
}

} // namespace

SimulatorPty::SimulatorPty(std::unique_ptr<SimulatedReceiver> receiver)
    : m_simulator(std::move(receiver))
{
    m_hostWatch.setInterval(20ms);
    connect(&m_hostWatch, &QTimer::timeout, this, &SimulatorPty::watchForHost);
    connect(&m_simulator, &SimulatorClock::advanced, this, &SimulatorPty::writeOutput);
}

SimulatorPty::~SimulatorPty()
{
    delete m_notifier;
    if (m_master >= 0)
        ::close(m_master);
}

Result<QString> SimulatorPty::open()
{
    std::array<char, 64> name{};
    m_master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (m_master < 0 || ::grantpt(m_master) != 0 || ::unlockpt(m_master) != 0
        || ::ptsname_r(m_master, name.data(), name.size()) != 0) {
        return Error{tr("cannot make a pseudo-terminal: %1").arg(qt_error_string(errno))};
    }
    m_device = QString::fromLocal8Bit(name.data());

    // Raw and at the receiver's own settings, so that a plain `cat` reads it too.
    const LineSettings &line = m_simulator.receiver().line();
    termios2 settings{};
    settings.c_cflag =
        CS8 | CREAD | CLOCAL | speedCode(line.baud) | (line.parity == Parity::Odd ? PARODD : 0);
    settings.c_ispeed = settings.c_ospeed = static_cast<speed_t>(line.baud);
    settings.c_cc[VMIN] = 1;
    ::ioctl(m_master, TCSETS2, &settings);
    // Only a pty that has been opened once reports that nobody has it open.
    ::close(::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC));

    m_notifier = new QSocketNotifier(m_master, QSocketNotifier::Read);
    connect(m_notifier, &QSocketNotifier::activated, this, &SimulatorPty::readCommands);
    m_simulator.start();
    return m_device;
}

// A pty keeps the speed and the odd flag, and nothing else; the rest is taken to be right.
LineSettings SimulatorPty::hostLine() const
{
    LineSettings line = m_simulator.receiver().line();
    termios2 settings{};
    if (::ioctl(m_master, TCGETS2, &settings) != 0 || settings.c_ospeed == 0)
        return line;
    line.baud = static_cast<int>(settings.c_ospeed);
    const bool isOdd = (settings.c_cflag & PARODD) != 0;
    if (isOdd != (line.parity == Parity::Odd)) {
        line.parity = isOdd ? Parity::Odd : Parity::None;
        line.dataBits = 8;
    }
    return line;
}

bool SimulatorPty::hasHost() const
{
    pollfd request{m_master, POLLIN, 0};
    return ::poll(&request, 1, 0) <= 0 || request.revents != POLLHUP;
}

void SimulatorPty::readCommands()
{
    if (const Result<QByteArray> bytes = Os::readAvailable(m_master, 4096)) {
        m_simulator.deliver(*bytes, hostLine());
    } else if (!hasHost()) {
        // The hang-up would wake the notifier without end.
        m_notifier->setEnabled(false);
        m_hostWatch.start();
    }
}

void SimulatorPty::watchForHost()
{
    if (!hasHost())
        return;
    m_hostWatch.stop();
    m_notifier->setEnabled(true);
}

// As on a wire, what nobody reads is lost.
void SimulatorPty::writeOutput()
{
    const QByteArray bytes = m_simulator.receiver().takeOutput(hostLine());
    if (!bytes.isEmpty() && hasHost()) {
        [[maybe_unused]] const ssize_t written =
            ::write(m_master, bytes.constData(), static_cast<std::size_t>(bytes.size()));
    }
}

} // namespace Binnacle
