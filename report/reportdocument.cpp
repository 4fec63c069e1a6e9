#include "report/reportdocument.h"

#include "core/analysis/timing/stabilitytext.h"
#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/report/findings.h"
#include "core/report/reporttext.h"
#include "report/plots.h"
#include "report/reporttables.h"
#include "report/stabilityfigures.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

using TextRole = Document::Text::Role;

// What a user or a receiver wrote must not hide or reorder the text around it.
QString printable(QString text)
{
    return withControlsEscaped(text.replace(u'\t', u' '));
}

class Composer
{
public:
    explicit Composer(const Report &report)
        : m_report(report)
    {}

    void head();
    void summary();
    void receiver();
    void availability();
    void position();
    void signal();
    void overTime();
    void timing();
    void events();

    Document document;

private:
    void add(TextRole role, const QString &text)
    {
        document.blocks << Document::Text{role, printable(text)};
    }
    void add(Document::Table table);
    void height();
    void stability();
    void plot(const QString &title, const QList<PlottedSeries> &lines, double finest)
    {
        if (const auto figure = timePlot(m_report, title, lines, finest))
            document.blocks << *figure;
    }
    const Series *series(Quantity quantity) const { return &m_report.history.series(quantity); }

    const Report &m_report;
};

void Composer::add(Document::Table table)
{
    constexpr qsizetype LongestCell = 1000;
    for (Document::Table::Row &row : table.rows) {
        for (QString &cell : row.cells) {
            cell = printable(cell);
            if (cell.size() > LongestCell)
                cell = cell.left(LongestCell) + u'…';
        }
    }
    if (!table.rows.isEmpty())
        document.blocks << table;
}

void Composer::head()
{
    const ReportOptions &options = m_report.options;
    document.title = printable(options.title.isEmpty() ? Tr::tr("Receiver report") : options.title);
    document.footer =
        Tr::tr("Made by Binnacle %1 on %2 UTC")
            .arg(QStringLiteral(BINNACLE_VERSION), dateAndClockText(m_report.created));
    add(TextRole::Title, document.title);
    QStringList parts{options.coverage.isWhole() ? m_report.sourceName
                                                 : Tr::tr("Part of %1").arg(m_report.sourceName)};
    if (m_report.firstTime && m_report.lastTime)
        parts << Tr::tr("%1 to %2 UTC")
                     .arg(dateAndClockText(*m_report.firstTime),
                          dateAndClockText(*m_report.lastTime));
    add(TextRole::Subtitle, parts.join(u" · "));
    static const QRegularExpression LineBreak(QStringLiteral("[\r\n]"));
    for (const QString &line : options.note.split(LineBreak, Qt::SkipEmptyParts))
        add(TextRole::Body, line);
}

void Composer::summary()
{
    const QString dash = QStringLiteral("–");
    const std::optional<double> share = m_report.shareWithFix();
    const Report::Positions &positions = m_report.positions;
    const bool hasScatter = positions.hasScatter();
    const Statistic &used = m_report.satellitesUsed;
    const std::optional<double> high = m_report.signalBetween(HighElevation, 90).mean();
    add(TextRole::Heading, Tr::tr("Summary"));
    document.blocks << Document::Tiles{{
        {Tr::tr("Availability"), share ? shareText(*share) : dash},
        {QStringLiteral("CEP50"), hasScatter ? metresText(positions.spread->cep50) : dash},
        {QStringLiteral("CEP95"), hasScatter ? metresText(positions.spread->r95) : dash},
        {Tr::tr("Satellites used"), used.isEmpty() ? dash : fixedText(used.mean(), 1)},
        {Tr::tr("Signal above %1°").arg(HighElevation),
         high ? fixedText(*high, 1) + u' ' + levelUnitName(m_report.levels.unit) : dash},
    }};
    add(verdictTable(m_report));
    if (const Document::Table limits = notJudgedTable(m_report); !limits.rows.isEmpty()) {
        add(TextRole::Subheading, Tr::tr("What this report cannot judge"));
        add(limits);
    }
}

void Composer::receiver()
{
    add(TextRole::Heading, Tr::tr("Receiver"));
    add(receiverTable(m_report));
    if (m_report.receiver.settings.isEmpty()) {
        add(TextRole::Caption, Tr::tr("The receiver reported no settings."));
        return;
    }
    add(TextRole::Subheading, Tr::tr("Settings, as last reported"));
    add(settingsTable(m_report));
}

void Composer::availability()
{
    if (!m_report.tellsOfFixes)
        return;
    add(TextRole::Heading, Tr::tr("Availability"));
    document.blocks << availabilityPlot(m_report);
    if (m_report.availability.gaps().count > 0)
        add(TextRole::Caption,
            Tr::tr("A gap counts in full as time with no fix. In the plots it is "
                   "grey, and a long one is drawn shorter."));
    add(availabilityTable(m_report));
    add(outageTable(m_report));
}

void Composer::position()
{
    const Report::Positions &positions = m_report.positions;
    if (!positions.spread && !positions.lastHeld)
        return;
    add(TextRole::Heading, Tr::tr("Position"));
    add(placeTable(m_report));
    if (positions.spread) {
        document.blocks << (positions.isMoving ? trackPlot(m_report) : scatterPlots(m_report));
        QStringList caption{m_report.options.reference
                                ? Tr::tr("Distances are from the known position.")
                                : Tr::tr("Distances are from the mean.")};
        if (!positions.isMoving)
            caption << Tr::tr(
                "The solid circle holds half of the fixes (CEP50), the dashed one 95% "
                "(CEP95).");
        if (const qsizetype kept = positions.spread->samples.size(); kept < positions.spread->count)
            caption << Tr::tr("These and the farthest fix are of an even sample of %1 fixes.")
                           .arg(kept);
        add(TextRole::Caption, caption.join(u' '));
    }
    Document::Table figures = scatterTable(m_report);
    figures.keepsWithPrevious = true;
    add(figures);
}

