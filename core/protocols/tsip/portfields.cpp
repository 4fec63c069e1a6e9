#include "core/protocols/tsip/portfields.h"

namespace Binnacle::Tsip {

SettingInfo speedChoice()
{
    SettingInfo info{{}, SettingInfo::Kind::Choice, " baud"};
    for (const Label &baud : PortValues::Bauds)
        info.choices.emplace_back(QByteArray(baud.text).toDouble());
    return info;
}

SettingInfo framingChoice(bool isPortInUse)
{
    SettingInfo info{{}, SettingInfo::Kind::Choice};
    for (int bits = 8; bits >= (isPortInUse ? 8 : 7); --bits) {
        for (const int stopBits : {1, 2}) {
            for (const Parity parity : {Parity::None, Parity::Odd, Parity::Even})
                info.choices.emplace_back(LineSettings{9600, bits, parity, stopBits}.framing());
        }
    }
    return info;
}

SettingField<Configuration> lineField(PortValues Configuration::*port, const QString &name)
{
    const bool isBaud = name == SettingName::Baud;
    // Either part may have a code with no name, which must not affect the other.
    const auto withPartOf = [isBaud](const CodedLine &source, const CodedLine &rest) {
        const CodedLine &speed = isBaud ? source : rest;
        const CodedLine &bits = isBaud ? rest : source;
        return CodedLine{speed.inputBaud, speed.outputBaud, bits.dataBits, bits.parity,
                         bits.stopBits};
    };
    const auto get = [=](Configuration &all) -> std::optional<SettingValue> {
        const std::optional<LineSettings> line =
            withPartOf(all.*port, PortValues()).decoded(PortValues::Coding);
        if (!line)
            return std::nullopt;
        return isBaud ? SettingValue(static_cast<double>(line->baud)) : line->framing();
    };
    const auto set = [=](Configuration &all, const SettingValue &value) {
        PortValues wanted;
        wanted.setLine(Settings{{name, value}}.appliedTo({}));
        static_cast<CodedLine &>(all.*port) = withPartOf(wanted, all.*port);
    };
    return {get, set};
}

SettingField<Configuration> protocolsField(PortValues Configuration::*port,
                                           std::array<bool PortValues::*, 3> switches,
                                           const Fields::Options &options)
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
    return Fields::coded<Configuration>(get, set, options);
}

} // namespace Binnacle::Tsip
