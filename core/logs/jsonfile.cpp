#include "core/logs/jsonfile.h"

#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/logs/export/outputfile.h"

#include <QJsonDocument>
#include <QStringDecoder>

namespace Binnacle {

namespace {

QByteArray asUtf8(const QByteArray &bytes)
{
    const auto encoding = QStringConverter::encodingForData(bytes, u'{');
    if (!encoding && !bytes.isValidUtf8())
        return QString::fromLatin1(bytes).toUtf8();
    return QString(QStringDecoder(encoding.value_or(QStringConverter::Utf8))(bytes)).toUtf8();
}

// Deleting the last line of settings leaves one behind.
QByteArray withoutLastComma(QByteArray text)
{
    const qsizetype comma = text.lastIndexOf(',');
    if (comma >= 0 && text.mid(comma + 1).trimmed() == "}")
        text.remove(comma, 1);
    return text;
}

} // namespace

Result<QByteArray> loadText(const QString &path)
{
    const Result<std::unique_ptr<QFile>> file = openToRead(path);
    if (!file)
        return Error{file.error()};
    const QByteArray bytes = (*file)->read(LargestJsonFile + 1);
    if (bytes.size() > LargestJsonFile)
        return Error{Tr::tr("%1 is over the limit of 1 MiB").arg(path)};
    return asUtf8(bytes);
}

Result<QJsonObject> loadJsonObject(const QString &path, const QString &versionKey, int version)
{
    const Result<QByteArray> loaded = loadText(path);
    if (!loaded)
        return Error{loaded.error()};
    const QByteArray text = withoutLastComma(*loaded);
    if (text.trimmed().isEmpty())
        return Error{Tr::tr("%1 is empty").arg(path)};
    QJsonParseError problem{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (problem.error != QJsonParseError::NoError)
        return Error{Tr::tr("%1, line %2: not JSON: %3")
                         .arg(path)
                         .arg(text.left(problem.offset).count('\n') + 1)
                         .arg(problem.errorString())};
    if (!document.isObject())
        return Error{Tr::tr("%1 has to hold one JSON object").arg(path)};

    QJsonObject object = document.object();
    const QVariant given = object.take(versionKey).toVariant();
    if (given.isValid() && (given.toInt() < 1 || given.toInt() > version))
        return Error{Tr::tr("%1: %2 is %3, and this release reads version %4")
                         .arg(path, versionKey, given.toString())
                         .arg(version)};
    return object;
}

std::optional<Error> saveFile(const QString &path, const QByteArray &content)
{
    return saveFile(path, content, {});
}

std::optional<Error> saveFile(const QString &path, const QByteArray &content,
                              const QString &extension)
{
    OutputFile file;
    std::optional<Error> error = file.open(path, {extension});
    if (!error)
        error = file.write(content.toStdString());
    if (!error)
        error = file.commit();
    return error ? std::optional(cannotWrite(path, *error)) : std::nullopt;
}

} // namespace Binnacle
