#include "core/simulator/simulationoptions.h"

#include "core/base/quantity.h"
#include "core/base/tr.h"

#include <cmath>

namespace Binnacle {

namespace {

std::optional<Instant> instantFromText(const QString &text)
{
    constexpr double LatestSecond = 1e9;
    const Result<std::optional<double>> seconds = TypedQuantity{QStringLiteral("s")}.read(text);
    if (!seconds || !*seconds || !(**seconds >= 0 && **seconds <= LatestSecond))
        return std::nullopt;
    return Instant(std::llround(**seconds * 1000));
}

} // namespace

QStringList faultNames()
{
    return {"silent",
            "line-noise",
            "lost-bytes",
            "refusing-commands",
            "week-rollover",
            "antenna-fault",
            "ack-without-baud-change",
            "baud-change-without-ack",
            "unhealthy-satellites"};
}

Result<Fault> faultFromName(const QString &name)
{
    const QStringList names = faultNames();
    const QString wanted = name.trimmed().toLower().replace(u' ', u'-').replace(u'_', u'-');
    const QStringList matches = names.filter(wanted);
    if (wanted.size() < 4 || matches.size() != 1)
        return Error{Tr::tr("there is no fault “%1”; use %2").arg(name, names.join(u", "))};
    return static_cast<Fault>(names.indexOf(matches.first()));
}

Result<FaultWindow> faultWindowFromText(const QString &text)
{
    const Result<Fault> fault = faultFromName(text.section(u'@', 0, 0));
    if (!fault)
        return Error{fault.error()};
    const QStringList ends = text.section(u'@', 1).split(u'-');
    const std::optional<Instant> from = instantFromText(ends.first());
    const std::optional<Instant> until =
        ends.value(1).trimmed().isEmpty() ? Never : instantFromText(ends.at(1));
    if (ends.size() > 2 || !from || !until || *until <= *from) {
        return Error{Tr::tr("“%1” does not say when the fault begins and then ends; write it as "
                            "antenna-fault@60-120 or silent@5min-1h")
                         .arg(text.left(60))};
    }
    return FaultWindow{*fault, *from, *until};
}

} // namespace Binnacle
