#include "widgets/dialogs/familydialogs.h"

namespace Binnacle {

const std::vector<FamilyDialog> &familyDialogs()
{
    static const std::vector<FamilyDialog> all{};
    return all;
}

} // namespace Binnacle
