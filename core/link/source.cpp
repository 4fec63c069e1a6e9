#include "core/link/source.h"

#include "core/protocols/families.h"
#include "core/wire/tr.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

#include <filesystem>

namespace Binnacle {

namespace {

bool namesSerialPort(const QString &path)
{
    static const QRegularExpression windowsPort(QStringLiteral(R"(^COM\d+$)"));
    std::error_code error;
    const std::filesystem::file_status status =
        std::filesystem::status(path.toStdU16String(), error);
    if (!std::filesystem::exists(status))
        return path.startsWith(u"/dev/") || windowsPort.match(path).hasMatch();
    return std::filesystem::is_character_file(status) && path != u"/dev/null";
}

} // namespace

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
        return location;
    }
}

Result<Source> Source::parse(const QString &text)
{
    const QString trimmed = text.trimmed();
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
                Tr::tr("“%1” is no address; write tcp://HOST:PORT, with a port of 1 to 65535")
                    .arg(trimmed)};
        return Source{Kind::Tcp, url.host(), static_cast<quint16>(url.port())};
    }
    if (trimmed.startsWith(u"file://"))
        return Source{Kind::File, QUrl(trimmed).toLocalFile()};
    return namesSerialPort(trimmed) ? Source{Kind::Serial, trimmed} : Source{Kind::File, text};
}

bool Source::isSameFileAs(const QString &path) const
{
    if (kind == Kind::Tcp || kind == Kind::Simulator)
        return false;
    const bool isStandardOutput = path.isEmpty() || path == u"-";
    const QFileInfo from(kind == Kind::StandardInput ? "/dev/stdin" : location);
    const QFileInfo to(isStandardOutput ? "/dev/stdout" : path);
    std::error_code ignored;
    return kind == Kind::Serial
               ? !isStandardOutput && to.exists() && from == to
               : to.isFile()
                     && std::filesystem::equivalent(from.filesystemFilePath(),
                                                    to.filesystemFilePath(), ignored);
}

} // namespace Binnacle
