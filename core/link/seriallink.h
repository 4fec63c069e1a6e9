#pragma once

#include "core/link/link.h"
#include "core/link/portlock.h"

#include <QTimer>

class QSerialPort;

namespace Binnacle {

class SerialLink final : public Link
{
    Q_OBJECT

public:
    SerialLink(const QString &device, const LineSettings &line);
    ~SerialLink() override;
    Q_DISABLE_COPY_MOVE(SerialLink)

    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;
    std::optional<LineSettings> line() const override { return m_line; }
    void setLine(const LineSettings &line) override;
    std::optional<Error> whyBlocked() const override;

private:
    QString explainOpenFailure() const;
    void dropForSecondReader(const QString &reader);
    void drop(const QString &message);

    QString m_device;
    LineSettings m_line;
    QSerialPort *m_port = nullptr;
    std::chrono::steady_clock::time_point m_sentBy;
    PortLock m_lock;
    QTimer m_readerCheck;
};

struct SerialPortEntry
{
    QString device;
    QString description;
};

// The ports of this computer, USB adapters first.
QList<SerialPortEntry> availableSerialPorts();

} // namespace Binnacle
