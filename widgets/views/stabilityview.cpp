#include "widgets/views/stabilityview.h"

#include "core/analysis/timing/stabilitytables.h"
#include "core/analysis/timing/stabilitytext.h"
#include "core/base/valuescale.h"
#include "core/logs/export/exportrun.h"
#include "core/logs/jsonfile.h"
#include "widgets/common/filedialogs.h"
#include "widgets/views/canvas.h"
#include "widgets/views/plainchart.h"

#include <QComboBox>
#include <QLogValueAxis>
#include <QMenu>
#include <QVBoxLayout>
#include <QValueAxis>

namespace Binnacle {

StabilityView::StabilityView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "stability", parent)
    , m_choice(new QComboBox)
    , m_tau(new QLogValueAxis)
    , m_exponent(new QValueAxis)
    , m_chart(new PlainChart(m_tau, m_exponent))
    , m_caveat(makeMessageLabel())
    , m_analysis(
          feed,
          [this](const TimingRecord &record) {
              return [this, results = analyse(record)] {
                  m_results = results;
                  draw();
              };
          },
          [this] { m_results.reset(); })
{
    m_choice->setObjectName("deviation");
    m_choice->setAccessibleName(tr("Kind of deviation"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Deviation kind : AllDeviations)
        m_choice->addItem(deviationTitle(kind));
    connect(m_choice, &QComboBox::currentIndexChanged, this, &StabilityView::draw);
    addControl(m_choice, 1);
    addRestartButton();
    menu().addSeparator();
    offerPhase(tr("Phase for Stable&32, with gaps…"), PhaseFileKind::WithGaps);
    offerPhase(tr("Phase for &TimeLab, the longest piece…"), PhaseFileKind::LongestPiece);

    m_tau->setLabelFormat(QStringLiteral("%.0f s"));
    m_exponent->setLabelFormat(QStringLiteral("1e%+03.0f"));
    m_caveat->setObjectName("stabilityCaveat");
    m_caveat->setFont(scaledFont(font(), 0.92));
    auto *picture = new QWidget;
    auto *layout = new QVBoxLayout(picture);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_caveat);
    setPicture(picture);
}

StabilityView::Both StabilityView::analyse(const TimingRecord &record)
{
    Both results;
    results[0] = Stability(phaseDataOf(record, ClockInput::Phase));
    results[1] = Stability(phaseDataOf(record, ClockInput::Frequency));
    return results;
}

void StabilityView::offerPhase(const QString &title, PhaseFileKind kind)
{
    menu().addAction(title, this, [this, kind] {
        askWhereToSave(this, tr("Save the phase"), QStringLiteral("phase.txt"),
                       QStringLiteral("TXT (*.txt)"),
                       [this, kind](const QString &path) { savePhase(path, kind); });
    });
}

void StabilityView::savePhase(const QString &path, PhaseFileKind kind)
{
    const std::optional<Source> &source = feed().monitor().session().source();
    if (const auto error = source ? checkExportTarget(*source, path) : std::nullopt) {
        showMessage(asSentence(error->message), Tone::Fault);
        return;
    }
    showMessage(tr("Saving the phase…"), Tone::Muted);
    m_saving.start([this, path, kind, record = m_analysis.record()] {
        const Result<QByteArray> file = phaseFileOf(phaseDataOf(record, ClockInput::Phase), kind);
        return [this, error = file ? saveFile(path, *file) : file.failure()] {
            showMessage(error ? asSentence(error->message) : tr("The phase has been saved."),
                        error ? Tone::Fault : Tone::Good);
        };
    });
}

Deviation StabilityView::chosen() const
{
    return AllDeviations.at(static_cast<std::size_t>(m_choice->currentIndex()));
}

void StabilityView::refresh()
{
    m_analysis.update();
    draw();
}

void StabilityView::draw()
{
    // Below this there is nothing but the rounding of the sums.
    constexpr double Least = 1e-20;
    const Both results = m_results.value_or(Both());
    QPolygonF all;
    m_chart->beginLines();
    for (qsizetype index = 0; const Stability &stability : results) {
        QList<QPointF> line;
        QList<QLineF> bars;
        for (const DeviationPoint &point : stability.points(chosen())) {
            const auto at = [&](double value) {
                all << QPointF(static_cast<double>(point.tau), std::log10(value));
                return all.last();
            };
            if (point.value > Least)
                line << at(point.value);
            if (point.value > Least && point.confidence)
                bars << QLineF(at(point.confidence->low), at(point.confidence->high));
        }
        const QColor color = lineColor(index, palette());
        m_chart->addLine(line, QPen(color, 1.6, index++ == 0 ? Qt::SolidLine : Qt::DashLine), true);
        m_chart->addErrorBars(bars, color);
    }
    m_chart->endLines();
    if (!all.isEmpty())
        fitAxes(all.boundingRect());

    const PhaseSummary &summary = results.front().summary();
    m_chart->setCaption(deviationHeading(chosen()),
                        QStringLiteral("— %1    – – %2")
                            .arg(estimateTitle(ClockInput::Phase, summary.isClockFree),
                                 estimateTitle(ClockInput::Frequency, summary.isClockFree)));
    m_chart->setEmptyNote(whyEmpty());
    m_caveat->display((ownEstimateCaveat() + u' ' + leftOutText(summary)).trimmed(), Tone::Muted);
}

void StabilityView::fitAxes(const QRectF &bounds)
{
    const double longest = std::pow(10, std::ceil(std::log10(std::max(bounds.right(), 10.))));
    m_tau->setRange(0.9, longest * 1.3);
    const ValueScale scale = ValueScale::fitting(bounds.top(), bounds.bottom(), 8, 1);
    m_exponent->setRange(scale.bottom, scale.top());
    m_exponent->setTickCount(scale.steps + 1);
}

QString StabilityView::whyEmpty() const
{
    if (!m_results)
        return tr("Calculating…");
    if (m_results->front().isEmpty())
        return asSentence(whyNoStability(m_results->front().summary()));
    return m_results->front().points(chosen()).isEmpty() ? tr("Too many seconds are missing")
                                                         : tr("The offsets have no noise to show");
}

QByteArray StabilityView::csv() const
{
    const Deviation kind = chosen();
    return stabilityCsv(m_results ? *m_results : analyse(m_analysis.record()), {&kind, 1});
}

} // namespace Binnacle
