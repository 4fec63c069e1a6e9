#pragma once

#include "core/protocols/skytraq/skytraqsettingtable.h"
#include "core/protocols/stocksettings.h"

namespace Binnacle::SkyTraq {

// What a command is made from.
struct Wanted
{
    Settings values; // every setting, as it is to be
    Settings changes;
    Storage storage;
    Generation generation;

    int integer(const QString &name) const;
};

// One command, and the settings that it carries.
struct SettingCommand
{
    std::vector<SettingInfo> settings;
    std::function<Result<QByteArray>(const Wanted &)> frameFor;
    // Null if nothing reads them. Its refusal means that the firmware lacks them.
    const MessageInfo *query = nullptr;

    bool carriesAnyOf(const QStringList &names) const;
};

const std::vector<SettingCommand> &settingCommands();

} // namespace Binnacle::SkyTraq
