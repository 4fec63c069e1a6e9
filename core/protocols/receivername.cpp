#include "core/protocols/receivername.h"

#include "core/protocols/families.h"

namespace Binnacle {

const Family *familyOfReceiver(const Identity &identity, const Family *spoken)
{
    const Family *named = findFamily(identity.family);
    return named != nullptr ? named : spoken;
}

QString receiverName(const Identity &identity, const Family *spoken)
{
    const Family *family = familyOfReceiver(identity, spoken);
    return identity.model.isEmpty() && family != nullptr ? family->title : identity.model;
}

} // namespace Binnacle
