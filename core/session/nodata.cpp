#include "core/session/nodata.h"

#include "core/session/linkstatus.h"
#include "core/wire/tr.h"

namespace Binnacle {

QString whyNoData(const Source &source, qint64 bytes, const QString &guess)
{
    using Phase = LinkStatus::Phase;
    const QString name =
        source.kind == Source::Kind::StandardInput ? Tr::tr("standard input") : source.toString();
    if (source.isLive())
        return QStringLiteral("%1: %2").arg(
            name, LinkStatus{bytes == 0 ? Phase::NoData : Phase::Unreadable}.advice());
    if (!guess.isEmpty() && source.family == nullptr)
        return Tr::tr("no receiver data in %1: %2").arg(name, guess);
    if (bytes == 0)
        return Tr::tr("no receiver data in %1: it is empty").arg(name);
    if (source.family != nullptr)
        return Tr::tr("no receiver data in %1: none of its %2 bytes is %3")
            .arg(name, QString::number(bytes), source.family->title);
    return Tr::tr("no receiver data in %1: its %2 bytes hold no packet of any known protocol")
        .arg(name, QString::number(bytes));
}

} // namespace Binnacle
