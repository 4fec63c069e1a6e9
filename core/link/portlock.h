#pragma once

#include "core/base/result.h"

#include <QObject>
#include <QStringList>

class QSocketNotifier;

namespace Binnacle {

// Follows the conventions by which programs claim a serial port: lock files, flock, and simply
// having the port open. QSerialPort writes a lock file too, but removes those that Qt did not
// write.
class PortLock final : public QObject
{
    Q_OBJECT

public:
    explicit PortLock(QString device, QStringList lockFolders = usualLockFolders());
    ~PortLock() override;
    Q_DISABLE_COPY_MOVE(PortLock)

    static QStringList usualLockFolders();

    // Says who holds the port, if anybody does; it is then left as it was. A port that cannot be
    // opened is held by nobody.
    std::optional<Error> acquire();
    void release();
    // "gpsd (process 812)"; empty if there is none, or it is another user's and cannot be seen.
    QString otherReader() const;
    // Whether the device is still there.
    bool isPresent() const;

Q_SIGNALS:
    // Some program has opened the port since acquire().
    void opened();

private:
    QString m_device;
    QStringList m_lockFolders;
    int m_descriptor = -1;
    QSocketNotifier *m_openings = nullptr;
};

} // namespace Binnacle
