#pragma once

#include "core/analysis/series.h"
#include "core/analysis/timeaxis.h"
#include "core/analysis/timeselection.h"
#include "core/analysis/timespan.h"
#include "core/base/valuescale.h"

#include <QWidget>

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

// One plot over time. Its owner tells it the range and the cursor. Qt Charts would need a series
// for each pass of each satellite, and has no axis for a time that jumps, so this paints itself.
class TimeChart final : public QWidget
{
    Q_OBJECT

public:
    explicit TimeChart(QWidget *parent = nullptr);

    void display(const TimePlot &plot, const TimeAxis &axis, TimeSpan range, bool hasLabels);
    // The values are read at the cursor, else at the playhead, else at the end.
    void setMarks(std::optional<Duration> cursor, std::optional<Duration> playhead);
    void setSelection(const std::optional<TimeSelection> &selection);
    // Charts that stand above each other line up by taking the widest of their margins.
    int marginNeeded() const;
    void setMargin(int margin);

    ValueScale scale() const;
    QRectF plotArea() const;
    Duration elapsedAt(double x) const;
    // The times of what is drawn, in no order. Empty if any of it is a mean.
    QList<Duration> sampleTimes() const;

    QSize sizeHint() const override { return {400, 140}; }
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    // From times and values to pixels, which are kept to what a painter can take.
    struct Mapping
    {
        QRectF plot;
        TimeSpan range;
        ValueScale scale;

        double x(Duration elapsed) const
        {
            const double share = static_cast<double>((elapsed - range.from).count())
                                 / static_cast<double>(range.length().count());
            return plot.left() + plot.width() * std::clamp(share, -20., 20.);
        }
        double y(double value) const
        {
            const double share = (value - scale.bottom) / (scale.top() - scale.bottom);
            return plot.bottom() - plot.height() * std::clamp(share, 0., 1.);
        }
    };

    void choosePoints();
    void updateReadout();
    QString caption() const;
    QString resolutionNote() const;
    bool hasBands() const;
    double footerLines() const { return m_hasLabels ? 1.5 : 0.5; }
    QPen penOf(qsizetype curve) const;
    void paintAxes(QPainter &painter, const Mapping &map) const;
    void paintBand(QPainter &painter, const Mapping &map, qsizetype curve) const;
    void paintCurve(QPainter &painter, const Mapping &map, qsizetype curve) const;

    // In timechartmarks.cpp.
    void paintGaps(QPainter &painter, const Mapping &map) const;
    void paintSamples(QPainter &painter, const Mapping &map, qsizetype curve) const;
    void paintMarks(QPainter &painter, const Mapping &map) const;
    void paintNames(QPainter &painter, const Mapping &map) const;

    TimePlot m_plot;
    TimeAxis m_axis;
    TimeSpan m_range{Duration(0), Duration(1000)};
    QList<QList<Series::Point>> m_shown; // of each curve
    std::optional<std::pair<double, double>> m_limits; // of those
    std::optional<Duration> m_meansOver; // empty if each of those is one value
    std::optional<Duration> m_cursor;
    std::optional<Duration> m_playhead;
    std::optional<TimeSelection> m_selection;
    int m_margin = 0;
    bool m_hasLabels = true;
};

} // namespace Binnacle
