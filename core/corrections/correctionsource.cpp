#include "core/corrections/correctionsource.h"

#include "core/base/tr.h"
#include "core/source/source.h"

#include <QRegularExpression>
#include <QUrl>

namespace Binnacle {

namespace {

constexpr int UsualNtripPort = 2101;

bool isSerialDevice(const QString &text)
{
    const Result<Source> source = Source::parse(text);
    return source && source->kind == Source::Kind::Serial;
}

// `rest` is what follows "ntrip://".
Result<CorrectionSource> parseCaster(const QString &rest)
{
    // People paste passwords with @, / and # in them, which QUrl would take for the address.
    const qsizetype at = rest.lastIndexOf(u'@');
    const QString credentials = at < 0 ? QString() : rest.left(at);
    const QUrl url(QStringLiteral("ntrip://") + rest.mid(at + 1), QUrl::StrictMode);
    const int port = url.port(UsualNtripPort);
    static const QRegularExpression mountPath(QStringLiteral(R"(\A(/[!-~]{0,100})?\z)"));
    if (!url.isValid() || url.host().isEmpty() || port <= 0 || url.hasQuery() || url.hasFragment()
        || !mountPath.match(url.path()).hasMatch()) {
        return Error{Tr::tr("write a caster as ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT, with a "
                            "port of 1 to 65535")};
    }
    return CorrectionSource{
        .kind = CorrectionSource::Kind::Ntrip,
        .location = url.host(),
        .port = static_cast<quint16>(port),
        .mountpoint = url.path().mid(1),
        .user = QUrl::fromPercentEncoding(credentials.section(u':', 0, 0).toUtf8()),
        .password = QUrl::fromPercentEncoding(credentials.section(u':', 1).toUtf8())};
}

} // namespace

QString CorrectionSource::authority() const
{
    return Source{Source::Kind::Tcp, location, port}.toString().section(QStringLiteral("//"), 1);
}

QString CorrectionSource::toString() const
{
    if (kind == Kind::Serial)
        return location;
    return kind == Kind::Tcp ? QStringLiteral("tcp://") + authority()
                             : QStringLiteral("ntrip://%1/%2").arg(authority(), mountpoint);
}

Result<CorrectionSource> CorrectionSource::parse(const QString &text)
{
    const QString trimmed = text.trimmed();
    if (const QLatin1String scheme("ntrip://"); trimmed.startsWith(scheme, Qt::CaseInsensitive))
        return parseCaster(trimmed.mid(scheme.size()));
    if (trimmed.startsWith(u"tcp:", Qt::CaseInsensitive)) {
        const Result<Source> source = Source::parse(trimmed);
        if (!source || trimmed.contains(u'@'))
            return Error{Tr::tr("write tcp://HOST:PORT, with no user and a port of 1 to 65535")};
        return CorrectionSource{Kind::Tcp, source->location, source->port};
    }
    if (isSerialDevice(trimmed))
        return CorrectionSource{Kind::Serial, trimmed};
    return Error{Tr::tr("corrections come from a serial device, tcp://HOST:PORT or "
                        "ntrip://HOST[:PORT]/MOUNT")};
}

std::optional<Error> CorrectionOptions::check() const
{
    if (handOn == HandOn::SecondPort && !isSerialDevice(device))
        return Error{Tr::tr("the second port has to be a serial device, such as /dev/ttyUSB1")};
    if (source.user.contains(u':'))
        return Error{Tr::tr("a user name cannot contain a colon")};
    if (sendsPosition && source.kind != CorrectionSource::Kind::Ntrip)
        return Error{Tr::tr("only an NTRIP caster takes the receiver's position")};
    return std::nullopt;
}

} // namespace Binnacle
