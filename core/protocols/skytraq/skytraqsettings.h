#pragma once

#include "core/protocols/skytraq/skytraqcommands.h"
#include "core/protocols/stocksettings.h"

namespace Binnacle::SkyTraq {

inline const QString UserDatumName = QStringLiteral("user-datum");
inline const QString UpdateRateName = QStringLiteral("update-rate");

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
std::vector<SettingInfo> settingInfos();

// The settings that a report gives, or that a command carries several of and no report may give.
// The datum is the interpreter's own business.
Settings settingsIn(const Packet &packet);

double outputLoad(const Settings &settings);

} // namespace Binnacle::SkyTraq
