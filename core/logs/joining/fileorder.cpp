#include "core/logs/joining/fileorder.h"

#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/decoding/decoder.h"
#include "core/logs/cursor/logclock.h"
#include "core/source/logfiles.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr qsizetype MostNamed = 8;

QString someNames(const QStringList &names)
{
    const QString first = names.mid(0, MostNamed).join(u", ");
    return names.size() <= MostNamed
               ? first
               : Tr::tr("%1 and %2 more").arg(first, QString::number(names.size() - MostNamed));
}

// "log9" sorts before "log10", in every locale.
QString sortKeyOf(const QString &path)
{
    static const QRegularExpression parts(QStringLiteral(R"((\d+)|\D+)"));
    QString key;
    for (const QRegularExpressionMatch &part : parts.globalMatch(path))
        key += part.hasCaptured(1) ? part.captured().rightJustified(20, u'0') : part.captured();
    return key;
}

// Each file once, under however many names it was given.
QStringList inOrderOfNames(const QStringList &paths)
{
    std::set<std::pair<QString, QString>> sorted;
    std::set<std::filesystem::path> seen;
    for (const QString &path : paths)
        sorted.emplace(sortKeyOf(path), path);
    QStringList result;
    for (const auto &[key, path] : sorted) {
        std::error_code error;
        if (seen.insert(std::filesystem::canonical(nativePath(path), error)).second || error)
            result << path;
    }
    return result;
}

qint64 goodPacketsIn(const QByteArray &bytes)
{
    Decoder decoder(nullptr);
    decoder.feed(view(bytes));
    decoder.finish();
    return decoder.counts().good;
}

// The last piece of a log that was split may be no more than the end of a packet.
bool completesPacket(const LogFile &piece, const LogFile &before)
{
    return piece.size > 0 && piece.size == piece.lastBytes.size() && !before.isRecording
           && (goodPacketsIn(before.lastBytes + piece.lastBytes) > goodPacketsIn(before.lastBytes)
               || (piece.size <= 2 && piece.lastBytes.endsWith('\n')
                   && !before.lastBytes.endsWith('\n')));
}

bool isBefore(const UtcTime &a, const UtcTime &b)
{
    return a.date != b.date ? a.date < b.date : a.millisecond < b.millisecond;
}

// A file with no date stays behind the one before it by name.
void sortByTime(std::vector<LogFile> &files)
{
    std::vector<std::vector<LogFile>> runs;
    for (LogFile &file : files) {
        if (file.start || runs.empty())
            runs.emplace_back();
        runs.back().push_back(std::move(file));
    }
    std::ranges::stable_sort(runs, [](const auto &a, const auto &b) {
        return b.front().start
               && (!a.front().start || isBefore(*a.front().start, *b.front().start));
    });
    files.clear();
    for (std::vector<LogFile> &run : runs)
        std::ranges::move(run, std::back_inserter(files));
}

// As the Export dialog names them: after a log or its folder, perhaps with a selection's time.
bool isNamedAfter(const LogFile &file, const LogFile &log)
{
    static const QRegularExpression Ending(
        QStringLiteral(R"((-\d{6}|-selection)?((-nmea)?\.nmea|(-raw)?\.bin)\z)"));
    const QFileInfo source(log.path);
    const QString stem = source.completeBaseName();
    // Of "a.nmea" and "a.bin", the sentences can have been made from the bytes, but not the
    // reverse.
    if (file.path == log.path || (log.name() == stem + ".nmea" && file.name() == stem + ".bin"))
        return false;
    return std::ranges::any_of(
        QStringList{stem, source.absoluteDir().dirName()}, [&file](const QString &start) {
            return file.name().startsWith(start)
                   && Ending
                          .match(file.name(), start.size(), QRegularExpression::NormalMatch,
                                 QRegularExpression::AnchorAtOffsetMatchOption)
                          .hasMatch();
        });
}

// An export that is a log too: a cut recording, or sentences or bytes that are named after a log.
// It holds nothing of its own only if it begins and ends in the others.
bool isExport(const LogFile &file, const std::vector<LogFile> &files, const QStringList &leftOut)
{
    bool isNamed = file.isCut;
    bool hasStart = false;
    bool hasEnd = false;
    for (const LogFile &log : files) {
        if (!file.start || !log.start || log.isCut || &log == &file
            || isBefore(*file.end, *log.start) || isBefore(*log.end, *file.start)
            || leftOut.contains(log.path))
            continue;
        isNamed = isNamed || isNamedAfter(file, log);
        hasStart = hasStart || !isBefore(*file.start, *log.start);
        hasEnd = hasEnd || !isBefore(*log.end, *file.end);
    }
    return isNamed && hasStart && hasEnd;
}

