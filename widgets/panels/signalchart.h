#pragma once

#include "widgets/panels/satelliteview.h"

namespace Binnacle {

// A bar for each channel, with its marks below. Bars that would be too narrow to read wrap onto
// further rows.
class SignalChart final : public SatelliteView
{
    Q_OBJECT

public:
    explicit SignalChart(Monitor &monitor, QWidget *parent = nullptr);

    bool isOnMask(QPointF point) const override;
    double maskAt(QPointF point) const override;
    std::vector<Mark> marks() const override;
    QString unitText() const;
    QSize sizeHint() const override { return {620, 320}; }
    QSize minimumSizeHint() const override { return {260, 180}; }

protected:
    std::vector<Patch> patches() const override;
    void paint(QPainter &painter, const QRegion &dirty) override;

private:
    struct MarkRow
    {
        QString name;
        std::optional<bool> (*valueOf)(const Satellite &);
    };

    // What a layout takes from the font and the language alone.
    struct Metrics
    {
        QFont font;
        double line = 0;
        double margin = 0; // left of the bars
        double leastSlot = 0;
        std::vector<MarkRow> markRows;
    };

    struct Layout
    {
        std::vector<Mark> marks;
        std::vector<MarkRow> markRows; // only those that the receiver reports
        std::vector<QRectF> rows;
        double line = 0; // the height of a line of text
        double footer = 0; // below the bars
        double scaleTop = 0;
        LevelUnit unit = LevelUnit::DbHz;

        double baseOf(const QRectF &area) const { return area.bottom() - footer; }
        double yOf(double level, const QRectF &area) const;
        int gridStep() const;
        // All that a bar and its value may cover.
        QRect barRect(const Mark &mark) const;
        QRect marksRect(const Mark &mark) const;
    };

    const Metrics &layoutMetrics() const;
    Layout layOut() const;
    // Empty if there is no signal mask, or it is in another unit than the bars.
    std::optional<double> maskIn(const Layout &layout) const;
    void paintMask(QPainter &painter, const Layout &layout, double mask) const;
    QRectF headingArea(const Layout &layout) const;
    const Satellite *selected() const;
    QString headingText(const Layout &layout) const;
    void paintHeading(QPainter &painter, const Layout &layout) const;
    void paintGrid(QPainter &painter, const Layout &layout, const QRectF &row) const;
    void paintAxis(QPainter &painter, const Layout &layout, const QRectF &row) const;
    void paintBar(QPainter &painter, const Layout &layout, const Mark &mark) const;
    void paintMarks(QPainter &painter, const Layout &layout, const Mark &mark) const;
    void paintConstellations(QPainter &painter, const Layout &layout, const QRegion &dirty) const;

    mutable std::optional<Metrics> m_metrics;
};

} // namespace Binnacle
