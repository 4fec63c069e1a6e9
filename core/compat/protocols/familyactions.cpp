#include "core/protocols/skytraq/skytraqactions.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/tsip/tsipactions.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsipsurveyaids.h"
#include "core/protocols/zodiac/zodiacactions.h"
#include "core/protocols/zodiac/zodiacfamily.h"

namespace Binnacle {

Result<QList<QByteArray>> SkyTraq::commandsForAction(Action action, const Whereabouts &whereabouts)
{
    return family().commandsFor(action, whereabouts);
}

Result<QList<QByteArray>> Tsip::commandsForAction(Action action, const Whereabouts &whereabouts)
{
    return family().commandsFor(action, whereabouts);
}

Result<QList<QByteArray>> Zodiac::commandsForAction(Action action, const Whereabouts &whereabouts)
{
    return family().commandsFor(action, whereabouts);
}

Result<PositionChange> Tsip::accuratePosition(const Geodetic &position, const Settings &known)
{
    return family().accuratePosition(position, known);
}

} // namespace Binnacle