// Of those in a folder. Returns their names.
QStringList removeExports(std::vector<LogFile> &files, const QStringList &named)
{
    QStringList paths;
    QStringList names;
    for (const LogFile &file : files) {
        if (isExport(file, files, paths) && !named.contains(file.path)) {
            paths << file.path;
            names << file.name();
        }
    }
    std::erase_if(files, [&paths](const LogFile &file) { return paths.contains(file.path); });
    return names;
}

LogFile::Joint jointBetween(const LogFile &before, const LogFile &file)
{
    using enum LogFile::Joint;
    const bool isSameFamily =
        before.family == file.family || before.family == nullptr || file.family == nullptr;
    if (!before.tail.time || !file.head.time)
        return isSameFamily ? Continues : Unrelated;
    // A cut through a packet can cost each file an epoch.
    const Duration step = std::clamp<Duration>(std::max(before.step, file.step), 1s, 1min);
    const Duration pause = timeBetween(*before.tail.time, *file.head.time);
    if (pause >= -1s && pause <= step * (3 + before.tail.untimedEpochs + file.head.untimedEpochs))
        return Continues;
    // A recording brings what it needs itself. After half a day, a time of day tells no date.
    return isSameFamily && !file.isRecording && pause > 0s && pause < 12h ? AfterGap : Unrelated;
}

// Sets the joints, and returns the overlaps.
QStringList join(std::vector<LogFile> &files)
{
    QStringList overlaps;
    const LogFile *before = nullptr;
    const LogFile *latest = nullptr;
    for (LogFile &file : files) {
        if (before != nullptr)
            file.joint = jointBetween(*before, file);
        before = &file;
        if (!file.start)
            continue;
        const bool endsLater = latest == nullptr || isBefore(*latest->end, *file.end);
        if (latest != nullptr && isBefore(*file.start, *latest->end)) {
            file.joint = LogFile::Joint::Unrelated;
            overlaps << Tr::tr("%1 and %2 overlap from %3 to %4, and both are read")
                            .arg(latest->name(), file.name(), exactText(*file.start),
                                 exactText(endsLater ? *latest->end : *file.end));
        }
        if (endsLater)
            latest = &file;
    }
    if (const qsizetype more = overlaps.size() - MostNamed; more > 0)
        overlaps = overlaps.mid(0, MostNamed) << Tr::tr("%1 more files overlap").arg(more);
    return overlaps;
}

// A file that the user has named has to be there, and to have an end.
std::optional<Error> checkNamed(const QStringList &paths)
{
    for (const QString &path : paths) {
        if (!fileExists(path))
            return openToRead(path).failure();
        if (!isFolder(path) && !isRegularFile(path))
            return Error{Tr::tr("only files and folders can be read as one log, and %1 is neither")
                             .arg(path)};
    }
    return std::nullopt;
}

} // namespace

Result<FileOrder> FileOrder::of(const Source &source)
{
    const QStringList named = namedPaths(source);
    const Result<QStringList> paths = filesOf(source, MostFiles);
    if (!paths)
        return Error{paths.error()};
    if (paths->size() > MostFiles)
        return Error{Tr::tr("at most %1 files can be read as one log; open fewer").arg(MostFiles)};
    if (const std::optional<Error> error = checkNamed(named))
        return *error;

    FileOrder order;
    QStringList leftOut;
    QStringList undated;
    for (const QString &path : inOrderOfNames(*paths)) {
        LogFile file = LogFile::inspect(path, source);
        if (file.isLog && !file.start)
            undated << file.name();
        if (file.isLog || (!order.files.empty() && completesPacket(file, order.files.back()))) {
            if (!order.files.empty())
                order.files.back().lastBytes.clear();
            order.files.push_back(std::move(file));
        } else if (file.problem.isEmpty()) {
            leftOut << file.name();
        } else {
            order.warnings << Tr::tr("left out: %1").arg(file.problem);
        }
    }
    if (!leftOut.isEmpty())
        order.warnings << Tr::tr("left out, with no receiver data: %1").arg(someNames(leftOut));
    if (order.files.empty()) {
        order.warnings.prepend(Tr::tr("there is no log in %1").arg(shortNameOfLog(source)));
        return Error{order.warnings.join(u"; ")};
    }
    if (const QStringList exports = removeExports(order.files, named); !exports.isEmpty())
        order.warnings
            << Tr::tr("left out, as exported from the other files: %1").arg(someNames(exports));
    if (!undated.isEmpty() && order.files.size() > 1)
        order.warnings << Tr::tr("read in the order of their names, for lack of dates: %1")
                              .arg(someNames(undated));
    sortByTime(order.files);
    order.warnings << join(order.files);
    return order;
}

} // namespace Binnacle
