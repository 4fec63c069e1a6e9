#pragma once

#include "core/model/settinginfo.h"

#include <functional>

namespace Binnacle {

// How a setting is typed and compared, where its kind does not say all. A member that is null or
// empty leaves that to the kind.
struct TextForm
{
    // The value in its usual spelling. Empty if the text is to be read by the setting's kind.
    std::function<Result<std::optional<SettingValue>>(const QString &)> read{};
    std::function<bool(const SettingValue &)> isAllowed{};
    std::function<bool(const SettingValue &, const SettingValue &, double tolerance)> areSame{};
    std::function<QString()> allowedValues{};
};

} // namespace Binnacle
