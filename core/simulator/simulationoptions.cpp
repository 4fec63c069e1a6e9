#include "core/simulator/simulationoptions.h"

#include "core/base/tr.h"

namespace Binnacle {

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

} // namespace Binnacle
