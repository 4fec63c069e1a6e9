#pragma once

#include "core/protocols/tsip/tsipsettings.h"

// The kinds of row in the table of settings. Each takes a function that finds its field.
namespace Binnacle::Tsip::Rows {

using Kind = SettingInfo::Kind;
using Value = std::optional<SettingValue>;

template <class Part, class Owner, class T>
auto at(Part Configuration::*part, T Owner::*member)
{
    return [=](Configuration &all) -> T & { return all.*part.*member; };
}

template <class Place>
using FieldAt = std::remove_reference_t<std::invoke_result_t<Place, Configuration &>>;

template <class Place>
SettingRow flag(Block block, Place place, FieldAt<Place> off = 0, FieldAt<Place> on = 1)
{
    return {{.name = {}, .kind = Kind::Flag},
            block,
            [=](Configuration &all) -> Value { return place(all) != off; },
            [=](Configuration &all, const SettingValue &value) {
                place(all) = std::get<bool>(value) ? on : off;
            }};
}

template <class Place>
SettingRow number(Block block, Place place, Range range, const QString &unit = {})
{
    constexpr bool IsReal = std::is_floating_point_v<FieldAt<Place>>;
    return {{.name = {},
             .kind = IsReal ? Kind::Number : Kind::Integer,
             .unit = unit,
             .ranges = {range},
             .tolerance = IsReal ? 0.01 : 0},
            block,
            // Further digits are those of the float.
            [=](Configuration &all) -> Value { return std::round(place(all) * 100.) / 100; },
            [=](Configuration &all, const SettingValue &value) {
                place(all) = static_cast<FieldAt<Place>>(std::get<double>(value));
            }};
}

struct Option
{
    int code;
    SettingValue value;
    QString title;
};

// Of options with the same value, the first is the one that is sent.
inline SettingRow coded(Block block, const std::function<int(Configuration &)> &get,
                        const std::function<void(Configuration &, int)> &set,
                        const std::vector<Option> &options)
{
    SettingRow row{{.name = {}, .kind = Kind::Choice}, block};
    for (const Option &option : options) {
        if (std::ranges::count(row.info.choices, option.value) == 0) {
            row.info.choices.push_back(option.value);
            row.info.choiceTitles << option.title;
        }
    }
    row.get = [=](Configuration &all) {
        const auto found = std::ranges::find(options, get(all), &Option::code);
        return found != options.end() ? Value(found->value) : std::nullopt;
    };
    row.set = [=](Configuration &all, const SettingValue &value) {
        if (const auto found = std::ranges::find(options, value, &Option::value);
            found != options.end())
            set(all, found->code);
    };
    return row;
}

template <class Place>
SettingRow choice(Block block, Place place, const std::vector<Option> &options)
{
    return coded(
        block, place,
        [=](Configuration &all, int code) { place(all) = static_cast<FieldAt<Place>>(code); },
        options);
}

// Bit i of an option's code is switch i.
inline SettingRow protocols(Block block, PortValues Configuration::*port,
                            std::array<bool PortValues::*, 3> switches,
                            const std::vector<Option> &options)
{
    const auto get = [=](Configuration &all) {
        int code = 0;
        for (std::size_t i = 0; i < switches.size(); ++i)
            code |= all.*port.*switches.at(i) ? 1 << i : 0;
        return code;
    };
    const auto set = [=](Configuration &all, int code) {
        for (std::size_t i = 0; i < switches.size(); ++i)
            all.*port.*switches.at(i) = (code >> i & 1) != 0;
    };
    return coded(block, get, set, options);
}

// `name` is that of the baud or of the framing.
inline SettingRow linePart(Block block, PortValues Configuration::*port, const QString &name)
{
    const bool isBaud = name == SettingName::Baud;
    SettingRow row{{.name = {}, .kind = Kind::Choice}, block};
    if (isBaud) {
        for (const Label &baud : PortValues::Bauds)
            row.info.choices.emplace_back(QByteArray(baud.text).toDouble());
        row.info.unit = " baud";
    } else {
        // TSIP needs 8 bits, so only the other port may have 7.
        for (int bits = 8; bits >= (block == Block::Line ? 8 : 7); --bits) {
            for (const int stopBits : {1, 2}) {
                for (const Parity parity : {Parity::None, Parity::Odd, Parity::Even})
                    row.info.choices.emplace_back(
                        LineSettings{9600, bits, parity, stopBits}.framing());
            }
        }
    }
    // Either part may have a code with no name, which must not affect the other.
    const auto withPartOf = [isBaud](const CodedLine &source, const CodedLine &rest) {
        const CodedLine &speed = isBaud ? source : rest;
        const CodedLine &bits = isBaud ? rest : source;
        return CodedLine{speed.inputBaud, speed.outputBaud, bits.dataBits, bits.parity,
                         bits.stopBits};
    };
    row.get = [=](Configuration &all) -> Value {
        const std::optional<LineSettings> line =
            withPartOf(all.*port, PortValues()).decoded(PortValues::Coding);
        if (!line)
            return std::nullopt;
        return isBaud ? SettingValue(static_cast<double>(line->baud)) : line->framing();
    };
    row.set = [=](Configuration &all, const SettingValue &value) {
        PortValues wanted;
        wanted.setLine(Settings{{name, value}}.appliedTo({}));
        static_cast<CodedLine &>(all.*port) = withPartOf(wanted, all.*port);
    };
    return row;
}

inline SettingRow satellites(Block block, quint32 Configuration::*bits)
{
    return {{.name = {}, .kind = Kind::Satellites},
            block,
            [=](Configuration &all) -> Value { return satellitesToText(all.*bits); },
            [=](Configuration &all, const SettingValue &value) {
                all.*bits = satellitesFromText(settingToText(value)).value_or(all.*bits);
            }};
}

} // namespace Binnacle::Tsip::Rows
