#include "core/compat/protocols/trimble4000/settingrows.h"

#include "core/base/tr.h"
#include "core/compat/protocols/encodecommands.h"

namespace Binnacle::Trimble4000 {

namespace {

SettingRow::Source sourceOf(SettingPacket key)
{
    using Source = SettingRow::Source;
    static const std::map<SettingPacket, Source> sources{
        {SettingPacket::Antenna, Source::Serial},
        {SettingPacket::Satellites, Source::Flags},
        {SettingPacket::Reference, Source::Reference},
        {SettingPacket::DatumAndZone, Source::Local},
        {SettingPacket::UserDatum, Source::UserDatum}};
    return sources.contains(key) ? sources.at(key) : Source::Options;
}

SettingRow releasedRow(const CollectorTable::Row &row)
{
    SettingRow released{row.info, {}, {}, sourceOf(row.packet), portOf(row.packet).value_or(0)};
    // The commands for satellites need the controls as they were.
    if (row.packet != SettingPacket::Satellites)
        released.put = row.field.set;
    if (const auto &commands = settingTable().packet(row.packet).commands) {
        released.commands = [&row, &commands](Controls &controls, const Settings &changes) {
            CollectorTable::Change change{settingTable().changed(controls, changes), controls};
            for (const Setting &setting : changes) {
                if (settingTable().row(setting.name).packet == row.packet)
                    change.settings.set(setting.name, setting.value);
            }
            return encodeCommands(commands(change));
        };
    }
    return released;
}

void addPart(RowList &list, void (*add)(Builder &))
{
    Builder builder;
    add(builder);
    for (const CollectorTable::Row &row : builder.finish({}, {}).rows)
        list.rows.push_back(rowOf(row.info.name));
}

} // namespace

const std::vector<SettingRow> &settingRows()
{
    static const std::vector<SettingRow> rows = [] {
        std::vector<SettingRow> all;
        std::ranges::transform(settingTable().rows, std::back_inserter(all), releasedRow);
        return all;
    }();
    return rows;
}

const SettingRow &rowOf(const QString &name)
{
    return *std::ranges::find(settingRows(), name,
                              [](const SettingRow &row) { return row.info.name; });
}

void addRtcmRows(RowList &list)
{
    addPart(list, addRtcm);
}

void addPortRows(RowList &list)
{
    addPart(list, addPorts);
}

void addOutputRows(RowList &list)
{
    addPart(list, addOutputs);
}

void RowList::heading(SettingPage page, const QString &group, SettingRow::Commands commands,
                      SettingRow::Source source)
{
    m_pattern = {{.name = {}, .page = page, .group = group}, {}, std::move(commands), source};
}

SettingRow &RowList::add(SettingInfo info, const QString &title, const QString &explanation,
                         const SettingValue &factoryValue, SettingRow::Put put, bool isRead)
{
    info.page = m_pattern.info.page;
    info.group = m_pattern.info.group;
    info.title = title;
    info.explanation = Tr::tr("%1.").arg(explanation);
    info.factoryValue = factoryValue;
    info.canBeRead = isRead;
    return rows.emplace_back(
        SettingRow{std::move(info), std::move(put), m_pattern.commands, m_pattern.source});
}

SettingInfo RowList::choice(const QString &name, const Choices &choices)
{
    SettingInfo info{name, SettingInfo::Kind::Choice};
    for (const auto &[value, title] : choices) {
        info.choices.push_back(value);
        info.choiceTitles << title;
    }
    return info;
}

SettingInfo RowList::number(const QString &name, Range range, const QString &unit, double tolerance)
{
    return {.name = name, .unit = unit, .ranges = {range}, .tolerance = tolerance};
}

SettingInfo RowList::integer(const QString &name, Range range, const QString &unit)
{
    return {name, SettingInfo::Kind::Integer, unit, {range}};
}

} // namespace Binnacle::Trimble4000
