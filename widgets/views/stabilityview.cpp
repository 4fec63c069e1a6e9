#include "widgets/views/stabilityview.h"

#include "core/base/valuescale.h"
#include "widgets/views/canvas.h"
#include "widgets/views/plainchart.h"

#include <QLogValueAxis>
#include <QValueAxis>

namespace Binnacle {

StabilityView::StabilityView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "stability", parent)
    , m_tau(new QLogValueAxis)
    , m_exponent(new QValueAxis)
    , m_chart(new PlainChart(m_tau, m_exponent))
{
    m_tau->setLabelFormat(QStringLiteral("%.0f s"));
    m_exponent->setLabelFormat(QStringLiteral("1e%+03.0f"));
    m_chart->setCaption(tr("Overlapping"), tr("— PPS    – – oscillator"));
    auto *caveat =
        new ValueLabel(tr("The receiver's own estimate, not a measurement"), Tone::Muted);
    addControl(caveat, 1);
    addRestartButton();
    setPicture(m_chart);
}

void StabilityView::refresh()
{
    // Below this there is nothing but the rounding of the sums.
    constexpr double Least = 1e-20;
    QList<QList<QPointF>> lines;
    bool hasTerms = false;
    for (const AllanDeviation *source :
         {&history().pulseStability, &history().oscillatorStability}) {
        lines.emplace_back();
        for (const AllanDeviation::Point &point : source->points()) {
            hasTerms = true;
            if (point.deviation > Least && std::isfinite(point.deviation))
                lines.last() << QPointF(point.tau, std::log10(point.deviation));
        }
    }
    if (const QRectF bounds = QPolygonF(lines.at(0) + lines.at(1)).boundingRect();
        bounds.right() > 0) {
        const double longest = std::pow(10, std::ceil(std::log10(std::max(bounds.right(), 10.))));
        m_tau->setRange(0.9, longest * 1.3);
        const ValueScale scale = ValueScale::fitting(bounds.top(), bounds.bottom(), 8, 1);
        m_exponent->setRange(scale.bottom, scale.top());
        m_exponent->setTickCount(scale.steps + 1);
    }
    m_chart->setEmptyNote(
        emptyNote(hasTerms ? tr("The offsets have no noise to show")
                           : tr("This needs some seconds of a timing receiver's reports")));
    m_chart->beginLines();
    m_chart->addLine(lines.at(0), QPen(lineColor(0, palette()), 1.6), true);
    m_chart->addLine(lines.at(1), QPen(lineColor(1, palette()), 1.6, Qt::DashLine), true);
    m_chart->endLines();
}

QByteArray StabilityView::csv() const
{
    CsvTable table("estimate,tau,deviation,terms");
    for (const auto &[name, source] : {std::pair("pps", &history().pulseStability),
                                       {"oscillator", &history().oscillatorStability}}) {
        for (const AllanDeviation::Point &point : source->points())
            table.row()
                .add(name)
                .add(point.tau, 0)
                .add(QString::number(point.deviation, 'e', 6))
                .add(static_cast<double>(point.terms), 0);
    }
    return table.text();
}

} // namespace Binnacle
