#include "core/base/tr.h"
#include "core/protocols/trimble4000/settingrows.h"
#include "core/wire/codec.h"

// The speeds, framings and flow control of the ports.
namespace Binnacle::Trimble4000 {

namespace {

void addLineRows(RowList &list, int port)
{
    const bool isOurs = port == Controls::PortInUse;
    const QString prefix = isOurs ? QString() : QStringLiteral("port%1-").arg(port);
    const std::size_t first = list.rows.size();
    list.heading(SettingPage::Ports, isOurs ? Tr::tr("Port in use") : Tr::tr("Port %1").arg(port),
                 [port](Controls &c, const Settings &) { return Frames{encode(c.port(port))}; });
    const QString about =
        isOurs
            ? Tr::tr("Binnacle follows the change")
            : Tr::tr("The rest of this port's settings go along as last sent, or else as 9600 8O1");
    SettingInfo baud{prefix + SettingName::Baud, SettingInfo::Kind::Choice};
    // The data collector format is not offered at the lowest speed.
    for (const Label &each : std::span(SetPort::BaudLabels).subspan(isOurs ? 1 : 0))
        baud.choices.emplace_back(static_cast<double>(each.value));
    list.add(baud, Tr::tr("Speed"), about, 9600.,
             into([port](Controls & c) -> auto & { return c.port(port).line.baud; }), isOurs);
    SettingInfo bits{prefix + SettingName::Framing, SettingInfo::Kind::Choice};
    bits.choices = {"8O1", "8N1", "8E1", "8N2"};
    if (port != 1)
        bits.choices.insert(bits.choices.end(), {"8O2", "8E2"});
    list.add(
        bits, Tr::tr("Data bits, parity and stop bits"), about, "8O1",
        [port](Controls &c, const SettingValue &value) {
            LineSettings &line = c.port(port).line;
            line = Settings{{SettingName::Framing, value}}.appliedTo(line);
        },
        isOurs);
    if (port == 2 || port == 4) {
        list.add(RowList::choice(prefix + "flow-control", {{"none", Tr::tr("None")},
                                                           {"xon-xoff", Tr::tr("XON/XOFF")},
                                                           {"cts", Tr::tr("Clear-to-send line")}}),
                 Tr::tr("Flow control"), about, "none",
                 [port](Controls &c, const SettingValue &value) {
                     c.port(port).setsFlow = true;
                     c.port(port).flow = static_cast<SetPort::Flow>(
                         QStringList{"none", "xon-xoff", "cts"}.indexOf(settingToText(value)));
                 });
        list.add(RowList::number(prefix + "cts-delay", {0, 9.9}, " s", 0.051),
                 Tr::tr("Wait after clear-to-send"), about, 0.,
                 [port](Controls &c, const SettingValue &value) {
                     c.port(port).setsFlow = true;
                     c.port(port).ctsDelay = std::get<double>(value);
                 });
    }
    for (SettingRow &row : std::span(list.rows).subspan(first))
        row.port = port;
}

} // namespace

void addPortRows(RowList &list)
{
    for (int port = Controls::PortInUse; port <= SerialPorts; ++port)
        addLineRows(list, port);
}

} // namespace Binnacle::Trimble4000
