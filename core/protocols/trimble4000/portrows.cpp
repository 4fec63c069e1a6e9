#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingparts.h"

// The speeds, framings and flow control of the ports.
namespace Binnacle::Trimble4000 {

namespace {

SettingPacket packetOfPort(int port)
{
    return static_cast<SettingPacket>(static_cast<int>(SettingPacket::PortInUse) + port);
}

// The shorter form of the command leaves the flow control alone.
void makeSetFlow(Builder::Row &row, int port)
{
    row.field.set = [port, set = row.field.set](Controls &c, const SettingValue &value) {
        c.port(port).setsFlow = true;
        set(c, value);
    };
}

void addPort(Builder &t, int port)
{
    const bool isOurs = port == Controls::PortInUse;
    const SettingPacket key = packetOfPort(port);
    const auto inPort = [port](auto part) {
        return Fields::at([port](Controls &c) -> SetPort & { return c.port(port); }, part);
    };
    const auto words = [isOurs, port](const QString &name, const QString &title) {
        if (isOurs)
            return worded(name, title, Tr::tr("Binnacle follows the change"));
        return worded(
            QStringLiteral("port%1-%2").arg(port).arg(name), title,
            Tr::tr("This port's other settings are sent too, as last sent or else as 9600 8O1"));
    };
    t.heading({SettingPage::Ports, isOurs ? Tr::tr("Port in use") : Tr::tr("Port %1").arg(port)});

    // The data collector format is not offered at the lowest speed.
    Fields::Options speeds;
    for (const Label &each : std::span(SetPort::BaudLabels).subspan(isOurs ? 1 : 0))
        speeds.emplace_back(each.value, static_cast<double>(each.value));
    t.choice(key, words(SettingName::Baud, Tr::tr("Baud rate")),
             Fields::at(inPort(&SetPort::line), &LineSettings::baud), speeds);

    SettingInfo framings{{}, SettingInfo::Kind::Choice};
    framings.choices = {"8O1", "8N1", "8E1", "8N2"};
    if (port != 1)
        framings.choices.insert(framings.choices.end(), {"8O2", "8E2"});
    t.add(key, words(SettingName::Framing, Tr::tr("Data bits, parity and stop bits")), framings,
          {[port](Controls &c) { return c.port(port).line.framing(); },
           [port](Controls &c, const SettingValue &value) {
               LineSettings &line = c.port(port).line;
               line = Settings{{SettingName::Framing, value}}.appliedTo(line);
           }});

    if (port != 2 && port != 4)
        return;
    makeSetFlow(t.choice(key, words("flow-control", Tr::tr("Flow control")), inPort(&SetPort::flow),
                         {{SetPort::Flow::None, "none", Tr::tr("None")},
                          {SetPort::Flow::XonXoff, "xon-xoff", Tr::tr("XON/XOFF")},
                          {SetPort::Flow::Cts, "cts", Tr::tr("Clear-to-send line")}}),
                port);
    makeSetFlow(t.number(key, words("cts-delay", Tr::tr("Wait after clear-to-send")),
                         inPort(&SetPort::ctsDelay), {0, 9.9}, " s", {1, 0.051}),
                port);
}

} // namespace

std::optional<int> portOf(SettingPacket key)
{
    const int port = static_cast<int>(key) - static_cast<int>(SettingPacket::PortInUse);
    return port >= 0 ? std::optional(port) : std::nullopt;
}

void addPorts(Builder &t)
{
    for (int port = Controls::PortInUse; port <= SerialPorts; ++port)
        addPort(t, port);
}

Entries portPackets()
{
    Entries entries;
    for (int port = Controls::PortInUse; port <= SerialPorts; ++port) {
        const auto command = [port](const CollectorTable::Change &change) {
            const Controls &wanted = change.wanted;
            return wanted.ports.at(static_cast<std::size_t>(wanted.portOf(port) - 1));
        };
        entries.push_back({packetOfPort(port), {}, oneCommand(command)});
    }
    return entries;
}

} // namespace Binnacle::Trimble4000
