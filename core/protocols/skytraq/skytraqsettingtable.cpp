#include "core/protocols/skytraq/skytraqsettingtable.h"

#include "core/base/tr.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqreports.h"
#include "core/protocols/tablebuilder.h"
#include "core/wire/codec.h"

namespace Binnacle::SkyTraq {

namespace {

using Builder = TableBuilder<PacketValues, SettingPacket>;
using In = SettingPacket;
using Change = SettingChange<PacketValues>;

const QString NavigationRateName = QStringLiteral("rate-a8");

QString sentenceId(std::size_t index)
{
    return QString::fromLatin1(SetSentences::Names.at(index)).toUpper();
}

void addDatumAndPort(Builder &t)
{
    t.add(In::Datum, Stock::datum({DatumField.range}),
          Fields::number<PacketValues>(&PacketValues::datum));
    t.add(In::Datum,
          Stock::userDatum({UserDatumName, Tr::tr("User-defined datum"),
                            Tr::tr("Takes the place of the selected datum's parameters until a "
                                   "datum is selected again, with shifts in whole metres.")},
                           0.9));

    Fields::Options speeds;
    for (const int baud : SetPort::Bauds)
        speeds.emplace_back(speeds.size(), static_cast<double>(baud));
    t.add(In::Port, Stock::baud(SetPort::Bauds, FactoryLine.baud),
          Fields::choice<PacketValues>(&PacketValues::baudCode, speeds));
    t.heading(Stock::portInUse());
    t.choice(In::Output,
             {SettingName::Output, Tr::tr("Output"),
              Tr::tr("What the receiver sends; it takes commands whichever is chosen.")},
             &PacketValues::output,
             {{SetOutput::Type::None, "none", Tr::tr("nothing")},
              {SetOutput::Type::Nmea, Stock::NmeaOutput, Tr::tr("NMEA")},
              {SetOutput::Type::Binary, Stock::BinaryOutput, Tr::tr("SkyTraq binary")}});
}

void addMessages(Builder &t)
{
    const Stock::Group sentences{SettingPage::Output, Tr::tr("NMEA sentences")};
    for (std::size_t i = 0; i < SetSentences::Names.size(); ++i) {
        const auto interval = [i](PacketValues &all) -> int & {
            return all.sentenceIntervals.at(i);
        };
        t.add(In::Sentences, sentences.sentenceRate(sentenceId(i), 255, 0),
              Fields::number<PacketValues>(interval))
            .info.explanation =
            Tr::tr("1 is every fix; the other sentences are set too, as they are shown.");
    }
    const Stock::Group binary{SettingPage::Output, Tr::tr("Binary reports")};
    t.add(In::NavigationInterval, binary.rate("A8", Tr::tr("Position and velocity"), 255, 1.),
          Fields::number<PacketValues>(&PacketValues::navigationInterval));
}

void addNavigation(Builder &t)
{
    t.heading({SettingPage::Navigation, Tr::tr("Navigation")});
    SettingInfo rates{{}, SettingInfo::Kind::Choice, " Hz"};
    for (const Label &label : RateLabels)
        rates.choices.emplace_back(static_cast<double>(label.value));
    t.add(In::Rate,
          {UpdateRateName, Tr::tr("Update rate"),
           Tr::tr("4 Hz and more need a speed of at least 38400 baud.")},
          rates, Fields::number<PacketValues>(&PacketValues::rate));
    t.choice(In::NavigationMode,
             {"dynamics", Tr::tr("Dynamics"),
              Tr::tr("Tunes the navigation filter to driving or to walking.")},
             &PacketValues::navigationMode,
             {{0, "car", Tr::tr("car")}, {1, "pedestrian", Tr::tr("pedestrian")}});
}

void addPinning(Builder &t)
{
    const auto limit = [&t](const Stock::Wording &words, int PinningParameters::*member,
                            const QString &unit) {
        t.integer(In::PinningLimits, words, Fields::at(&PacketValues::pinningLimits, member),
                  {0, 65535}, unit);
    };
    t.heading({SettingPage::Navigation, Tr::tr("Position pinning")});
    t.flag(In::Pinning,
           {"position-pinning", Tr::tr("Pin the position when stationary"),
            Tr::tr("Stops the position from wandering.")},
           &PacketValues::isPinning);
    limit({"pinning-speed", Tr::tr("Pinning speed"),
           Tr::tr("Anything slower counts as standing still.")},
          &PinningParameters::pinningSpeed, " km/h");
    limit({"pinning-time", Tr::tr("Pinning delay"),
           Tr::tr("How long the receiver must stand still before the position is pinned.")},
          &PinningParameters::pinningTime, " s");
    limit(
        {"unpinning-speed", Tr::tr("Unpinning speed"), Tr::tr("Anything faster counts as moving.")},
        &PinningParameters::unpinningSpeed, " km/h");
    limit({"unpinning-time", Tr::tr("Unpinning delay"),
           Tr::tr("How long the receiver must move before the position is unpinned.")},
          &PinningParameters::unpinningTime, " s");
    limit({"unpinning-distance", Tr::tr("Unpinning distance"),
           Tr::tr("A fix this far from the pinned position unpins it.")},
          &PinningParameters::unpinningDistance, " m");
}

void addEquipment(Builder &t)
{
    t.heading({SettingPage::Corrections, Tr::tr("SBAS")});
    t.flag(In::Waas,
           {"sbas", Tr::tr("Use SBAS (WAAS, EGNOS)"),
            Tr::tr("Applies the corrections that geostationary satellites broadcast.")},
           &PacketValues::waas);
    t.heading({SettingPage::Timing, Tr::tr("Time pulse")});
    t.choice(In::PulseMode,
             {"pps", Tr::tr("1PPS output"), Tr::tr("When the 1PPS pin gives its pulse.")},
             &PacketValues::pulseMode,
             {{0, "off", Tr::tr("never")},
              {1, "with-fix", Tr::tr("with a 3D fix")},
              {2, "with-satellite", Tr::tr("with one satellite or more")}});
    t.heading({SettingPage::Hardware, Tr::tr("Power")});
    t.flag(In::PowerMode,
           {"power-saving", Tr::tr("Power saving"),
            Tr::tr("Runs the receiver in its low-power mode.")},
           &PacketValues::powerMode)
        .writeOnly();
}

Storage storageOf(const Change &change)
{
    return change.isToBeStored ? Storage::Flash : Storage::Sram;
}

Result<CommandList> datumCommand(const Change &change)
{
    const std::optional<DatumParameters> own =
        DatumParameters::fromText(change.settings.text(UserDatumName).value_or(QString()));
    if (!own)
        return CommandList{anyMessage(SetDatum::listed(change.wanted.datum, storageOf(change)))};
    const SetDatum command = SetDatum::defined(change.wanted.datum, *own, storageOf(change));
    if (!encode(command)) {
        return Error{Tr::tr("a SkyTraq takes a semi-major axis of 6370000 to 6390000 m and an "
                            "inverse flattening of 293 to 313")};
    }
    return CommandList{anyMessage(command)};
}

SetPinning pinningCommand(const Change &change)
{
    const Generation generation = change.wanted.generation;
    const int off = generation == Generation::Later ? LaterPinningOff : 0;
    return {generation, change.wanted.isPinning ? PinningOn : off, storageOf(change)};
}

// For a command of one value and the flag for storing it.
template <class Command>
auto commandWith(auto member)
{
    return oneCommand([member](const Change &change) {
        return Command{change.wanted.*member, storageOf(change)};
    });
}

std::vector<Builder::Table::Entry> settingPackets()
{
    const auto port = [](const Change &c) { return SetPort{0, c.wanted.baudCode, storageOf(c)}; };
    const auto limits = [](const Change &c) {
        return SetPinningParameters{c.wanted.generation, c.wanted.pinningLimits, storageOf(c)};
    };
    return {
        {In::Datum, *encode(QueryDatum{}), datumCommand},
        {In::Port, {}, oneCommand(port)},
        {In::Output, {}, commandWith<SetOutput>(&PacketValues::output)},
        {In::Sentences, {}, commandWith<SetSentences>(&PacketValues::sentenceIntervals)},
        {In::NavigationInterval,
         {},
         commandWith<SetNavigationInterval>(&PacketValues::navigationInterval)},
        {In::Rate, *encode(QueryRate{}), commandWith<SetRate>(&PacketValues::rate)},
        {In::NavigationMode, *encode(QueryNavigationMode{}),
         commandWith<SetNavigationMode>(&PacketValues::navigationMode)},
        {In::Pinning, *encode(QueryPinning{}), oneCommand(pinningCommand)},
        {In::PinningLimits, *encode(QueryPinning{}), oneCommand(limits)},
        {In::Waas, *encode(QueryWaas{}), commandWith<SetWaas>(&PacketValues::waas)},
        {In::PulseMode, *encode(QueryPulseMode{}),
         commandWith<SetPulseMode>(&PacketValues::pulseMode)},
        {In::PowerMode, {}, commandWith<SetPowerMode>(&PacketValues::powerMode)},
    };
}

std::vector<In> takeReport(const Packet &packet, PacketValues &values)
{
    if (const auto *datum = packet.as<DatumInUse>()) {
        values.datum = datum->datum;
        return {In::Datum};
    }
    if (const auto *rate = packet.as<RateInUse>()) {
        values.rate = rate->rate;
        return {In::Rate};
    }
    if (const auto *waas = packet.as<WaasStatus>()) {
        values.waas = waas->waas;
        return {In::Waas};
    }
    if (const auto *navigation = packet.as<NavigationModeInUse>()) {
        values.navigationMode = navigation->mode;
        return {In::NavigationMode};
    }
    if (const auto *pulse = packet.as<PulseModeInUse>()) {
        values.pulseMode = pulse->mode;
        return {In::PulseMode};
    }
    const auto *status = packet.as<PinningStatus>();
    if (status == nullptr)
        return {};
    values.generation = status->generation;
    values.isPinning = status->pinning == PinningOn;
    if (status->generation == Generation::Venus6)
        return {In::Pinning};
    values.pinningLimits = status->parameters;
    return {In::Pinning, In::PinningLimits};
}

Settings settingsOf(PacketValues values, In key)
{
    Settings settings;
    for (const Builder::Row &row : settingTable().rows) {
        if (const auto value = row.packet == key ? row.field.get(values) : std::nullopt)
            settings.set(row.info.name, *value);
    }
    return settings;
}

} // namespace

const SettingTable<PacketValues, SettingPacket> &settingTable()
{
    static const Builder::Table table = [] {
        Builder builder;
        for (const auto add :
             {addDatumAndPort, addMessages, addNavigation, addPinning, addEquipment})
            add(builder);
        return builder.finish(settingPackets(), takeReport);
    }();
    return table;
}

std::vector<SettingInfo> settingInfos()
{
    return settingTable().infos();
}

Settings settingsIn(const Packet &packet)
{
    if (const auto *limits = packet.as<SetPinningParameters>())
        return settingsOf({.pinningLimits = limits->parameters}, In::PinningLimits);
    if (const auto *sentences = packet.as<SetSentences>())
        return settingsOf({.sentenceIntervals = sentences->intervals}, In::Sentences);
    Settings settings;
    settingTable().report(packet, settings,
                          [](const Builder::Row &row) { return row.packet != In::Datum; });
    return settings;
}

double outputLoad(const Settings &settings)
{
    constexpr int NavigationDataSize = 66;
    const Settings all = Stock::overlaid(factorySettings(family()), settings);
    const auto perSecond = [&all](const QString &name) {
        const double interval = all.number(name).value_or(0);
        if (interval == 1)
            return all.number(UpdateRateName).value_or(1);
        return interval > 0 ? 1 / interval : 0;
    };
    if (all.text(SettingName::Output) == Stock::BinaryOutput)
        return NavigationDataSize * perSecond(NavigationRateName);
    if (all.text(SettingName::Output) != Stock::NmeaOutput)
        return 0;
    double load = 0;
    for (std::size_t i = 0; i < SetSentences::Names.size(); ++i)
        load += Stock::usualSentenceSize(sentenceId(i)) * perSecond(Stock::rateName(sentenceId(i)));
    return load;
}

} // namespace Binnacle::SkyTraq
