#pragma once

#include "core/compat/protocols/tsip/tsipsettings.h"
#include "core/protocols/tsip/portfields.h"

// The kinds of row in the table of settings. Each takes a function that finds its field.
namespace Binnacle::Tsip::Rows {

using Kind = SettingInfo::Kind;
using Value = std::optional<SettingValue>;

template <class Part, class Owner, class T>
auto at(Part Configuration::*part, T Owner::*member)
{
    return Fields::at(part, member);
}

template <class Place>
using FieldAt = Fields::TypeAt<Configuration, Place>;

inline SettingRow rowWith(SettingInfo info, Block block, const TsipTable::Field &field)
{
    return {std::move(info), block, field.get, field.set};
}

template <class Place>
SettingRow flag(Block block, Place place, FieldAt<Place> off = 0, FieldAt<Place> on = 1)
{
    return rowWith({{}, Kind::Flag}, block, Fields::flag<Configuration>(place, off, on));
}

template <class Place>
SettingRow number(Block block, Place place, Range range, const QString &unit = {})
{
    constexpr bool IsReal = std::is_floating_point_v<FieldAt<Place>>;
    return rowWith(
        {{}, IsReal ? Kind::Number : Kind::Integer, unit, {range}, {}, IsReal ? 0.01 : 0}, block,
        Fields::number<Configuration>(place, 2));
}

struct Option
{
    int code;
    SettingValue value;
    QString title;
};

inline Fields::Options fieldOptions(const std::vector<Option> &options)
{
    Fields::Options converted;
    for (const Option &option : options)
        converted.emplace_back(option.code, option.value, option.title);
    return converted;
}

// Of options with the same value, the first is the one that is sent.
inline SettingRow coded(Block block, const std::function<int(Configuration &)> &get,
                        const std::function<void(Configuration &, int)> &set,
                        const std::vector<Option> &options)
{
    return rowWith(Fields::choiceOf(fieldOptions(options)), block,
                   Fields::coded<Configuration>(get, set, fieldOptions(options)));
}

template <class Place>
SettingRow choice(Block block, Place place, const std::vector<Option> &options)
{
    return rowWith(Fields::choiceOf(fieldOptions(options)), block,
                   Fields::choice<Configuration>(place, fieldOptions(options)));
}

// Bit i of an option's code is switch i.
inline SettingRow protocols(Block block, PortValues Configuration::*port,
                            std::array<bool PortValues::*, 3> switches,
                            const std::vector<Option> &options)
{
    return rowWith(Fields::choiceOf(fieldOptions(options)), block,
                   protocolsField(port, switches, fieldOptions(options)));
}

// `name` is that of the baud or of the framing.
inline SettingRow linePart(Block block, PortValues Configuration::*port, const QString &name)
{
    return rowWith(name == SettingName::Baud ? speedChoice() : framingChoice(block == Block::Line),
                   block, lineField(port, name));
}

inline SettingRow satellites(Block block, quint32 Configuration::*bits)
{
    return rowWith({{}, Kind::Satellites}, block, Fields::satellites<Configuration>(bits));
}

} // namespace Binnacle::Tsip::Rows
