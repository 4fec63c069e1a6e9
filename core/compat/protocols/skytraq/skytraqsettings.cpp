#include "core/compat/protocols/skytraq/skytraqsettings.h"

#include "core/compat/protocols/encodecommands.h"
#include "core/protocols/families.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/wire/splitter.h"

namespace Binnacle::SkyTraq {

namespace {

SettingCommand commandOf(const SettingTable<PacketValues, SettingPacket>::Entry &entry)
{
    SettingCommand command;
    for (const auto &row : settingTable().rows) {
        if (row.packet == entry.key)
            command.settings.push_back(row.info);
    }
    command.frameFor = [&entry](const Wanted &wanted) {
        return encodeCommands(
                   entry.commands({settingTable().changed({wanted.generation}, wanted.values),
                                   {},
                                   wanted.changes,
                                   wanted.storage == Storage::Flash}))
            .front();
    };
    for (const StoredPacket &query :
         splitAll(catalogFor(&family()), Direction::Command, entry.query))
        command.query = query.type->info;
    return command;
}

} // namespace

int Wanted::integer(const QString &name) const
{
    return static_cast<int>(values.number(name).value_or(values.flag(name) == true ? 1 : 0));
}

bool SettingCommand::carriesAnyOf(const QStringList &names) const
{
    return std::ranges::any_of(
        settings, [&names](const SettingInfo &info) { return names.contains(info.name); });
}

const std::vector<SettingCommand> &settingCommands()
{
    static const std::vector<SettingCommand> commands = [] {
        std::vector<SettingCommand> all;
        std::ranges::transform(settingTable().packets, std::back_inserter(all), commandOf);
        return all;
    }();
    return commands;
}

} // namespace Binnacle::SkyTraq
