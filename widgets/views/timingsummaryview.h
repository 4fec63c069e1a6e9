#pragma once

#include "widgets/views/historyfeed.h"
#include "widgets/views/timingsummary.h"

#include <QWidget>

namespace Binnacle {

// A timing receiver's state, now or at the replay's place, in type as large as there is room for.
// Its accessible description has the same words.
class TimingSummaryView final : public QWidget
{
    Q_OBJECT

public:
    explicit TimingSummaryView(HistoryFeed &feed, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {500, 170}; }
    QSize minimumSizeHint() const override { return {240, 5 * fontMetrics().height()}; }

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    bool isStale() const;
    QString emptyNote() const;

    HistoryFeed &m_feed;
    std::optional<TimingSummary> m_summary;
    quint64 m_number = 0; // of the last report
    QTimer m_freshness;
    bool m_isReading = false;
};

} // namespace Binnacle
