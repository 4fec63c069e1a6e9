#pragma once

#include <QChartView>

class QLineSeries;

namespace Binnacle {

// A chart in the palette's colours, with a line of text above it and no other decoration.
class PlainChart : public QChartView
{
    Q_OBJECT

public:
    // The axes become the chart's.
    PlainChart(QAbstractAxis *x, QAbstractAxis *y, QWidget *parent = nullptr);

    void setCaption(const QString &caption, const QString &readout = {});
    // Shown instead of the lines while there are none.
    void setEmptyNote(const QString &note) { m_emptyNote = note; }

    // Between these two calls, the lines that are added replace the earlier ones.
    void beginLines();
    void addLine(const QList<QPointF> &points, const QPen &pen, bool hasDots = false);
    // From the low end to the high, in the axes' values.
    void addErrorBars(const QList<QLineF> &bars, const QColor &color);
    void endLines();
    bool hasLines() const { return m_linesInUse > 0; }

    QSize sizeHint() const override { return {400, 140}; }
    QSize minimumSizeHint() const override;

protected:
    void drawForeground(QPainter *painter, const QRectF &exposed) override;

private:
    QAbstractAxis *m_x;
    QAbstractAxis *m_y;
    QList<QLineSeries *> m_lines;
    QList<std::pair<QLineF, QColor>> m_bars;
    qsizetype m_linesInUse = 0;
    QString m_emptyNote;
};

} // namespace Binnacle
