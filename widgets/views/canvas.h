#pragma once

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

// Says why there is nothing to see.
void paintEmptyNote(QPainter &painter, const QRectF &area, const QString &text,
                    const QPalette &palette);
QColor gridColor(const QPalette &palette);
// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStep(double least);

} // namespace Binnacle
