#include "core/link/seriallink.h"

#include "core/base/os.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>
#include <QThread>

namespace Binnacle {

using namespace std::chrono_literals;

SerialLink::SerialLink(const QString &device, const LineSettings &line)
    : m_device(device)
    , m_line(line)
    , m_lock(device)
{
    // A program that only looks at the port has left by then.
    m_readerCheck.setSingleShot(true);
    m_readerCheck.setInterval(500ms);
    connect(&m_lock, &PortLock::opened, &m_readerCheck, qOverload<>(&QTimer::start));
    connect(&m_readerCheck, &QTimer::timeout, this, [this] {
        if (const QString reader = m_lock.otherReader(); !reader.isEmpty())
            dropForSecondReader(reader);
    });
}

SerialLink::~SerialLink()
{
    close();
}

void SerialLink::open()
{
    if (const std::optional<Error> busy = m_lock.acquire()) {
        drop(busy->message);
        return;
    }
    // The port's real name makes its lock file the one that other programs look for.
    const QString realName = QFileInfo(m_device).canonicalFilePath();
    m_port = new QSerialPort(realName.isEmpty() ? m_device : realName, this);
    // Parity is set only after opening: a pty refuses it, and that would fail the open.
    m_port->setBaudRate(m_line.baud);
    if (!m_port->open(QIODevice::ReadWrite)) {
        drop(explainOpenFailure());
        return;
    }
    setLine(m_line);
    // Buffered input is old, and may have come at another baud rate.
    m_port->clear(QSerialPort::Input);
    // Some receivers are powered or enabled by these. A pty has neither, which does no harm.
    m_port->setDataTerminalReady(true);
    m_port->setRequestToSend(true);

    connect(m_port, &QSerialPort::readyRead, this, [this] { Q_EMIT received(m_port->readAll()); });
    connect(m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
        const bool isOfReading =
            error == QSerialPort::ResourceError || error == QSerialPort::ReadError;
        // If the port is still there, bytes were announced and then taken by somebody else.
        if (isOfReading && m_lock.isPresent())
            dropForSecondReader(m_lock.otherReader());
        else if (isOfReading || error == QSerialPort::WriteError)
            drop(tr("%1 was unplugged or stopped working").arg(m_device));
    });
    Q_EMIT opened();
}

void SerialLink::dropForSecondReader(const QString &reader)
{
    drop(tr("%1 has a second reader, which takes some of its bytes; stop %2")
             .arg(m_device, reader.isEmpty() ? tr("that program, usually gpsd") : reader));
}

QString SerialLink::explainOpenFailure() const
{
    const QFileInfo file(m_device);
    if (!file.exists() && m_port->error() != QSerialPort::PermissionError)
        return tr("%1 does not exist; check that the receiver is plugged in").arg(m_device);
    if (!file.isReadable() || !file.isWritable()) {
        return tr("no permission to open %1; join the dialout group (sudo adduser $USER dialout) "
                  "and log in again")
            .arg(m_device);
    }
    // Qt reports a port that another program has locked as a permission error.
    if (m_port->error() == QSerialPort::PermissionError) {
        return tr("%1 is busy; stop the program that holds it, usually gpsd, ModemManager or a "
                  "terminal program")
            .arg(m_device);
    }
    return tr("%1 cannot be used as a serial port at %2 baud: %3")
        .arg(m_device)
        .arg(m_line.baud)
        .arg(m_port->errorString());
}

void SerialLink::close()
{
    if (QSerialPort *port = std::exchange(m_port, nullptr)) {
        port->disconnect(this);
        // Qt puts the old speed back at once, under a command that may still be leaving.
        const auto left = std::chrono::ceil<Duration>(m_sentBy - std::chrono::steady_clock::now());
        const QDeadlineTimer sent(std::clamp<Duration>(left + 30ms, 0ms, 1s), Qt::PreciseTimer);
        while (port->bytesToWrite() > 0 && !sent.hasExpired()
               && port->waitForBytesWritten(static_cast<int>(sent.remainingTime()))) {}
        setAbandonedBytes(port->bytesToWrite());
        if (port->isOpen())
            QThread::msleep(static_cast<unsigned long>(sent.remainingTime()));
        port->close();
        port->deleteLater();
    }
    m_readerCheck.stop();
    m_lock.release();
}

void SerialLink::drop(const QString &message)
{
    m_sentBy = {};
    close();
    Q_EMIT failed(message);
}

std::optional<Error> SerialLink::whyBlocked() const
{
    if (m_port == nullptr)
        return Error{tr("not sent, because %1 is not connected").arg(m_device)};
    if (m_port->bytesToWrite() > MostUnsentBytes) {
        return Error{tr("not sent, because the port takes no more bytes; check its cable and its "
                        "flow control")};
    }
    return std::nullopt;
}

void SerialLink::write(const QByteArray &bytes)
{
    if (whyBlocked())
        return;
    m_sentBy = std::max(m_sentBy, std::chrono::steady_clock::now()) + m_line.timeFor(bytes.size());
    m_port->write(bytes);
    // Handed to the driver at once, so that a command is out before the program ends. To Qt, a
    // flush into a full buffer is the same error as unplugging.
    if (m_port != nullptr && Os::isWritable(qintptr(m_port->handle())))
        m_port->flush();
}

// Failures are ignored: a setting that was not applied shows as a receiver that cannot be read.
void SerialLink::setLine(const LineSettings &line)
{
    const bool isNewSpeed = std::exchange(m_line, line).baud != line.baud;
    if (m_port == nullptr)
        return;
    const QSignalBlocker quiet(m_port);
    m_port->setBaudRate(line.baud);
    m_port->setDataBits(line.dataBits == 7 ? QSerialPort::Data7 : QSerialPort::Data8);
    m_port->setStopBits(line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    // Qt leaves the odd flag set when parity is turned off, and on a pty that flag is all there is.
    if (line.parity != Parity::None || Os::mayHaveOddParity(qintptr(m_port->handle())))
        m_port->setParity(line.parity == Parity::Odd ? QSerialPort::OddParity
                                                     : QSerialPort::EvenParity);
    if (line.parity == Parity::None)
        m_port->setParity(QSerialPort::NoParity);
    // Buffered input came at the old baud rate, and would wrongly confirm the new one.
    if (isNewSpeed)
        m_port->clear(QSerialPort::Input);
    m_port->clearError();
}

QList<SerialPortEntry> availableSerialPorts()
{
    QList<QSerialPortInfo> ports = QSerialPortInfo::availablePorts();
    std::stable_partition(ports.begin(), ports.end(),
                          [](const QSerialPortInfo &port) { return port.hasVendorIdentifier(); });
    QList<SerialPortEntry> entries;
    for (const QSerialPortInfo &port : std::as_const(ports))
        entries << SerialPortEntry{port.systemLocation(), port.description()};
    return entries;
}

} // namespace Binnacle
