#pragma once

#include "core/model/receiverstate.h"
#include "core/scripts/scriptresult.h"
#include "core/wire/fieldtree.h"

// Whether what a receiver reports meets a condition.
namespace Binnacle {

struct Judgement
{
    enum class Verdict { Unknown, Unmet, Met };

    Verdict verdict = Verdict::Unknown;
    Measured measured{}; // with Unknown, perhaps why

    static Judgement of(bool isMet, Measured measured)
    {
        return {isMet ? Verdict::Met : Verdict::Unmet, std::move(measured)};
    }
};

// Values are taken from `all`, which has the datum and the unit of levels right. They count only as
// far as `fresh`, which knows nothing but the latest packets, has them too.
struct Evidence
{
    ReceiverState all;
    ReceiverState fresh;
};

Judgement judge(const FixCondition &condition, const Evidence &evidence);
Judgement judge(const SatelliteCondition &condition, const Evidence &evidence);
Judgement judge(const DopCondition &condition, const Evidence &evidence);
Judgement judge(const PositionCondition &condition, const Evidence &evidence);
Judgement judge(const AntennaCondition &condition, const Evidence &evidence);
Judgement judge(const NoAlarmCondition &condition, const Evidence &evidence);
Judgement judge(const IdentityCondition &condition, const Identity &identity, const Family &family);
Judgement judge(const MessageCondition &condition, const StoredPacket &packet);

// These fail, whatever the value is, if the comparison does not suit the setting or the field.
Result<Judgement> judge(const Comparison &comparison, const SettingInfo &info,
                        const SettingValue &value);
Result<Judgement> judge(const Comparison &comparison, const FieldNode &node);

} // namespace Binnacle
