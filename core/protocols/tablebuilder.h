#pragma once

#include "core/protocols/settingfields.h"
#include "core/protocols/stocksettings.h"

namespace Binnacle {

// Adds rows to a table, under the heading last given. A row's factory value is what a new `Values`
// holds in its place.
template <class Values, class Key>
class TableBuilder
{
public:
    using Table = SettingTable<Values, Key>;
    using Row = typename Table::Row;
    using Field = SettingField<Values>;
    using Kind = SettingInfo::Kind;

    struct Precision
    {
        std::optional<int> decimals; // to which it is read
        double tolerance = 0; // how far the receiver's rounding may move it
    };

    void heading(const Stock::Group &group) { m_group = group; }

    Row &flag(Key packet, const Stock::Wording &words, auto place)
    {
        return flag(packet, words, place, false, true);
    }
    template <class Place>
    Row &flag(Key packet, const Stock::Wording &words, Place place,
              Fields::TypeAt<Values, Place> off, Fields::TypeAt<Values, Place> on)
    {
        return add(packet, words, {.name = {}, .kind = Kind::Flag},
                   Fields::flag<Values>(place, off, on));
    }
    // For a bit that turns something off.
    Row &invertedFlag(Key packet, const Stock::Wording &words, auto place)
    {
        return flag(packet, words, place, true, false);
    }
    Row &integer(Key packet, const Stock::Wording &words, auto place, Range range,
                 const QString &unit = {})
    {
        return add(packet, words, {{}, Kind::Integer, unit, {range}},
                   Fields::number<Values>(place));
    }
    Row &number(Key packet, const Stock::Wording &words, auto place, Range range,
                const QString &unit, Precision precision)
    {
        return add(packet, words, {{}, Kind::Number, unit, {range}, {}, precision.tolerance},
                   Fields::number<Values>(place, precision.decimals));
    }
    Row &choice(Key packet, const Stock::Wording &words, auto place, const Fields::Options &options)
    {
        return add(packet, words, Fields::choiceOf(options),
                   Fields::choice<Values>(place, options));
    }
    Row &satellites(Key packet, const Stock::Wording &words, auto place)
    {
        return add(packet, words, {.name = {}, .kind = Kind::Satellites},
                   Fields::satellites<Values>(place));
    }
    Row &text(Key packet, const Stock::Wording &words, auto place, Range lengths)
    {
        return add(packet, words, {{}, Kind::Text, {}, {lengths}}, Fields::text<Values>(place));
    }

    // For any other kind: `info` has the values that are allowed.
    Row &add(Key packet, const Stock::Wording &words, SettingInfo info, Field field = {})
    {
        return add(packet, m_group.describe(words, std::move(info)), std::move(field));
    }
    // For a whole description, such as a stock one, which has its own heading.
    Row &add(Key packet, SettingInfo info, Field field = {})
    {
        if (field.get)
            info.factoryValue = field.get(m_factory).value_or(info.factoryValue);
        return m_rows.emplace_back(Row{std::move(info), packet, std::move(field)});
    }

    Table finish(std::vector<typename Table::Entry> packets, decltype(Table::take) take)
    {
        return {std::move(m_rows), std::move(packets), std::move(take)};
    }

private:
    Values m_factory{};
    Stock::Group m_group{};
    std::vector<Row> m_rows;
};

} // namespace Binnacle
