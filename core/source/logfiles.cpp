#include "core/source/logfiles.h"

#include "core/base/filename.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace Binnacle {

bool isFolder(const QString &path)
{
    std::error_code ignored;
    return std::filesystem::is_directory(nativePath(path), ignored);
}

bool isJoinedLog(const Source &source)
{
    return source.kind == Source::Kind::File
           && (!source.moreFiles.isEmpty() || isFolder(source.location));
}

QStringList namedPaths(const Source &source)
{
    return QStringList{source.location} + source.moreFiles;
}

Result<QStringList> filesOf(const Source &source, qsizetype most)
{
    QStringList files;
    for (const QString &path : namedPaths(source)) {
        if (!isFolder(path)) {
            files << path;
            continue;
        }
        std::error_code error;
        for (std::filesystem::directory_iterator entry(nativePath(path), error), end;
             !error && entry != end && files.size() <= most; entry.increment(error))
            files << decodeFileName(QByteArray::fromStdString(entry->path().string()));
        if (error)
            return Error{
                Tr::tr("cannot open %1: %2").arg(path, QString::fromStdString(error.message()))};
    }
    return files;
}

QString pathListText(const QStringList &paths)
{
    if (paths.size() < 2)
        return paths.value(0);
    QStringList quoted;
    for (QString path : paths)
        quoted << u'"' + path.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return quoted.join(u' ');
}

QStringList pathsInList(const QString &text)
{
    static const QRegularExpression quoted(QStringLiteral(R"re(\G\s*"((?:[^"]++|"")++)"\s*)re"));
    QStringList paths;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : quoted.globalMatch(text)) {
        paths << match.captured(1).replace(QStringLiteral("\"\""), QStringLiteral("\""));
        end = match.capturedEnd();
    }
    return paths.size() > 1 && end == text.size() ? paths : QStringList();
}

Result<Source> parseSources(const QStringList &texts)
{
    if (texts.size() < 2)
        return Source::parse(texts.value(0));
    QStringList paths;
    for (const QString &text : texts) {
        const Result<Source> each = Source::parse(text);
        if (!each)
            return Error{each.error()};
        if (each->kind != Source::Kind::File)
            return Error{Tr::tr("only files and folders can be read as one log, and %1 is neither")
                             .arg(each->toString())};
        paths << namedPaths(*each);
    }
    return Source{.location = paths.first(), .moreFiles = paths.mid(1)};
}

QString shortNameOfLog(const Source &source)
{
    const QString path = QDir::cleanPath(QFileInfo(source.location).absoluteFilePath());
    const QString name = QFileInfo(path).fileName();
    return source.moreFiles.isEmpty()
               ? name
               : Tr::tr("%1 and %2 more").arg(name, QString::number(source.moreFiles.size()));
}

} // namespace Binnacle
