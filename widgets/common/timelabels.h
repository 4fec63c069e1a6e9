#pragma once

#include "core/analysis/timeaxis.h"

#include <QFont>
#include <QRectF>

class QPainter;

namespace Binnacle {

// The round times below a plot that spans `from` to `to`.
class TimeLabels
{
public:
    TimeLabels(const TimeAxis &axis, Duration from, Duration to, const QRectF &plot,
               const QFont &font);

    // In the middle of a pixel.
    QList<double> marks() const;
    // In the painter's pen, within the width `room`.
    void paint(QPainter &painter, double room) const;

private:
    double xOf(Duration elapsed) const;

    Duration m_from;
    Duration m_to;
    QRectF m_plot;
    QFont m_font;
    QList<TimeAxis::Label> m_labels;
};

} // namespace Binnacle
