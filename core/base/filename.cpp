#include "core/base/filename.h"

#include "core/base/os.h"
#include "core/base/tr.h"

#include <QCoreApplication>

namespace Binnacle {

namespace {

constexpr char16_t StandInBase = 0xEF00;

std::optional<char> byteBehind(QChar character)
{
    const int byte = character.unicode() - StandInBase;
    return byte >= 0x80 && byte <= 0xFF ? std::optional(static_cast<char>(byte)) : std::nullopt;
}

// Empty unless the bytes begin with a character that would be encoded as them again.
QString firstCharacterOf(QByteArrayView bytes)
{
    constexpr qsizetype LongestCharacter = 4;
    for (qsizetype size = 1; size <= std::min(bytes.size(), LongestCharacter); ++size) {
        QString character = QString::fromUtf8(bytes.first(size));
        if (!character.isEmpty() && encodeFileName(character) == bytes.first(size).toByteArray())
            return character;
    }
    return {};
}

} // namespace

QString decodeFileName(const QByteArray &bytes)
{
    QString name;
    for (QByteArrayView rest(bytes); !rest.isEmpty();) {
        QString character = firstCharacterOf(rest);
        if (character.isEmpty())
            character = QChar(StandInBase + static_cast<uchar>(rest.front()));
        name += character;
        rest = rest.sliced(encodeFileName(character).size());
    }
    return name;
}

QByteArray encodeFileName(const QString &name)
{
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype i = 0; i < name.size(); ++i) {
        if (const std::optional<char> byte = byteBehind(name.at(i))) {
            bytes += name.sliced(start, i - start).toUtf8() + *byte;
            start = i + 1;
        }
    }
    return bytes + name.sliced(start).toUtf8();
}

std::filesystem::path nativePath(const QString &name)
{
#ifdef Q_OS_WIN
    return name.toStdWString();
#else
    return encodeFileName(name).toStdString();
#endif
}

QString withReadableFileNames(const QString &text)
{
    QString readable;
    for (const QChar character : text) {
        if (const std::optional<char> byte = byteBehind(character))
            readable += QString::asprintf("\\x%02X", static_cast<uchar>(*byte));
        else
            readable += character;
    }
    return readable;
}

QStringList exactArguments([[maybe_unused]] int argc, [[maybe_unused]] char *argv[])
{
#ifdef Q_OS_WIN
    return QCoreApplication::arguments();
#else
    QStringList arguments;
    for (int i = 0; i < argc; ++i)
        arguments << decodeFileName(argv[i]);
    return arguments;
#endif
}

bool fileExists(const QString &path)
{
    std::error_code ignored;
    return std::filesystem::exists(nativePath(path), ignored);
}

bool isRegularFile(const QString &path)
{
    std::error_code ignored;
    return std::filesystem::is_regular_file(nativePath(path), ignored);
}

Result<std::unique_ptr<QFile>> openToRead(const QString &path)
{
    if (std::error_code ignored; std::filesystem::is_directory(nativePath(path), ignored))
        return Error{Tr::tr("%1 is a folder, not a file").arg(path)};
    Result<std::unique_ptr<QFile>> file = Os::openFile(nativePath(path), Os::Access::Read);
    if (!file)
        return Error{Tr::tr("cannot open %1: %2").arg(path, file.error())};
    return file;
}

} // namespace Binnacle
