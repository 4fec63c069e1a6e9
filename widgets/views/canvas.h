#pragma once

#include <QPolygonF>
#include <QWidget>

#include <functional>
#include <optional>

namespace Binnacle {

// A surface that its owner paints.
class Canvas final : public QWidget
{
public:
    using Paint = std::function<void(QPainter &, const QRectF &area)>;
    using Describe = std::function<QString(QPointF point, const QRectF &area)>;
    // A click gives a box of no size.
    using Pick = std::function<void(const QRectF &box, const QRectF &area)>;

    // `describe` gives the tooltip.
    Canvas(const QString &accessibleName, Paint paint, Describe describe = {});

    // Lets the user click, or drag a box.
    void setPick(Pick pick) { m_pick = std::move(pick); }

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    Paint m_paint;
    Describe m_describe;
    Pick m_pick;
    std::optional<QRectF> m_box; // from where the button was pressed to the pointer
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
