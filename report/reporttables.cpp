#include "report/reporttables.h"

#include "core/base/tr.h"
#include "core/report/reporttext.h"
#include "report/plots.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

using Table = Document::Table;
using ColumnKind = Table::Column::Kind;

struct Fact
{
    QString label;
    QString value; // empty if it is unknown
};

// In two columns, to be read downwards. What is unknown is left out.
Table factTable(QList<Fact> facts, double labelShare = 0.22)
{
    facts.removeIf([](const Fact &fact) { return fact.value.isEmpty(); });
    const Table::Column label{labelShare, ColumnKind::Label};
    const Table::Column value{0.5 - labelShare};
    Table table{{label, value, label, value}};
    const qsizetype rows = (facts.size() + 1) / 2;
    for (qsizetype i = 0; i < rows; ++i) {
        const Fact right = facts.value(rows + i);
        table.rows << Table::Row{{facts.at(i).label, facts.at(i).value, right.label, right.value}};
    }
    return table;
}

Table emptyStatistics()
{
    return {{{0.36, ColumnKind::Label},
             {0.16, ColumnKind::Number, Tr::tr("Mean")},
             {0.16, ColumnKind::Number, QStringLiteral("σ")},
             {0.16, ColumnKind::Number, Tr::tr("Minimum")},
             {0.16, ColumnKind::Number, Tr::tr("Maximum")}}};
}

void addStatistic(Table &table, const QString &name, const Statistic &values, int decimals)
{
    if (!values.isEmpty())
        table.rows << Table::Row{
            {name, fixedText(values.mean(), decimals), fixedText(values.deviation(), decimals),
             fixedText(values.least(), decimals), fixedText(values.most(), decimals)}};
}

QString wgs84Text(const Geodetic &place)
{
    const QString text = QString::asprintf("%.8f°, %.8f°", place.latitude, place.longitude);
    return std::isnan(place.height)
               ? text
               : Tr::tr("%1, %2 m above the ellipsoid").arg(text, fixedText(place.height, 2));
}

// The gravest, in the order of their times.
QList<Event> eventsToPrint(QList<Event> events)
{
    qsizetype room = MostEventsPrinted;
    std::array<qsizetype, 3> quotas{};
    for (const Severity severity : {Severity::Fault, Severity::Warning, Severity::Normal}) {
        const qsizetype count = std::ranges::count(events, severity, &Event::severity);
        const qsizetype quota = std::min(count, room);
        quotas.at(static_cast<std::size_t>(severity)) = quota;
        room -= quota;
    }
    events.removeIf([&quotas](const Event &event) {
        return quotas.at(static_cast<std::size_t>(event.severity))-- <= 0;
    });
    return events;
}

} // namespace

Table verdictTable(const Report &report)
{
    const std::array words{Tr::tr("Bad"), Tr::tr("Fair"), Tr::tr("Good")};
    static constexpr std::array Colors{Paper::Red, Paper::Amber, Paper::Green};
    Table table{{{0.11, ColumnKind::Verdict}, {0.89}}};
    for (const Finding &finding : report.findings) {
        if (const auto i = static_cast<std::size_t>(finding.verdict); i < words.size())
            table.rows << Table::Row{{words.at(i), finding.text}, Colors.at(i)};
    }
    return table;
}

Table notJudgedTable(const Report &report)
{
    Table table{{{1}}};
    for (const Finding &finding : report.findings) {
        if (finding.verdict == Finding::Verdict::NotJudged)
            table.rows << Table::Row{{finding.text}};
    }
    return table;
}

Table receiverTable(const Report &report)
{
    const Report::Receiver &receiver = report.receiver;
    const Identity &identity = receiver.identity;
    return factTable({
        {Tr::tr("Model"), identity.model.isEmpty() ? Tr::tr("Not reported") : identity.model},
        {Tr::tr("Protocol"), receiver.family != nullptr ? receiver.family->title : QString()},
        {Tr::tr("Firmware"), (identity.firmware + u' ' + identity.firmwareDate).trimmed()},
        {Tr::tr("Serial number"), identity.serialNumber},
        {Tr::tr("Channels"), identity.channels ? QString::number(*identity.channels) : QString()},
        {Tr::tr("Port"), receiver.line ? receiver.line->toString() : QString()},
        {Tr::tr("Datum"), receiver.datum},
        {Tr::tr("Week rollover"),
         receiver.erasAdded != 0
             ? Tr::tr("Dates corrected by %1 weeks").arg(receiver.erasAdded * WeeksPerEra)
             : QString()},
        {Tr::tr("Epochs"), QString::number(report.epochs)},
        {Tr::tr("Interval"), report.epochs > 1 ? durationText(report.interval) : QString()},
        {Tr::tr("Good packets"), QString::number(report.goodPackets)},
        {Tr::tr("Damaged packets"), QString::number(report.damagedPackets)},
    });
}

Table settingsTable(const Report &report)
{
    const Family *family = report.receiver.family;
    QList<Fact> facts;
    for (const Setting &setting : report.receiver.settings) {
        const SettingInfo *info =
            family != nullptr ? findSetting(family->settings, setting.name) : nullptr;
        // A title alone, such as "Rate", says little away from its page; the name is what `set`
        // takes.
        facts << Fact{setting.name, info != nullptr ? info->displayText(setting.value)
                                                    : settingToText(setting.value)};
    }
    std::ranges::sort(facts, {}, &Fact::label);
    return factTable(facts, 0.25);
}

