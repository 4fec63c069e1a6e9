#pragma once

#include "core/analysis/timing/deviations.h"
#include "core/analysis/timing/phasefile.h"
#include "widgets/views/historyview.h"
#include "widgets/views/timinganalysis.h"

class QComboBox;
class QLogValueAxis;
class QValueAxis;

namespace Binnacle {

class PlainChart;

// One kind of deviation of a timing receiver's two offsets, with error bars.
class StabilityView final : public HistoryView
{
    Q_OBJECT

public:
    explicit StabilityView(HistoryFeed &feed, QWidget *parent = nullptr);

    // It returns at once, and says in the view how it went.
    void savePhase(const QString &path, PhaseFileKind kind);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    using Both = std::array<Stability, 2>; // of the phase and of the frequency

    static Both analyse(const TimingRecord &record);
    void offerPhase(const QString &title, PhaseFileKind kind);
    Deviation chosen() const;
    void draw();
    void fitAxes(const QRectF &bounds);
    QString whyEmpty() const;

    QComboBox *m_choice;
    QLogValueAxis *m_tau;
    // Of the deviation: a logarithmic axis overlooks a change of range of less than 1e-12.
    QValueAxis *m_exponent;
    PlainChart *m_chart;
    ValueLabel *m_caveat;
    std::optional<Both> m_results;
    TimingAnalysis m_analysis;
    BackgroundWork m_saving;
};

} // namespace Binnacle
