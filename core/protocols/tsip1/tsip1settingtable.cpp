#include "core/protocols/tsip1/tsip1settingtable.h"

#include "core/base/tr.h"
#include "core/protocols/tablebuilder.h"
#include "core/protocols/timingsettings.h"
#include "core/protocols/tsip1/tsip1signals.h"
#include "core/wire/codec.h"

namespace Binnacle::Tsip1 {

namespace {

using All = Configuration;
using Builder = TableBuilder<All, Block>;
using Table = Builder::Table;
using Fields::at;
using Reading = std::optional<SettingValue>;

Builder::Field finiteNumber(auto place, int decimals)
{
    Builder::Field field = Fields::number<All>(place, decimals);
    field.get = [get = field.get](All &all) {
        const Reading value = get(all);
        return std::isfinite(std::get<double>(*value)) ? value : std::nullopt;
    };
    return field;
}

SettingInfo within(Range range)
{
    return {.name = {}, .ranges = {range}};
}

Table::Row &addTimingChoice(Builder &t, const QString &name, auto place,
                            const Fields::Options &options)
{
    return t.add(Block::Pulse, Stock::timingSetting(name, Fields::choiceOf(options)),
                 Fields::choice<All>(at(&All::pulse, place), options));
}

// One code holds both whether there is a pulse and when.
void addPulseSwitch(Builder &t)
{
    t.add(Block::Pulse, Stock::timingSetting(SettingName::Pulse),
          {[](All &all) { return all.pulse.when != PulseValues::Off; },
           [](All &all, const SettingValue &value) {
               if (std::get<bool>(value) == (all.pulse.when == PulseValues::Off))
                   all.pulse.when = std::get<bool>(value) ? PulseValues().when : PulseValues::Off;
           }});
    const Fields::Options conditions{
        {PulseValues::Always, "always", Tr::tr("always")},
        {PulseValues::WithFix, "with-fix", Tr::tr("with a fix")},
        {PulseValues::WhenValid, "when-valid", Tr::tr("while it is accurate")}};
    t.add(Block::Pulse, Stock::timingSetting(SettingName::PulseWhen, Fields::choiceOf(conditions)),
          Fields::coded<All>([](All &all) { return all.pulse.when; },
                             [](All &all, int code) {
                                 if (all.pulse.when != PulseValues::Off)
                                     all.pulse.when = code;
                             },
                             conditions));
}

void addPulse(Builder &t)
{
    const QString unverified =
        Tr::tr("The sign has not been verified on this receiver; check it with a counter.");
    SettingInfo delay = Stock::timingSetting(SettingName::CableDelay, within(GnssValues::Delays));
    delay.explanation += u' ' + unverified;
    delay.effect += u' ' + unverified;
    t.add(Block::Gnss, delay, finiteNumber(at(&All::gnss, &GnssValues::cableDelay), 2));

    addPulseSwitch(t);
    t.add(Block::Pulse, Stock::timingSetting(SettingName::PulsePolarity),
          Fields::choice<All>(at(&All::pulse, &PulseValues::isNegative),
                              {{0, "rising"}, {1, "falling"}}));
    SettingInfo width = Stock::timingSetting(SettingName::PulseWidth, within(PulseValues::Widths));
    width.kind = SettingInfo::Kind::Integer;
    t.add(Block::Pulse, width, Fields::number<All>(at(&All::pulse, &PulseValues::width)));
    t.heading({width.page, width.group, width.ownPage});
    t.add(Block::Pulse,
          {QStringLiteral("pulse-offset"), Tr::tr("Pulse offset"),
           Tr::tr("Moves the pulse, apart from the cable delay.") + u' ' + unverified},
          {.name = {},
           .unit = " ns",
           .ranges = {PulseValues::Offsets},
           .tolerance = 0.01,
           .effect = Tr::tr("The pulse moves by the change in the offset.") + u' ' + unverified},
          finiteNumber(at(&All::pulse, &PulseValues::offset), 2));

    // It is not known how UTC is chosen.
    const Fields::Options scales{{GpsBase, "gps", Tr::tr("GPS time")},
                                 {GlonassBase, "glonass", "GLONASS"},
                                 {BeiDouBase, "beidou", "BeiDou"},
                                 {GalileoBase, "galileo", "Galileo"}};
    addTimingChoice(t, SettingName::PulseTimeScale, &PulseValues::pulseBase, scales);
    addTimingChoice(t, SettingName::ReportTimeScale, &PulseValues::timeBase, scales)
        .info.explanation =
        Tr::tr("Binnacle shows UTC, but is sure of it only with GPS or Galileo time.");
}

void addSurvey(Builder &t)
{
    t.add(Block::Survey, Stock::timingSetting(SettingName::SurveyLength),
          Fields::number<All>(at(&All::survey, &SurveyValues::length)));
    t.add(Block::Survey, Stock::timingSetting(SettingName::SurveyAtStart),
          Fields::flag<All>(at(&All::survey, &SurveyValues::isOn), false, true));
    t.add(Block::Survey, Stock::timingSetting(SettingName::SurveySaves),
          Fields::flag<All>(at(&All::survey, &SurveyValues::saves), false, true));
}

void addTracking(Builder &t)
{
    const auto mask = [&t](const Stock::Wording &words, auto place, Range range, const char *unit) {
        t.add(Block::Gnss, words,
              {.name = {},
               .unit = QString::fromUtf8(unit),
               .ranges = {range},
               .tolerance = 0.01,
               .effect = Stock::effectOfMasks()},
              finiteNumber(at(&All::gnss, place), 2));
    };
    t.heading({SettingPage::Masks, Tr::tr("Masks")});
    mask({SettingName::ElevationMask, Tr::tr("Elevation mask"),
          Tr::tr("Satellites lower than this are not used.")},
         &GnssValues::elevationMask, GnssValues::Elevations, "°");
    mask({SettingName::SignalMask, Tr::tr("Signal mask"),
          Tr::tr("Signals weaker than this are not used.")},
         &GnssValues::signalMask, GnssValues::Levels, " dB-Hz");
    mask({SettingName::PdopMask, Tr::tr("PDOP mask"),
          Tr::tr("Above this PDOP there is no position, and a survey waits.")},
         &GnssValues::pdopMask, GnssValues::Pdops, "");

    const Table::Row systems =
        t.add(Block::Gnss, Stock::timingSetting(SettingName::Constellations),
              {[](All &all) {
                   const QList<Constellation> list = constellationsOf(all.gnss.signalTypes);
                   return list.isEmpty() ? std::nullopt : Reading(constellationsValue(list));
               },
               [](All &all, const SettingValue &value) {
                   all.gnss.signalTypes =
                       withConstellations(all.gnss.signalTypes, constellationsIn(value));
               }});
    t.heading({systems.info.page, systems.info.group});
    t.flag(Block::Gnss,
           {QStringLiteral("anti-jamming"), Tr::tr("Anti-jamming"),
            Tr::tr("Turns on the receiver's own defence against jamming.")},
           at(&All::gnss, &GnssValues::antiJamming));
}

void addOutput(Builder &t)
{
    const auto add = [&t](OutputValues::Output output, const QString &id, const QString &content) {
        t.add(Block::Output,
              {Stock::rateName(id), QStringLiteral("%1 (%2)").arg(content, id),
               Tr::tr("While it is off, Binnacle asks for it; a program that only listens gets "
                      "none.")},
              {{}, SettingInfo::Kind::Integer, " s", {{1, 1}}},
              {[output](All &all) { return all.output.isPeriodic(output) ? 1. : 0.; },
               [output](All &all, const SettingValue &value) {
                   const bool isWanted = std::get<double>(value) != 0;
                   if (isWanted != all.output.isPeriodic(output))
                       all.output.codes.at(output) = isWanted ? OutputValues::Periodic : 0;
               }})
            .orChoice(0., Tr::tr("off"));
    };
    t.heading({SettingPage::Output, Tr::tr("TSIP reports")});
    add(OutputValues::Time, "A1-00", Tr::tr("Date and time"));
    add(OutputValues::Position, "A1-11", Tr::tr("Position"));
    add(OutputValues::Signals, "A2-00", Tr::tr("Satellites in view"));
    add(OutputValues::Alarms, "A3-00", Tr::tr("Alarms"));
    add(OutputValues::Status, "A3-11", Tr::tr("Status"));
}

void addPort(Builder &t)
{
    // A search would not find a receiver at 921600 baud.
    const std::span<const int> bauds = std::span(PortValues::Bauds).first(3);
    Fields::Options speeds;
    for (int code = PortValues::FirstSpeed; const int baud : bauds)
        speeds.emplace_back(code++, static_cast<double>(baud));
    t.add(Block::Port, Stock::baud(bauds, bauds.front()),
          Fields::choice<All>(at(&All::port, &PortValues::speed), speeds));

    constexpr int PerStopBit = 0x100;
    const Fields::Options framings{{0, "8N1"},
                                   {1, "8O1"},
                                   {2, "8E1"},
                                   {PerStopBit, "8N2"},
                                   {PerStopBit + 1, "8O2"},
                                   {PerStopBit + 2, "8E2"}};
    t.heading(Stock::portInUse());
    t.add(Block::Port,
          {SettingName::Framing, Tr::tr("Framing"),
           Tr::tr("The port's data bits, parity and stop bits.")},
          Fields::choiceOf(framings),
          Fields::coded<All>(
              [](All &all) { return all.port.stopBits * PerStopBit + all.port.parity; },
              [](All &all, int code) {
                  all.port.stopBits = code / PerStopBit;
                  all.port.parity = code % PerStopBit;
              },
              framings));
    t.choice(Block::Port,
             {SettingName::Output, Tr::tr("Output protocol"),
              Tr::tr("What the port sends; settings can be read only where it sends TSIP.")},
             at(&All::port, &PortValues::protocol),
             {{PortValues::Tsip, Stock::BinaryOutput, "TSIP"},
              {PortValues::Nmea, Stock::NmeaOutput, "NMEA"}});
}

template <class Values>
Table::Entry entryOf(Block block, Values All::*part)
{
    const auto commands = [part](const Table::Change &change) -> Result<CommandList> {
        CommandFor<Values> command{change.wanted.*part, Set};
        if constexpr (std::is_base_of_v<OfOnePort, Values>)
            command.port = ThisPort;
        if constexpr (std::is_same_v<Values, SurveyValues>)
            command.restarts = false;
        if (change.settings.contains(SettingName::PulseWhen)
            && change.wanted.pulse.when == PulseValues::Off) {
            return Error{Tr::tr("the pulse is off; turn it on as well")};
        }
        return CommandList{anyMessage(command)};
    };
    return {block, *encode(CommandFor<Values>()), commands, true};
}

std::vector<Block> takeReport(const Packet &packet, All &all)
{
    std::vector<Block> blocks;
    const auto take = [&]<class Values>(Block block, Values &values) {
        if (const Values *report = packet.as<ReportOf<Values>>()) {
            values = *report;
            blocks.push_back(block);
        }
    };
    take(Block::Gnss, all.gnss);
    take(Block::Pulse, all.pulse);
    take(Block::Survey, all.survey);
    take(Block::Output, all.output);
    take(Block::Port, all.port);
    return blocks;
}

Table makeTable()
{
    Builder builder;
    for (const auto add : {addPulse, addSurvey, addTracking, addPort, addOutput})
        add(builder);
    return builder.finish({entryOf(Block::Gnss, &All::gnss), entryOf(Block::Pulse, &All::pulse),
                           entryOf(Block::Survey, &All::survey),
                           entryOf(Block::Output, &All::output), entryOf(Block::Port, &All::port)},
                          takeReport);
}

} // namespace

const SettingTable<Configuration, Block> &settingTable()
{
    static const Table table = makeTable();
    return table;
}

} // namespace Binnacle::Tsip1
