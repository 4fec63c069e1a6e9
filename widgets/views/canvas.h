#pragma once

#include <QPolygonF>
#include <QWidget>

#include <functional>

namespace Binnacle {

// A surface that its owner paints.
class Canvas final : public QWidget
{
public:
    using Paint = std::function<void(QPainter &, const QRectF &area)>;
    using Describe = std::function<QString(QPointF point, const QRectF &area)>;

    // `describe` gives the tooltip.
    Canvas(const QString &accessibleName, Paint paint, Describe describe = {});

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Paint m_paint;
    Describe m_describe;
};

// Paints a line with breaks in it, in the painter's pen. A point that stands alone is a dot.
class PolylinePainter
{
public:
    explicit PolylinePainter(QPainter &painter)
        : m_painter(painter)
    {}

    void add(QPointF point, bool followsBreak = false);
    // Has to follow the last point.
    void end();

private:
    QPainter &m_painter;
    QPolygonF m_piece;
};

// Says why there is nothing to see.
void paintEmptyNote(QPainter &painter, const QRectF &area, const QString &text,
                    const QPalette &palette);
QColor gridColor(const QPalette &palette);
// From Okabe and Ito's set, repeating.
QColor lineColor(qsizetype index, const QPalette &palette);
// The line of text at the top of a chart: a title, a muted note behind it, and values at the right.
void paintCaption(QPainter &painter, const QWidget &chart, const QString &title,
                  const QString &note, const QString &readout);

} // namespace Binnacle
