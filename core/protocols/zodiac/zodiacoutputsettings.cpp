#include "core/protocols/zodiac/zodiacsettings.h"

#include "core/base/tr.h"

namespace Binnacle::Zodiac {

namespace {

// The firmware would mishandle the checksum of a request for 32768 s.
constexpr int LongestInterval = 32767;

std::vector<SettingRow> portRows()
{
    const std::vector<SettingValue> framings{"8N1", "8O1", "8E1", "8N2", "8O2", "8E2",
                                             "7N1", "7O1", "7E1", "7N2", "7O2", "7E2"};
    const Stock::Group host = Stock::portInUse();
    const Stock::Group auxiliary{SettingPage::Ports, Tr::tr("Auxiliary port, for corrections")};
    const SettingInfo baud = Stock::baud(
        std::span(PortParameters::Bauds).subspan(1, PortParameters::SettableCodes - 1), 9600);
    SettingInfo auxiliaryBaud = auxiliary.choice(
        {AuxiliaryBaudName, baud.title, Tr::tr("It has to be that of the source of corrections.")},
        baud.choices, 9600.);
    auxiliaryBaud.unit = baud.unit;
    const QString framing = Tr::tr("Data bits, parity and stop bits");
    return {
        {baud, Carrier::HostPort},
        {host.choice(
             {SettingName::Framing, framing, Tr::tr("Binary messages need all eight data bits.")},
             framings, "8N1"),
         Carrier::HostPort},
        {host.choice({SettingName::Output, Tr::tr("Protocol"),
                      Tr::tr("What the port sends and takes; in NMEA only the rates of sentences "
                             "can be set.")},
                     {Stock::BinaryOutput, Stock::NmeaOutput}, Stock::BinaryOutput,
                     {Tr::tr("Zodiac binary"), Tr::tr("NMEA")}),
         Carrier::Protocol},
        {auxiliaryBaud, Carrier::AuxiliaryPort},
        {auxiliary.choice({AuxiliaryFramingName, framing,
                           Tr::tr("They have to be those of the source of corrections.")},
                          framings, "8N1"),
         Carrier::AuxiliaryPort},
    };
}

struct ReportFacts
{
    const char *id;
    QString content;
    int words;
    SettingValue factory = 0.;
    Boards boards = Boards::All;
};

SettingRow reportRow(const Stock::Group &group, const ReportFacts &report, double changesPerSecond)
{
    SettingInfo info = group.rate(report.id, report.content, LongestInterval, report.factory);
    info.choices.emplace_back(OnChange);
    info.choiceTitles << Tr::tr("when it changes");
    return {info,
            Carrier::ReportRate,
            {},
            report.boards,
            report.id,
            2 * report.words,
            changesPerSecond};
}

std::vector<SettingRow> reportRows()
{
    std::vector<SettingRow> rows;
    const Stock::Group navigation{SettingPage::Output, Tr::tr("Binary reports of navigation")};
    for (const ReportFacts &report : std::initializer_list<ReportFacts>{
             {"1000", Tr::tr("Position and velocity"), 55, 1.},
             {"1001", Tr::tr("Earth-fixed position"), 54},
             {"1002", Tr::tr("Channels and signal levels"), 51, 1.},
             {"1007", Tr::tr("Ranges and carrier phases"), 154},
             {"1009", Tr::tr("Short earth-fixed position"), 22, 0., Boards::Jupiter},
             {"1102", Tr::tr("Raw measurements"), 253},
             {"1108", Tr::tr("Time of the next pulse"), 20},
         }) {
        rows.push_back(reportRow(navigation, report, 1));
    }
    rows.push_back(
        reportRow(navigation, {"1003", Tr::tr("Satellites in view"), 51, OnChange}, 1. / 30));
    const Stock::Group status{SettingPage::Output, Tr::tr("Binary reports of status")};
    for (const ReportFacts &report : std::initializer_list<ReportFacts>{
             {"1005", Tr::tr("Differential corrections"), 25},
             {"1011", Tr::tr("Firmware version"), 59, OnChange},
             {"1012", Tr::tr("Settings"), 22},
             {"1100", Tr::tr("Self-test results"), 20, OnChange},
             {"1110", Tr::tr("Oscillator parameters"), 22, 0., Boards::Jupiter},
             {"1117", Tr::tr("Power saving"), 10, 0., Boards::Jupiter},
             {"1130", Tr::tr("Port settings"), 21},
             {"1135", Tr::tr("Last EEPROM write"), 10, OnChange},
             {"1136", Tr::tr("EEPROM status"), 18},
         }) {
        rows.push_back(reportRow(status, report, 0));
    }
    return rows;
}

std::vector<SettingRow> sentenceRows()
{
    const Stock::Group group{SettingPage::Output, Tr::tr("NMEA sentences")};
    const auto standard = [&group](const char *id, double factory, Boards boards = Boards::All) {
        return SettingRow{group.sentenceRate(id, LongestInterval, factory),
                          Carrier::SentenceRate,
                          {},
                          boards,
                          id,
                          Stock::usualSentenceSize(id)};
    };
    const auto rockwell = [&group](const char *id, const QString &content, double factory,
                                   int size) {
        return SettingRow{group.rate(id, content, LongestInterval, factory),
                          Carrier::SentenceRate,
                          {},
                          Boards::All,
                          id,
                          size};
    };
    return {standard("GGA", 1),
            standard("GSA", 1),
            standard("GSV", 2),
            standard("RMC", 1),
            standard("VTG", 0, Boards::Jupiter),
            rockwell("ZCH", Tr::tr("Channel status"), 1, 73)};
}

} // namespace

std::vector<SettingRow> outputRows()
{
    std::vector<SettingRow> rows = portRows();
    std::ranges::copy(reportRows(), std::back_inserter(rows));
    std::ranges::copy(sentenceRows(), std::back_inserter(rows));
    return rows;
}

double outputLoad(const Settings &settings)
{
    const Carrier sent = settings.text(SettingName::Output) == Stock::NmeaOutput
                             ? Carrier::SentenceRate
                             : Carrier::ReportRate;
    double load = 0;
    for (const SettingRow &row : settingRows()) {
        if (row.carrier != sent)
            continue;
        const SettingValue *given = settings.find(row.info.name);
        const double *interval =
            std::get_if<double>(given != nullptr ? given : &row.info.factoryValue);
        if (interval == nullptr)
            load += row.size * row.changesPerSecond;
        else if (*interval > 0)
            load += row.size / *interval;
    }
    return load;
}

} // namespace Binnacle::Zodiac
