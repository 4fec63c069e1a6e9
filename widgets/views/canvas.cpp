#include "widgets/views/canvas.h"

#include "widgets/common/valuelabel.h"

#include <QApplication>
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
    if (m_box) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(m_box->normalized());
    }
}

void Canvas::mousePressEvent(QMouseEvent *event)
{
    if (m_pick && event->button() == Qt::LeftButton)
        m_box = QRectF(event->position(), QSizeF(0, 0));
}

void Canvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_box)
        return;
    m_box->setBottomRight(event->position());
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent *event)
{
    if (!m_box || event->button() != Qt::LeftButton)
        return;
    QRectF box = std::exchange(m_box, std::nullopt)->normalized();
    if (box.width() + box.height() < QApplication::startDragDistance())
        box.setSize({0, 0});
    update();
    m_pick(box, rect());
}

void PolylinePainter::add(QPointF point, bool followsBreak)
{
    if (followsBreak)
        end();
    m_piece << point;
}

void PolylinePainter::end()
{
    if (m_piece.size() == 1)
        m_painter.fillRect(QRectF(m_piece.first() - QPointF(1, 1), QSizeF(2, 2)),
                           m_painter.pen().color());
    else if (!m_piece.isEmpty())
        m_painter.drawPolyline(m_piece);
    m_piece.clear();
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

QColor lineColor(qsizetype index, const QPalette &palette)
{
    constexpr std::array Order{Constellation::Gps,     Constellation::Glonass,
                               Constellation::Galileo, Constellation::BeiDou,
                               Constellation::Qzss,    Constellation::NavIC};
    return colorOf(Order.at(static_cast<std::size_t>(index) % Order.size()), palette);
}

void paintCaption(QPainter &painter, const QWidget &chart, const QString &title,
                  const QString &note, const QString &readout)
{
    QRectF strip(6, 1, chart.width() - 14, chart.fontMetrics().height());
    const auto write = [&](const QString &text, Tone tone, QFont::Weight weight,
                           Qt::Alignment side) {
        painter.setFont(scaledFont(chart.font(), 0.92, weight));
        painter.setPen(colorOf(tone, chart.palette()));
        const QFontMetrics metrics = painter.fontMetrics();
        if (text.isEmpty() || strip.width() < 2 * metrics.averageCharWidth())
            return;
        painter.drawText(strip, static_cast<int>(side | Qt::AlignVCenter),
                         metrics.elidedText(text, Qt::ElideRight, qRound(strip.width())));
        strip.setLeft(strip.left() + metrics.horizontalAdvance(text) + 12);
    };
    write(title, Tone::Normal, QFont::DemiBold, Qt::AlignLeft);
    write(note, Tone::Muted, QFont::Normal, Qt::AlignLeft);
    write(readout, Tone::Normal, QFont::Normal, Qt::AlignRight);
}

} // namespace Binnacle
