#include "core/protocols/capabilities.h"

#include "core/base/tr.h"

namespace Binnacle {

QString Capabilities::whyNot(const QString &what) const
{
    return Tr::tr("this receiver (%1) is not known to take %2").arg(model, what);
}

std::optional<QString> Capabilities::whyNotAt(int baud) const
{
    if (!speeds.isSet() || speeds.contains(baud))
        return std::nullopt;
    return whyNot(
        Tr::tr("%1 baud; use %2 to %3").arg(baud).arg(speeds.minimum).arg(speeds.maximum));
}

std::optional<QString> reasonFor(const Capabilities::Reasons &reasons, const QString &name)
{
    const auto found = reasons.find(name);
    return found != reasons.end() ? std::optional(*found) : std::nullopt;
}

} // namespace Binnacle
