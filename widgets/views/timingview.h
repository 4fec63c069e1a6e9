#pragma once

#include "core/analysis/timing/oscillatorfit.h"
#include "widgets/views/stackedview.h"
#include "widgets/views/timinganalysis.h"

namespace Binnacle {

// What a timing receiver reports, over time, with its oscillator's ageing and temperature
// coefficient.
class TimingView final : public StackedView
{
    Q_OBJECT

public:
    explicit TimingView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    QList<TimePlot> plots(const History &source) const override;
    void refresh() override;

private:
    void askForGain();
    void showFit();

    ValueLabel *m_fitLabel;
    std::optional<OscillatorFit> m_fit;
    bool m_isGainAsked = false; // in this connection
    TimingAnalysis m_analysis;
};

} // namespace Binnacle
