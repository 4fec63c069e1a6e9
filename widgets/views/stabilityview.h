#pragma once

#include "widgets/views/historyview.h"

class QLogValueAxis;
class QValueAxis;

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
    // Of the deviation: a logarithmic axis overlooks a change of range of less than 1e-12.
    QValueAxis *m_exponent;
    PlainChart *m_chart;
};

} // namespace Binnacle
