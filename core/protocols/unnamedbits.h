#pragma once

#include "core/base/tr.h"
#include "core/model/health.h"

namespace Binnacle {

// A status bit that no manual explains may well be an alarm.
inline void reportUnnamedBits(int bits, Health &health)
{
    static const QString topic = Tr::tr("Status bits");
    if (bits == 0) {
        health.withdraw(topic);
        return;
    }
    health.report(topic, Severity::Warning,
                  Tr::tr("status bits %1 are set, which have no known meaning")
                      .arg(QString::asprintf("0x%02X", bits)));
}

} // namespace Binnacle