void Composer::signal()
{
    const Document::Table table = statisticsTable(m_report);
    if (table.rows.isEmpty())
        return;
    add(TextRole::Heading, Tr::tr("Satellites"));
    if (!m_report.history.sky.isEmpty()) {
        document.blocks << signalPlots(m_report);
        add(TextRole::Caption,
            Tr::tr("Left: the mean of each satellite's strongest signal, ± one standard deviation. "
                   "Right: the mean by direction, with rings at 30° and 60°; no satellite was "
                   "reported where it is white."));
    }
    add(table);
}

void Composer::height()
{
    if (series(Quantity::HeightEllipsoid)->points().isEmpty())
        plot(Tr::tr("Height above sea level, m"), {{series(Quantity::HeightMsl)}}, 0.01);
    else
        plot(Tr::tr("Height above the ellipsoid, m"), {{series(Quantity::HeightEllipsoid)}}, 0.01);
}

void Composer::overTime()
{
    const qsizetype start = document.blocks.size();
    add(TextRole::Heading, Tr::tr("Over time"));
    plot(Tr::tr("Satellites"),
         {{series(Quantity::SatellitesUsed), Tr::tr("Used")},
          {series(Quantity::SatellitesTracked), Tr::tr("Tracked")}},
         1);
    plot(Tr::tr("Signal level, %1").arg(levelUnitName(m_report.levels.unit)),
         {{&m_report.levels.meanLevel}}, 0.5);
    plot(QStringLiteral("DOP"),
         {{series(Quantity::Hdop), QStringLiteral("HDOP")},
          {series(Quantity::Pdop), QStringLiteral("PDOP")}},
         0.1);
    if (m_report.positions.isMoving)
        plot(Tr::tr("Speed, m/s"), {{series(Quantity::Speed)}}, 0.1);
    else
        plot(Tr::tr("Horizontal distance, m"), {{&m_report.positions.distances}}, 0.001);
    if (m_report.positions.spread)
        height();

    if (document.blocks.size() == start + 1)
        document.blocks.removeLast();
    else
        add(TextRole::Caption,
            Tr::tr("Times are UTC. Where a point stands for many epochs, the line is their "
                   "mean and the pale band their range."));
}

void Composer::timing()
{
    const Document::Table table = timingTable(m_report);
    if (table.rows.isEmpty())
        return;
    add(TextRole::Heading, Tr::tr("Timing"));
    add(table);
    const bool isFree = m_report.timing.ofPhase.summary().isClockFree;
    if (!m_report.timing.controlVoltage.isEmpty())
        add(TextRole::Body,
            fitText(m_report.timing.fit, oscillatorGainIn(m_report.receiver.settings)));
    plot(Tr::tr("Quantisation error, ns"), {{&m_report.history.sawtooth()}}, 0.1);
    plot(isFree ? Tr::tr("Clock bias, ns") : Tr::tr("Pulse offset, ns"),
         {{series(Quantity::PulseOffset)}}, 0.1);
    plot(isFree ? Tr::tr("Clock rate, ppb") : Tr::tr("Oscillator offset, ppb"),
         {{series(Quantity::OscillatorOffset)}}, 0.001);
    plot(Tr::tr("Control voltage, V"), {{series(Quantity::ControlVoltage)}}, 0.00001);
    plot(Tr::tr("Temperature, °C"), {{series(Quantity::Temperature)}}, 0.01);
    stability();
}

void Composer::stability()
{
    const Report::Timing &timing = m_report.timing;
    if (timing.ofPhase.isEmpty() && timing.ofFrequency.isEmpty())
        return;
    add(TextRole::Heading, Tr::tr("Stability"));
    if (const std::optional<Document::Figure> figure = stabilityPlot(m_report))
        document.blocks << *figure;
    add(TextRole::Caption, ownEstimateCaveat() + u' ' + Tr::tr("The error bars hold 68%."));
    for (const Stability *each : {&timing.ofPhase, &timing.ofFrequency}) {
        if (each->isEmpty())
            continue;
        const PhaseSummary &summary = each->summary();
        add(TextRole::Subheading, estimateTitle(summary.input, summary.isClockFree));
        add(stabilityTable(*each));
        if (const QString leftOut = leftOutText(summary); !leftOut.isEmpty())
            add(TextRole::Caption, leftOut);
    }
}

void Composer::events()
{
    add(TextRole::Heading, Tr::tr("Events"));
    add(eventTable(m_report));
    if (m_report.eventCount == 0)
        add(TextRole::Body, Tr::tr("There were no events."));
    else if (m_report.eventCount > MostEventsPrinted)
        add(TextRole::Caption, Tr::tr("%1 of %2 events are listed, with faults and warnings "
                                      "preferred. “binnacle-cli events” prints them all.")
                                   .arg(MostEventsPrinted)
                                   .arg(m_report.eventCount));
}

} // namespace

Document documentOf(const Report &report)
{
    Composer composer(report);
    composer.head();
    composer.summary();
    composer.receiver();
    composer.availability();
    composer.position();
    composer.signal();
    composer.overTime();
    composer.timing();
    composer.events();
    return composer.document;
}

} // namespace Binnacle
