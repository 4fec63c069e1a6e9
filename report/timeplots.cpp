#include "core/base/tr.h"
#include "report/plotframe.h"
#include "report/plots.h"

#include <QPainterPath>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// The same for all, so that their times line up.
constexpr double TimePlotLeft = 76;
constexpr double TimePlotWidth = Paper::Width - TimePlotLeft - 1;
constexpr double TimePlotTop = 20;
constexpr double TimeLabelsHeight = 22;

double onAxis(const Report &report, Duration elapsed)
{
    return static_cast<double>(report.availability.withoutJumps(elapsed).count());
}

// Into how many parts to cut the time elapsed, for this many on the axis.
int partsOf(const Report &report, double shown)
{
    const auto [from, to] = report.elapsed;
    const double length = std::max(onAxis(report, to) - onAxis(report, from), 1.);
    return qRound(shown * std::clamp(static_cast<double>((to - from).count()) / length, 1., 100.));
}

PlotFrame timeFrame(const Report &report, double height, const PlotAxis &values)
{
    const Duration from = report.elapsed.from;
    const Duration to = std::max(report.elapsed.to, from + 1s);
    PlotAxis times{onAxis(report, from), onAxis(report, to)};
    for (const TimeAxis::Label &label :
         report.history.axis.labelsBetween(from, to, partsOf(report, 6)))
        times.marks << PlotAxis::Mark{onAxis(report, label.elapsed), label.text};
    return {{TimePlotLeft, TimePlotTop, TimePlotWidth, height}, times, values};
}

// However short a span is, it shows.
void paintSpans(QPainter &painter, const PlotFrame &frame, const Report &report, Quality quality,
                double top, double height, const QColor &color)
{
    constexpr double Narrowest = 1;
    QList<QRectF> bars;
    for (const Availability::Span &span : report.availability.spansOf(quality)) {
        const double left =
            std::min(frame.xOf(onAxis(report, span.from)), frame.area().right() - Narrowest);
        const double right = std::max(frame.xOf(onAxis(report, span.to)), left + Narrowest);
        if (!bars.isEmpty() && left <= bars.last().right())
            bars.last().setRight(right);
        else
            bars << QRectF(left, top, right - left, height);
    }
    for (const QRectF &bar : std::as_const(bars))
        painter.fillRect(bar, color);
}

void paintSeries(QPainter &painter, const PlotFrame &frame, const Report &report,
                 const Series &series, const QPen &pen)
{
    const QList<Series::Point> points = series.pointsBetween(report.elapsed.from, report.elapsed.to,
                                                             partsOf(report, TimePlotWidth));
    QPainterPath ranges;
    QPainterPath means;
    for (const Series::Point &point : points) {
        const double x = onAxis(report, (point.elapsed + point.last) / 2);
        if (point.most > point.least) {
            ranges.moveTo(frame.pointOf(x, point.least));
            ranges.lineTo(frame.pointOf(x, point.most));
        }
        const QPointF mean = frame.pointOf(x, point.mean());
        // A value that stands alone becomes a dot.
        if (point.followsBreak || means.elementCount() == 0)
            means.moveTo(mean - QPointF(0.3, 0));
        means.lineTo(mean);
    }
    QColor pale = pen.color();
    pale.setAlpha(60);
    painter.strokePath(ranges, QPen(pale, 1.2, Qt::SolidLine, Qt::FlatCap));
    painter.strokePath(means, pen);
}

} // namespace

QString stateTitle(Quality quality)
{
    if (quality == Quality::Weak)
        return Tr::tr("Weak fix");
    return quality == Quality::Gap ? Tr::tr("No data") : qualityTitle(quality);
}

Document::Figure availabilityPlot(const Report &report)
{
    static constexpr double Lane = 16;
    static constexpr std::array Colors{Paper::Green, Paper::Green, Paper::Amber, Paper::Red,
                                       Paper::Muted};
    QList<Quality> lanes{Quality::Corrected, Quality::Full, Quality::Weak, Quality::NoFix,
                         Quality::Gap};
    lanes.removeIf([&report](Quality quality) {
        return quality < Quality::NoFix && report.availability.timeOf(quality) == 0ms;
    });
    const double height = Lane * static_cast<double>(lanes.size());
    const QString title = Tr::tr("Fix over time");
    const auto paint = [=, &report](QPainter &painter) {
        const PlotFrame frame = timeFrame(report, height, {});
        frame.paint(painter, title);
        double top = frame.area().top();
        for (const Quality quality : lanes) {
            paintLabel(painter, {TimePlotLeft - 6, top + Lane / 2}, Qt::AlignRight,
                       quality == Quality::Corrected ? Tr::tr("Differential") : stateTitle(quality),
                       Paper::Muted);
            paintSpans(painter, frame, report, quality, top + 3, Lane - 6,
                       Colors.at(static_cast<std::size_t>(quality)));
            top += Lane;
        }
    };
    return {title, TimePlotTop + height + TimeLabelsHeight, paint};
}

std::optional<Document::Figure> timePlot(const Report &report, const QString &title,
                                         QList<PlottedSeries> lines, double finest)
{
    static constexpr double Height = 76;
    lines.removeIf([](const PlottedSeries &line) { return line.series->points().isEmpty(); });
    if (lines.isEmpty())
        return std::nullopt;
    const auto paint = [=, &report](QPainter &painter) {
        Statistic all;
        for (const PlottedSeries &line : lines) {
            for (const Series::Point &point : line.series->points()) {
                all.add(point.least);
                all.add(point.most);
            }
        }
        // A line on the frame would not be seen.
        const double margin = std::max(finest, all.most() - all.least()) / 50;
        const double bottom =
            all.least() >= 0 ? std::max(all.least() - margin, 0.) : all.least() - margin;
        const PlotFrame frame =
            timeFrame(report, Height, PlotAxis::fitting(bottom, all.most() + margin, 5, finest));
        paintSpans(painter, frame, report, Quality::Gap, frame.area().top(), Height, Paper::Rule);
        frame.paint(painter, title);
        for (qsizetype i = lines.size() - 1; i >= 0; --i) {
            paintSeries(painter, frame, report, *lines.at(i).series, penOfLine(i));
        }
        QStringList names;
        for (const PlottedSeries &line : lines)
            names << line.name;
        frame.paintKey(painter, names);
    };
    return Document::Figure{title, TimePlotTop + Height + TimeLabelsHeight, paint};
}

} // namespace Binnacle
