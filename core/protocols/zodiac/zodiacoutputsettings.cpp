#include "core/base/tr.h"
#include "core/protocols/zodiac/zodiacsettingparts.h"

// The settings of the ports, and of what is sent on them.
namespace Binnacle::Zodiac {

namespace {

// The firmware would mishandle the checksum of a request for 32768 s.
constexpr int LongestInterval = 32767;

using PortMember = PortParameters PortsInUse::*;

Builder::Field baudOf(PortMember port)
{
    return {[port](PacketValues &values) -> std::optional<SettingValue> {
                const std::optional<LineSettings> line = (values.ports.*port).line();
                return line ? std::optional(static_cast<double>(line->baud)) : std::nullopt;
            },
            [port](PacketValues &values, const SettingValue &value) {
                (values.ports.*port).baudCode =
                    PortParameters::of({static_cast<int>(std::get<double>(value))}).baudCode;
            }};
}

Builder::Field framingOf(PortMember port)
{
    return {[port](PacketValues &values) -> std::optional<SettingValue> {
                const std::optional<LineSettings> line = (values.ports.*port).line();
                return line ? std::optional(line->framing()) : std::nullopt;
            },
            [port](PacketValues &values, const SettingValue &value) {
                const auto bits = PortParameters::of(LineSettings().with({}, settingToText(value)));
                PortParameters &held = values.ports.*port;
                held.width = bits.width;
                held.stopBits = bits.stopBits;
                held.parity = bits.parity;
            }};
}

void addPorts(Builder &t)
{
    const SettingInfo framings{.name = {},
                               .kind = SettingInfo::Kind::Choice,
                               .choices = {"8N1", "8O1", "8E1", "8N2", "8O2", "8E2", "7N1", "7O1",
                                           "7E1", "7N2", "7O2", "7E2"}};
    const SettingInfo baud = Stock::baud(
        std::span(PortParameters::Bauds).subspan(1, PortParameters::SettableCodes - 1), 9600);
    const QString framing = Tr::tr("Data bits, parity and stop bits");

    t.heading(Stock::portInUse());
    t.add(Carrier::HostPort, baud, baudOf(&PortsInUse::host));
    t.add(Carrier::HostPort,
          {SettingName::Framing, framing, Tr::tr("Binary messages need all eight data bits.")},
          framings, framingOf(&PortsInUse::host));
    t.add(Carrier::Protocol,
          Stock::portInUse().choice({SettingName::Output, Tr::tr("Protocol"),
                                     Tr::tr("What the port sends and accepts; in NMEA only the "
                                            "rates of sentences can be set.")},
                                    {Stock::BinaryOutput, Stock::NmeaOutput}, Stock::BinaryOutput,
                                    {Tr::tr("Zodiac binary"), Tr::tr("NMEA")}));

    t.heading({SettingPage::Ports, Tr::tr("Auxiliary port, for corrections")});
    t.add(
        Carrier::AuxiliaryPort,
        {AuxiliaryBaudName, baud.title, Tr::tr("It has to be that of the source of corrections.")},
        baud, baudOf(&PortsInUse::auxiliary));
    t.add(Carrier::AuxiliaryPort,
          {AuxiliaryFramingName, framing,
           Tr::tr("They have to be those of the source of corrections.")},
          framings, framingOf(&PortsInUse::auxiliary));
}

struct ReportFacts
{
    const char *id;
    QString content;
    int words;
    SettingValue factory = 0.;
    double changesPerSecond = 0; // 0 for a report of status
};

const std::vector<ReportFacts> &reportFacts()
{
    static const std::vector<ReportFacts> all{
        {"1000", Tr::tr("Position and velocity"), 55, 1., 1},
        {"1001", Tr::tr("ECEF position"), 54, 0., 1},
        {"1002", Tr::tr("Channels and signal levels"), 51, 1., 1},
        {"1007", Tr::tr("Ranges and carrier phases"), 154, 0., 1},
        {"1009", Tr::tr("Short ECEF position"), 22, 0., 1},
        {"1102", Tr::tr("Raw measurements"), 253, 0., 1},
        {"1108", Tr::tr("Time of the next pulse"), 20, 0., 1},
        {"1003", Tr::tr("Satellites in view"), 51, OnChange, 1. / 30},
        {"1005", Tr::tr("Differential corrections"), 25},
        {"1011", Tr::tr("Firmware version"), 59, OnChange},
        {"1012", Tr::tr("Settings"), 22},
        {"1100", Tr::tr("Self-test results"), 20, OnChange},
        {"1110", Tr::tr("Oscillator parameters"), 22},
        {"1117", Tr::tr("Power saving"), 10},
        {"1130", Tr::tr("Port settings"), 21},
        {"1135", Tr::tr("Last EEPROM write"), 10, OnChange},
        {"1136", Tr::tr("EEPROM status"), 18},
    };
    return all;
}

void addRates(Builder &t)
{
    const Stock::Group navigation{SettingPage::Output, Tr::tr("Binary navigation reports")};
    const Stock::Group status{SettingPage::Output, Tr::tr("Binary status reports")};
    for (const ReportFacts &report : reportFacts()) {
        const Stock::Group &group = report.changesPerSecond > 0 ? navigation : status;
        t.add(Carrier::ReportRate,
              group.rate(report.id, report.content, LongestInterval, report.factory))
            .orChoice(OnChange, Tr::tr("when it changes"));
    }

    const Stock::Group sentences{SettingPage::Output, Tr::tr("NMEA sentences")};
    for (const auto &[id, factory] :
         {std::pair{"GGA", 1}, {"GSA", 1}, {"GSV", 2}, {"RMC", 1}, {"VTG", 0}})
        t.add(Carrier::SentenceRate, sentences.sentenceRate(id, LongestInterval, factory));
    t.add(Carrier::SentenceRate,
          sentences.rate("ZCH", Tr::tr("Channel status"), LongestInterval, 1.));
}

} // namespace

void addPortsAndRates(Builder &t)
{
    addPorts(t);
    addRates(t);
}

PeriodicOutput outputOf(const QString &name)
{
    constexpr int ChannelStatusSize = 73;
    const QByteArray id = name.section(u'-', -1).toUpper().toLatin1();
    for (const ReportFacts &report : reportFacts()) {
        if (id == report.id)
            return {id, 2 * report.words, report.changesPerSecond};
    }
    return {id, id == "ZCH" ? ChannelStatusSize : Stock::usualSentenceSize(id)};
}

double outputLoad(const Settings &settings)
{
    const Carrier sent = settings.text(SettingName::Output) == Stock::NmeaOutput
                             ? Carrier::SentenceRate
                             : Carrier::ReportRate;
    double load = 0;
    for (const Builder::Row &row : settingTable().rows) {
        if (row.packet != sent)
            continue;
        const PeriodicOutput output = outputOf(row.info.name);
        const SettingValue *given = settings.find(row.info.name);
        const double *interval =
            std::get_if<double>(given != nullptr ? given : &row.info.factoryValue);
        if (interval == nullptr)
            load += output.size * output.changesPerSecond;
        else if (*interval > 0)
            load += output.size / *interval;
    }
    return load;
}

} // namespace Binnacle::Zodiac
