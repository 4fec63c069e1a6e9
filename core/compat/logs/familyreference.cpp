#include "core/logs/messagereference.h"

namespace Binnacle {

QString messageReference(const Family &family)
{
    return messageReference(Protocol{family.name, family.title, family.framing, family.messages});
}

} // namespace Binnacle
