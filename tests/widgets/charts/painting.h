#pragma once

#include <QColor>
#include <QPolygonF>
#include <QStringList>

class QWidget;

namespace Binnacle::Test {

// What a widget paints, in its own coordinates.
struct Painting
{
    struct Text
    {
        QString text;
        QRectF box;
    };

    struct Area
    {
        QRectF box;
        QColor color;
    };

    QList<Text> texts;
    QList<QPolygonF> curves; // lines of any colour but grey
    QList<QPointF> dots; // the middles of ellipses
    QList<Area> areas; // filled rectangles

    static Painting of(QWidget &widget);

    // Those that match a regular expression as a whole.
    QList<Text> find(const QString &pattern) const;
    // The same, parted by "|".
    QString join(const QString &pattern) const;
    // The first text that overlaps another or leaves `area`; empty if there is none.
    QString misplacedText(const QRectF &area) const;
    qsizetype vertices() const;
};

} // namespace Binnacle::Test
