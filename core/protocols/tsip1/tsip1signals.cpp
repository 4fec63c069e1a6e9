#include "core/protocols/tsip1/tsip1signals.h"

namespace Binnacle::Tsip1 {

QList<Constellation> constellationsOf(quint32 mask)
{
    QList<Constellation> list;
    for (const SignalType &signal : SignalTypes) {
        if ((mask & signal.bit()) != 0 && !list.contains(signal.constellation))
            list << signal.constellation;
    }
    return list;
}

quint32 withConstellations(quint32 mask, const QList<Constellation> &wanted)
{
    const QList<Constellation> present = constellationsOf(mask);
    for (const SignalType &signal : SignalTypes) {
        if (!wanted.contains(signal.constellation))
            mask &= ~signal.bit();
        else if (signal.isUsual && !present.contains(signal.constellation))
            mask |= signal.bit();
    }
    return mask;
}

} // namespace Binnacle::Tsip1
