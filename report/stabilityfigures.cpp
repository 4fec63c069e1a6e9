#include "report/stabilityfigures.h"

#include "core/analysis/timing/stabilitytables.h"
#include "core/analysis/timing/stabilitytext.h"
#include "report/plotframe.h"

namespace Binnacle {

namespace {

PlotAxis decadesOf(const Statistic &exponents, const std::function<QString(int)> &label)
{
    const int first = static_cast<int>(std::floor(exponents.least()));
    const int last = std::max(static_cast<int>(std::ceil(exponents.most())), first + 1);
    PlotAxis axis{static_cast<double>(first), static_cast<double>(last)};
    for (int exponent = first; exponent <= last; exponent += 1 + (last - first) / 10)
        axis.marks << PlotAxis::Mark{static_cast<double>(exponent), label(exponent)};
    return axis;
}

void paintDeviations(QPainter &painter, const PlotFrame &frame, const Stability &stability,
                     QPen pen)
{
    QPolygonF line;
    QList<QLineF> bars;
    for (const DeviationPoint &point : stability.points(Deviation::Adev)) {
        const auto at = [&](double value) {
            return frame.pointOf(std::log10(static_cast<double>(point.tau)), std::log10(value));
        };
        if (point.value > 0) {
            line << at(point.value);
            bars << QLineF(at(point.confidence->low), at(point.confidence->high));
        }
    }
    painter.setPen(pen);
    painter.drawPolyline(line);
    pen.setStyle(Qt::SolidLine);
    painter.setPen(pen);
    painter.drawLines(bars);
}

} // namespace

Document::Table stabilityTable(const Stability &stability)
{
    using Kind = Document::Table::Column::Kind;
    QList<QStringList> rows = stabilityRows(stability);
    Document::Table table{{}};
    for (const QString &title : rows.takeFirst()) {
        const bool isTau = table.columns.isEmpty();
        const bool isMtie = table.columns.size() == std::ssize(AllDeviations);
        table.columns << Document::Table::Column{isTau || isMtie ? 0.09 : 0.205,
                                                 isTau ? Kind::Label : Kind::Number, title};
    }
    for (const QStringList &cells : std::as_const(rows)) {
        if (cells.first().startsWith(u'1'))
            table.rows << Document::Table::Row{cells};
    }
    return table;
}

std::optional<Document::Figure> stabilityPlot(const Report &report)
{
    static constexpr double Left = 76;
    static constexpr double Top = 20;
    static constexpr double Height = 170;
    const Report::Timing &timing = report.timing;
    Statistic taus;
    Statistic values;
    for (const Stability *stability : {&timing.ofPhase, &timing.ofFrequency}) {
        for (const DeviationPoint &point : stability->points(Deviation::Adev)) {
            taus.add(std::log10(static_cast<double>(point.tau)));
            values.add(std::log10(point.confidence->low));
            values.add(std::log10(point.confidence->high));
        }
    }
    if (values.isEmpty())
        return std::nullopt;
    const QString title = deviationTitle(Deviation::Adev);
    const auto paint = [=, &timing](QPainter &painter) {
        const PlotFrame frame(
            {Left, Top, Paper::Width - Left - 1, Height},
            decadesOf(taus,
                      [](int each) { return QString::asprintf("%.0f s", std::pow(10, each)); }),
            decadesOf(values, [](int each) { return QString::asprintf("1e%+03d", each); }));
        frame.paint(painter, title);
        paintDeviations(painter, frame, timing.ofPhase, penOfLine(0));
        paintDeviations(painter, frame, timing.ofFrequency, penOfLine(1));
        const bool isFree = timing.ofPhase.summary().isClockFree;
        frame.paintKey(painter, {estimateTitle(ClockInput::Phase, isFree),
                                 estimateTitle(ClockInput::Frequency, isFree)});
    };
    return Document::Figure{title, Top + Height + 22, paint};
}

} // namespace Binnacle
