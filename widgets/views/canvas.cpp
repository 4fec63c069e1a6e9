#include "widgets/views/canvas.h"

#include "widgets/common/valuelabel.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace Binnacle {

Canvas::Canvas(const QString &accessibleName, Paint paint, Describe describe)
    : m_paint(std::move(paint))
    , m_describe(std::move(describe))
{
    setAccessibleName(accessibleName);
    setMinimumSize(180, 130);
}

bool Canvas::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !m_describe)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QString text = m_describe(help->pos(), rect());
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

void Canvas::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.9));
    m_paint(painter, rect());
}

void paintEmptyNote(QPainter &painter, const QRectF &area, const QString &text,
                    const QPalette &palette)
{
    painter.setPen(colorOf(Tone::Muted, palette));
    painter.drawText(area.adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

QColor gridColor(const QPalette &palette)
{
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.14);
}

double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

} // namespace Binnacle
