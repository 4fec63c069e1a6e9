#include "core/link/portlock.h"

#include "core/base/os.h"
#include "core/link/posix/processes.h"

#include <QDir>
#include <QSocketNotifier>
#include <QtEndian>

#include <cerrno>

#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <unistd.h>

namespace Binnacle {

namespace {

QString titleOfProcess(std::optional<qint64> process)
{
    if (!process)
        return {};
    const QString name = Processes::nameOf(*process);
    return name.isEmpty() ? PortLock::tr("process %1").arg(*process)
                          : PortLock::tr("%1 (process %2)").arg(name, QString::number(*process));
}

// Programs differ in how they spell pts/3, and in whether they follow a link.
QStringList lockFileNames(const QString &device)
{
    QStringList names;
    for (const QString &path : {QFileInfo(device).canonicalFilePath(), device}) {
        if (path.startsWith(u"/dev/"))
            names << path.mid(5).replace(u'/', u'_') << path.mid(5).replace(u'/', u':');
        names << QFileInfo(path).fileName();
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

// The running process that a lock file names, as text or in the four bytes of older programs.
std::optional<qint64> ownerOfLockFile(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QByteArray content = file.read(512);
    bool isText = false;
    qint64 process = content.simplified().split(' ').first().toLongLong(&isText);
    // The bytes of a number such as 12850 begin with digits.
    if (content.size() == sizeof(qint32) && (!isText || content.contains('\0')))
        process = qFromUnaligned<qint32>(content.constData());
    // Qt adds the program's name, which reveals a reused process id.
    const QByteArrayList lines = content.split('\n');
    const bool isAnother =
        lines.size() > 3 && !QString::fromUtf8(lines.at(1)).startsWith(Processes::nameOf(process));
    return Processes::isRunning(process) && !isAnother ? std::optional(process) : std::nullopt;
}

} // namespace

PortLock::PortLock(QString device, QStringList lockFolders)
    : m_device(std::move(device))
    , m_lockFolders(std::move(lockFolders))
{}

PortLock::~PortLock()
{
    release();
}

QStringList PortLock::usualLockFolders()
{
    return {"/var/lock", "/run/lock", "/var/lock/lockdev", "/var/spool/uucp"};
}

std::optional<Error> PortLock::acquire()
{
    release();
    const auto busy = [this](const QString &holder) {
        release();
        return Error{tr("%1 is busy; stop %2, which holds it").arg(m_device, holder)};
    };
    for (const QString &folder : std::as_const(m_lockFolders)) {
        for (const QString &name : lockFileNames(m_device)) {
            if (const auto owner = ownerOfLockFile(QDir(folder).filePath("LCK.." + name)))
                return busy(titleOfProcess(owner));
        }
    }

    const QByteArray path = QFile::encodeName(m_device);
    m_descriptor = ::open(path.constData(), O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const bool isExclusive = m_descriptor < 0 && errno == EBUSY;
    if (!isExclusive && !isPresent())
        return std::nullopt;
    if (!isExclusive && ::flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        const QString locker = titleOfProcess(Processes::lockerOf(m_descriptor));
        return busy(locker.isEmpty() ? tr("the terminal program") : locker);
    }
    if (const QString reader = otherReader(); !reader.isEmpty())
        return busy(reader);

    // Root, and so gpsd, can open a port in spite of every lock.
    if (const int watch = ::inotify_init1(IN_NONBLOCK | IN_CLOEXEC); watch >= 0) {
        ::inotify_add_watch(watch, path.constData(), IN_OPEN);
        m_openings = new QSocketNotifier(watch, QSocketNotifier::Read, this);
        connect(m_openings, &QSocketNotifier::activated, this, [this, watch] {
            if (Os::readAvailable(watch, 4096))
                Q_EMIT opened();
        });
    }
    return std::nullopt;
}

void PortLock::release()
{
    if (QSocketNotifier *openings = std::exchange(m_openings, nullptr)) {
        openings->setEnabled(false);
        ::close(static_cast<int>(openings->socket()));
        openings->deleteLater();
    }
    if (m_descriptor >= 0)
        ::close(std::exchange(m_descriptor, -1));
}

QString PortLock::otherReader() const
{
    return titleOfProcess(Processes::readerOf(QFileInfo(m_device).canonicalFilePath()));
}

bool PortLock::isPresent() const
{
    // With no event asked for, only a hang-up is reported.
    pollfd watched{m_descriptor, 0, 0};
    return ::isatty(m_descriptor) != 0 && ::poll(&watched, 1, 0) <= 0;
}

} // namespace Binnacle
