#include "core/link/posix/processes.h"

#include <QFile>
#include <QRegularExpression>
#include <QSet>

#include <cerrno>
#include <csignal>
#include <filesystem>

#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

namespace Binnacle::Processes {

namespace {

namespace fs = std::filesystem;

QString readProc(const QString &name)
{
    QFile file(QStringLiteral("/proc/") + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

qint64 parentOf(qint64 process)
{
    static const QRegularExpression line(QStringLiteral(R"(\nPPid:\s*(\d+))"));
    return line.match(readProc(QStringLiteral("%1/status").arg(process))).captured(1).toLongLong();
}

// Processes and their files come and go while they are listed.
std::vector<fs::path> entriesOf(const fs::path &folder)
{
    std::vector<fs::path> entries;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
        entries.push_back(entry->path());
    return entries;
}

bool reads(const fs::path &process, const fs::path &device)
{
    const bool isPty = device.parent_path() == "/dev/pts";
    bool isReading = false;
    for (const fs::path &descriptor : entriesOf(process / "fd")) {
        std::error_code gone;
        const fs::path file = fs::read_symlink(descriptor, gone);
        if (isPty && file.filename() == "ptmx")
            return false;
        // The link's own permissions are those that the file was opened with.
        if (file == device
            && (fs::symlink_status(descriptor, gone).permissions() & fs::perms::owner_read)
                   != fs::perms::none)
            isReading = true;
    }
    return isReading;
}

} // namespace

bool isRunning(qint64 process)
{
    return process > 0 && process <= std::numeric_limits<pid_t>::max()
           && (::kill(static_cast<pid_t>(process), 0) == 0 || errno == EPERM);
}

QString nameOf(qint64 process)
{
    return readProc(QStringLiteral("%1/comm").arg(process)).trimmed();
}

std::optional<qint64> lockerOf(int descriptor)
{
    struct stat file = {};
    if (::fstat(descriptor, &file) != 0)
        return std::nullopt;
    const QRegularExpression line(QStringLiteral(R"(\d: FLOCK +\w+ +\w+ +([1-9]\d*) %1:%2:%3 )")
                                      .arg(major(file.st_dev), 2, 16, QChar(u'0'))
                                      .arg(minor(file.st_dev), 2, 16, QChar(u'0'))
                                      .arg(file.st_ino));
    const QRegularExpressionMatch match = line.match(readProc(QStringLiteral("locks")));
    return match.hasMatch() ? std::optional(match.captured(1).toLongLong()) : std::nullopt;
}

std::optional<qint64> readerOf(const QString &device)
{
    QSet<qint64> ours;
    for (qint64 process = ::getpid(); process > 0 && !ours.contains(process);
         process = parentOf(process))
        ours << process;
    const fs::path wanted = QFile::encodeName(device).toStdString();
    for (const fs::path &entry : entriesOf("/proc")) {
        const qint64 process = QByteArray(entry.filename().c_str()).toLongLong();
        if (process > 0 && !ours.contains(process) && reads(entry, wanted))
            return process;
    }
    return std::nullopt;
}

} // namespace Binnacle::Processes
