#include "core/compat/protocols/zodiac/zodiacsettings.h"

namespace Binnacle::Zodiac {

namespace {

Slot slotOf(const ZodiacTable::Row &row)
{
    const QByteArray &queryFor1012 = settingTable().packet(Carrier::Mask).query;
    if (!row.info.canBeRead || settingTable().packet(row.packet).query != queryFor1012)
        return {};
    return {[&row](const UserSettings &user) {
                PacketValues values{user};
                return row.field.get(values).value_or(SettingValue());
            },
            [&row](UserSettings &user, const SettingValue &value) {
                PacketValues values{user};
                row.field.set(values, value);
                user = values.user;
            }};
}

SettingRow releasedRow(const ZodiacTable::Row &row)
{
    PeriodicOutput subject;
    if (row.packet == Carrier::ReportRate || row.packet == Carrier::SentenceRate)
        subject = outputOf(row.info.name);
    else if (row.packet == Carrier::UserDatum)
        subject.id = QByteArray::number(userDatumIndexOf(row.info.name));
    return {row.info,
            row.packet,
            slotOf(row),
            boardsWith(row.info.name),
            subject.id,
            subject.size,
            subject.changesPerSecond};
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

const SettingRow &settingRow(const QString &name)
{
    return *std::ranges::find(settingRows(), name,
                              [](const SettingRow &row) { return row.info.name; });
}

std::vector<SettingRow> outputRows()
{
    std::vector<SettingRow> rows = settingRows();
    std::erase_if(rows, [](const SettingRow &row) { return row.carrier < Carrier::ReportRate; });
    return rows;
}

} // namespace Binnacle::Zodiac
