#pragma once

#include "widgets/views/historyview.h"

class QLogValueAxis;

namespace Binnacle {

class PlainChart;

// The overlapping Allan deviation of a timing receiver's two offsets.
class StabilityView final : public HistoryView
{
    Q_OBJECT

public:
    explicit StabilityView(HistoryFeed &feed, QWidget *parent = nullptr);

protected:
    void refresh() override;
    QByteArray csv() const override;

private:
    QLogValueAxis *m_tau;
    QLogValueAxis *m_deviation;
    PlainChart *m_chart;
};

} // namespace Binnacle
