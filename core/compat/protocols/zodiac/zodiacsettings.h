#pragma once

#include "core/protocols/stocksettings.h"
#include "core/protocols/zodiac/zodiacmodels.h"
#include "core/protocols/zodiac/zodiacsettingtable.h"

namespace Binnacle::Zodiac {

// Where report 1012 has a setting.
struct Slot
{
    std::function<SettingValue(UserSettings)> get{};
    std::function<void(UserSettings &, const SettingValue &)> put{};
};

struct SettingRow
{
    SettingInfo info;
    Carrier carrier;
    Slot slot{}; // empty if 1012 lacks it
    Boards boards = Boards::All;
    QByteArray subject{}; // the report, sentence or user datum that it is about
    int size = 0; // of that report or sentence, in bytes
    double changesPerSecond = 0; // of that report
};

const std::vector<SettingRow> &settingRows();
// The name has to be one of theirs.
const SettingRow &settingRow(const QString &name);
// The rows for ports and rates.
std::vector<SettingRow> outputRows();

} // namespace Binnacle::Zodiac
