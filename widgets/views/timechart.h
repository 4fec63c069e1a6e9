#pragma once

#include "core/analysis/series.h"
#include "core/analysis/timeaxis.h"
#include "widgets/views/plainchart.h"

class QValueAxis;

namespace Binnacle {

struct Curve
{
    QString name; // empty if it is its plot's only one
    Series series;
    bool isFaint = false;
};

struct TimePlot
{
    QString key; // for the CSV; never translated
    QString title;
    QString unit;
    QList<Curve> curves;
    int decimals = 1;
    int stretch = 1;
};

struct TimeRangeShown
{
    Duration from{0};
    Duration to{1000};

    Duration length() const { return to - from; }
};

// One plot over time. Its owner tells it the range and the cursor.
class TimeChart final : public PlainChart
{
    Q_OBJECT

public:
    explicit TimeChart(QWidget *parent = nullptr);

    void display(const TimePlot &plot, const TimeAxis &axis, TimeRangeShown range, bool hasLabels);
    // The values are read at the cursor, else at the playhead, else at the end.
    void setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead);
    Duration elapsedAt(double x) const;

protected:
    void drawBackground(QPainter *painter, const QRectF &exposed) override;
    void drawForeground(QPainter *painter, const QRectF &exposed) override;

private:
    TimeChart(QValueAxis *x, QValueAxis *y, QWidget *parent);

    void addCurve(qsizetype index, const QList<Series::Point> &points);
    void fitValues(double least, double most);
    QPen penOf(qsizetype curve) const;
    double xOf(Duration elapsed) const;
    void paintNames(QPainter &painter) const;

    QValueAxis *m_time;
    QValueAxis *m_values;
    TimePlot m_plot;
    TimeAxis m_axis;
    TimeRangeShown m_range;
    std::optional<Duration> m_cursor;
    std::optional<Duration> m_playhead;
    bool m_hasLabels = true;
};

} // namespace Binnacle
