#include "core/source/source.h"

#include "core/base/filename.h"
#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/source/credentials.h"
#include "core/source/logfiles.h"

#include <QRegularExpression>
#include <QUrl>

#include <filesystem>

namespace Binnacle {

namespace {

bool namesSerialPort(const QString &path)
{
    static const QRegularExpression windowsPort(QStringLiteral(R"(^COM\d+$)"));
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(nativePath(path), error);
    if (!std::filesystem::exists(status))
        return path.startsWith(u"/dev/") || windowsPort.match(path).hasMatch();
    return std::filesystem::is_character_file(status) && path != u"/dev/null";
}

QString pathOfFileUrl(const QString &text)
{
    const QUrl url(text);
    QString path = url.toLocalFile();
    // That is what QUrl makes of an escaped byte that is not UTF-8.
    if (!path.contains(QChar::ReplacementCharacter))
        return path;
    return decodeFileName(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()));
}

} // namespace

bool Source::isStoredLog() const
{
    return kind == Kind::File && (isRegularFile(location) || isJoinedLog(*this));
}

QString Source::toString() const
{
    switch (kind) {
    case Kind::Tcp:
        return QStringLiteral("tcp://%1:%2")
            .arg(location.contains(u':') ? u'[' + location + u']' : location)
            .arg(port);
    case Kind::Simulator:
        return QStringLiteral("sim:") + location;
    default:
        return moreFiles.isEmpty() ? withoutCredentials(location) : pathListText(namedPaths(*this));
    }
}

Result<Source> Source::parse(const QString &text)
{
    if (const QStringList paths = pathsInList(text); !paths.isEmpty() && !fileExists(text))
        return parseSources(paths);
    if (text.trimmed().startsWith(u"file://"))
        return Source{Kind::File, pathOfFileUrl(text.trimmed())};
    const QString trimmed = withoutCredentials(text).trimmed();
    if (trimmed.isEmpty())
        return Error{
            Tr::tr("name a source: a file, -, a serial device, tcp://HOST:PORT or sim:MODEL")};
    if (trimmed == u"-")
        return Source{Kind::StandardInput, trimmed};

    if (trimmed.startsWith(u"sim:", Qt::CaseInsensitive)) {
        const QString model = trimmed.mid(4).trimmed().toLower();
        if (findSimulatedModel(model) == nullptr) {
            return Error{Tr::tr("there is no simulated receiver “%1”; use %2")
                             .arg(model, simulatedModelNames().join(u", "))};
        }
        return Source{Kind::Simulator, model};
    }
    if (trimmed.startsWith(u"tcp:", Qt::CaseInsensitive)) {
        const QUrl url(trimmed);
        if (url.host().isEmpty() || url.port() <= 0)
            return Error{
                Tr::tr("that is not an address; write tcp://HOST:PORT, with a port of 1 to 65535")};
        return Source{Kind::Tcp, url.host(), static_cast<quint16>(url.port())};
    }
    // Neither is quoted: in a mistyped address, a password could be anywhere.
    static const QRegularExpression scheme(QStringLiteral(R"(\A[A-Za-z][\w+.-]+://)"));
    if (const QRegularExpressionMatch match = scheme.match(trimmed);
        match.hasMatch() && !fileExists(text)) {
        return Error{Tr::tr("%1 is not a source; use a file, -, a serial device, tcp://HOST:PORT "
                            "or sim:MODEL. An NTRIP caster is given as the source of corrections")
                         .arg(match.captured())};
    }
    if (trimmed != text.trimmed())
        return Error{Tr::tr("there is no such file, and a source takes no user and password")};
    return namesSerialPort(trimmed) ? Source{Kind::Serial, trimmed} : Source{Kind::File, text};
}

bool Source::isSameFileAs(const QString &path) const
{
    if (kind == Kind::Tcp || kind == Kind::Simulator)
        return false;
    if (isJoinedLog(*this)) {
        const Result<QStringList> files = filesOf(*this, std::numeric_limits<int>::max());
        return files && std::ranges::any_of(*files, [&path](const QString &file) {
                   return isRegularFile(file) && Source{Kind::File, file}.isSameFileAs(path);
               });
    }
    const bool isStandardOutput = path.isEmpty() || path == u"-";
    const std::filesystem::path from =
        nativePath(kind == Kind::StandardInput ? "/dev/stdin" : location);
    const std::filesystem::path to = nativePath(isStandardOutput ? "/dev/stdout" : path);
    std::error_code ignored;
    if (kind != Kind::Serial)
        return is_regular_file(to, ignored) && equivalent(from, to, ignored);
    // equivalent() does not compare devices.
    return !isStandardOutput && exists(to, ignored)
           && canonical(from, ignored) == canonical(to, ignored);
}

} // namespace Binnacle