Table availabilityTable(const Report &report)
{
    const Availability &all = report.availability;
    Table table{{{0.5, ColumnKind::Label},
                 {0.3, ColumnKind::Number, Tr::tr("Duration")},
                 {0.2, ColumnKind::Number, Tr::tr("Percentage")}}};
    for (const Quality quality :
         {Quality::Corrected, Quality::Full, Quality::Weak, Quality::NoFix, Quality::Gap}) {
        const Duration time = all.timeOf(quality);
        const QString title = quality == Quality::Weak
                                  ? Tr::tr("Weak fix: 2D, dead reckoning or simulated")
                                  : stateTitle(quality);
        if (time > 0ms || quality >= Quality::NoFix)
            table.rows << Table::Row{{title, durationText(time), shareText(all.shareOf(time))}};
    }
    return table;
}

Table outageTable(const Report &report)
{
    Table table{{{0.5, ColumnKind::Label, Tr::tr("Longest outages")},
                 {0.3, ColumnKind::Number, Tr::tr("Time (UTC)")},
                 {0.2, ColumnKind::Number, Tr::tr("Duration")}}};
    for (const Availability::Outage &outage : report.availability.longestOutages())
        table.rows << Table::Row{{stateTitle(outage.quality),
                                  momentText(outage.start, outage.elapsed),
                                  durationText(outage.length)}};
    return table;
}

Table placeTable(const Report &report)
{
    Table table{{{0.28, ColumnKind::Label}, {0.72}}};
    const auto add = [&table](const QString &label, const std::optional<Geodetic> &place) {
        if (place)
            table.rows << Table::Row{{label + QStringLiteral(" (WGS 84)"), wgs84Text(*place)}};
    };
    const Report::Positions &positions = report.positions;
    add(Tr::tr("Known position"), report.options.reference);
    add(Tr::tr("Mean"), positions.spread ? std::optional(positions.spread->mean) : std::nullopt);
    add(Tr::tr("Held position"), positions.lastHeld);
    return table;
}

Table scatterTable(const Report &report)
{
    const Report::Positions &positions = report.positions;
    if (!positions.hasScatter())
        return factTable({});
    const PositionSpread::Summary &spread = *positions.spread;
    const std::optional<Geodetic> &reference = report.options.reference;
    const auto text = [](double metres) {
        return std::isnan(metres) ? QString() : metresText(metres);
    };
    const bool hasHeight = reference && !std::isnan(reference->height);
    const Vector3 &offset = spread.meanOffset;
    return factTable(
        {{Tr::tr("Fixes"), QString::number(spread.count)},
         {QStringLiteral("CEP50"), text(spread.cep50)},
         {QStringLiteral("CEP95"), text(spread.r95)},
         {Tr::tr("Horizontal RMS"), text(spread.twoDrms / 2)},
         {Tr::tr("Farthest fix"), text(positions.farthest)},
         {Tr::tr("Height σ"), text(spread.heightDeviation.value_or(NAN))},
         {Tr::tr("Height range"), text(spread.heightRange.value_or(NAN))},
         {Tr::tr("Vertical RMS"), text(hasHeight ? positions.verticalRms.value_or(NAN) : NAN)},
         {Tr::tr("Horizontal offset"), text(reference ? std::hypot(offset.x, offset.y) : NAN)},
         {Tr::tr("Vertical offset"), text(hasHeight ? offset.z : NAN)}},
        0.28);
}

Table statisticsTable(const Report &report)
{
    Table table = emptyStatistics();
    addStatistic(table, Tr::tr("Satellites used"), report.satellitesUsed, 1);
    addStatistic(table, QStringLiteral("HDOP"), report.hdop, 2);
    addStatistic(table, Tr::tr("Signal level, %1").arg(levelUnitName(report.levels.unit)),
                 report.levels.level, 1);
    return table;
}

Table timingTable(const Report &report)
{
    const Report::Timing &timing = report.timing;
    Table table = emptyStatistics();
    addStatistic(table, Tr::tr("Pulse offset, ns"), timing.pulseOffset, 2);
    addStatistic(table, Tr::tr("Quantisation error, ns"), timing.sawtooth, 2);
    addStatistic(table, Tr::tr("Oscillator offset, ppb"), timing.oscillatorOffset, 4);
    addStatistic(table, Tr::tr("Clock bias, ns"), timing.clockBias, 2);
    addStatistic(table, Tr::tr("Clock rate, ppb"), timing.clockRate, 4);
    addStatistic(table, Tr::tr("Control voltage, V"), timing.controlVoltage, 5);
    addStatistic(table, Tr::tr("Temperature, °C"), timing.temperature, 2);
    return table;
}

Table eventTable(const Report &report)
{
    const std::array words{QString(), Tr::tr("Warning"), Tr::tr("Fault")};
    static constexpr std::array Colors{Paper::Ink, Paper::Amber, Paper::Red};
    Table table{{{0.22, ColumnKind::Label, Tr::tr("Time (UTC)")},
                 {0.12, ColumnKind::Verdict},
                 {0.66, ColumnKind::Text, Tr::tr("Event")}}};
    for (const Event &event : eventsToPrint(report.events)) {
        const auto i = static_cast<std::size_t>(event.severity);
        table.rows << Table::Row{{momentText(event.time, event.elapsed), words.at(i), event.text},
                                 Colors.at(i)};
    }
    return table;
}

} // namespace Binnacle
