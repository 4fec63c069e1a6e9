#pragma once

#include <QList>
#include <QPainter>

namespace Binnacle {

struct PlotAxis
{
    struct Mark
    {
        double value;
        QString text;
    };

    double from = 0;
    double to = 1;
    QList<Mark> marks{};

    // In round steps, none finer than `finest`.
    static PlotAxis fitting(double least, double most, int mostSteps, double finest);
};

// The grid, the labels and the title of a plot. Nothing is clipped, which SVG would not show.
class PlotFrame
{
public:
    PlotFrame(const QRectF &area, PlotAxis x, PlotAxis y);

    const QRectF &area() const { return m_area; }
    double xOf(double value) const;
    QPointF pointOf(double x, double y) const;
    // The labels lie outside the area, and the title above it.
    void paint(QPainter &painter, const QString &title) const;
    // At the top right, for lines in the pens of penOfLine(). It needs them all to have names.
    void paintKey(QPainter &painter, const QStringList &names) const;

private:
    QRectF m_area;
    PlotAxis m_x;
    PlotAxis m_y;
};

// `anchor` is at the text's middle height, and at the side or centre that `side` names.
void paintLabel(QPainter &painter, QPointF anchor, Qt::Alignment side, const QString &text,
                const QColor &color);
void paintPlotTitle(QPainter &painter, QPointF start, const QString &title);
QPen penOfLine(qsizetype index);
double labelWidth(const QString &text);

} // namespace Binnacle
