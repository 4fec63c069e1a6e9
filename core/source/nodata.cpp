#include "core/source/nodata.h"

#include "core/base/tr.h"
#include "core/decoding/decoder.h"
#include "core/source/linkstatus.h"
#include "core/source/logfiles.h"

namespace Binnacle {

namespace {

QString nameInRefusal(const Source &source)
{
    if (!source.moreFiles.isEmpty())
        return shortNameOfLog(source);
    return source.kind == Source::Kind::StandardInput ? Tr::tr("standard input")
                                                      : source.toString();
}

} // namespace

QString whyNoData(const Source &source, const PacketCounts &counts, const QString &guess)
{
    if (!counts.hasOnlyWrongChecksums())
        return whyNoData(source, counts.bytes, guess);
    return Tr::tr("every checksum in %1 is wrong; to read it anyway, use --ignore-checksums, or "
                  "“Ignore checksums” in the window's connection options")
        .arg(nameInRefusal(source));
}

QString whyNoData(const Source &source, qint64 bytes, const QString &guess)
{
    using Phase = LinkStatus::Phase;
    const QString name = nameInRefusal(source);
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
