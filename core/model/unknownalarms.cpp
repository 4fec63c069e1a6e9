#include "core/model/unknownalarms.h"

#include "core/base/tr.h"

namespace Binnacle {

namespace {

const QString &topicOfUnknownAlarms()
{
    static const QString topic = Tr::tr("Alarm report");
    return topic;
}

} // namespace

void setAlarmsUnknown(Health &health, bool areUnknown)
{
    static const QString text = Tr::tr("not received, so the alarms are unknown");
    if (areUnknown)
        health.report(topicOfUnknownAlarms(), Severity::Normal, text);
    else
        health.withdraw(topicOfUnknownAlarms());
}

bool areAlarmsUnknown(const Health &health)
{
    return health.find(topicOfUnknownAlarms()) != nullptr;
}

} // namespace Binnacle
