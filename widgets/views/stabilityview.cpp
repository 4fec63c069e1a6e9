#include "widgets/views/stabilityview.h"

#include "widgets/views/plainchart.h"

#include <QLogValueAxis>

namespace Binnacle {

StabilityView::StabilityView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "stability", parent)
    , m_tau(new QLogValueAxis)
    , m_deviation(new QLogValueAxis)
    , m_chart(new PlainChart(m_tau, m_deviation))
{
    m_tau->setLabelFormat(QStringLiteral("%.0f s"));
    m_deviation->setLabelFormat(QStringLiteral("%.0e"));
    m_chart->setEmptyNote(tr("This needs some seconds of a timing receiver's reports"));
    m_chart->setCaption(tr("Overlapping"), tr("— PPS    – – oscillator"));
    auto *caveat =
        new ValueLabel(tr("The receiver's own estimate, not a measurement"), Tone::Muted);
    addControl(caveat, 1);
    addRestartButton();
    setPicture(m_chart);
}

void StabilityView::refresh()
{
    QList<QList<QPointF>> lines;
    double least = 1;
    double most = 0;
    double longest = 10;
    for (const AllanDeviation *source :
         {&history().pulseStability, &history().oscillatorStability}) {
        lines.emplace_back();
        for (const AllanDeviation::Point &point : source->points()) {
            if (point.deviation <= 0 || !std::isfinite(point.deviation))
                continue;
            lines.last() << QPointF(point.tau, point.deviation);
            least = std::min(least, point.deviation);
            most = std::max(most, point.deviation);
            longest = std::max<double>(longest, point.tau);
        }
    }
    const auto decadeAbove = [](double value) {
        return std::pow(10, std::ceil(std::log10(value)));
    };
    m_tau->setRange(0.9, decadeAbove(longest) * 1.3);
    // Qt Charts overlooks a change of less than 1e-12.
    m_deviation->setRange(1, 10);
    if (most > 0)
        m_deviation->setRange(decadeAbove(least) / 10.5, decadeAbove(most) * 1.05);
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
