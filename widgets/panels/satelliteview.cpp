#include "widgets/panels/satelliteview.h"

#include "core/wire/numbertext.h"
#include "widgets/common/valuelabel.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace Binnacle {

SatelliteView::SatelliteView(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
{
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&monitor, &Monitor::skyChanged, this, qOverload<>(&QWidget::update));
}

std::optional<Satellite> SatelliteView::satelliteAt(QPointF point) const
{
    std::optional<Mark> nearest;
    const auto distance = [point](const Mark &mark) {
        return (mark.area.center() - point).manhattanLength();
    };
    for (const Mark &mark : marks()) {
        if (mark.area.contains(point) && (!nearest || distance(mark) < distance(*nearest)))
            nearest = mark;
    }
    return nearest ? std::optional(nearest->satellite) : std::nullopt;
}

bool SatelliteView::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const std::optional<Satellite> satellite = satelliteAt(help->pos());
    QToolTip::showText(help->globalPos(), satellite ? describe(*satellite) : QString(), this);
    return true;
}

void SatelliteView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.88));
    paint(painter);
}

void SatelliteView::paintEmptyText(QPainter &painter, const QRectF &area, const QString &text) const
{
    painter.setFont(font());
    const int flags = Qt::AlignCenter | Qt::TextWordWrap;
    painter.fillRect(painter.boundingRect(area, flags, text).adjusted(-6, -3, 6, 3),
                     palette().base());
    painter.setPen(colorOf(Tone::Muted, palette()));
    painter.drawText(area, flags, text);
}

void SatelliteView::mousePressEvent(QMouseEvent *event)
{
    const std::optional<Satellite> satellite = satelliteAt(event->position());
    m_monitor.select(satellite && !isSelected(*satellite) ? std::optional(satellite->id)
                                                          : std::nullopt);
}

void SatelliteView::keyPressEvent(QKeyEvent *event)
{
    const std::vector<Mark> shown = marks();
    const bool isForward = event->key() == Qt::Key_Right || event->key() == Qt::Key_Down;
    const bool isBack = event->key() == Qt::Key_Left || event->key() == Qt::Key_Up;
    if (event->key() == Qt::Key_Escape && m_monitor.selection()) {
        m_monitor.select(std::nullopt);
    } else if ((isForward || isBack) && !shown.empty()) {
        const auto count = std::ssize(shown);
        const auto current =
            std::ranges::find_if(shown,
                                 [this](const Mark &mark) { return isSelected(mark.satellite); })
            - shown.begin();
        const auto next = isForward ? (current == count ? 0 : current + 1) : current + count - 1;
        m_monitor.select(shown.at(static_cast<std::size_t>(next % count)).satellite.id);
    } else {
        QWidget::keyPressEvent(event);
    }
}

QString describe(const Satellite &satellite)
{
    QStringList parts{QStringLiteral("%1 %2")
                          .arg(constellationName(satellite.id.constellation))
                          .arg(satellite.id.number)};
    if (satellite.isUsed)
        parts << SatelliteView::tr("used");
    else
        parts << (satellite.isTracked() ? SatelliteView::tr("tracked")
                                        : SatelliteView::tr("not tracked"));
    QStringList levels;
    for (const Signal &signal : satellite.signalLevels)
        levels << numberToText(signal.level, 1);
    if (!levels.isEmpty())
        parts << levels.join(u" / ") + u' ' + levelUnitName(satellite.unit);
    if (satellite.elevation)
        parts << SatelliteView::tr("elevation %1°").arg(qRound(*satellite.elevation));
    if (satellite.azimuth)
        parts << SatelliteView::tr("azimuth %1°").arg(qRound(*satellite.azimuth));
    if (satellite.channel)
        parts << SatelliteView::tr("channel %1").arg(*satellite.channel);
    if (satellite.isHealthy == false)
        parts << SatelliteView::tr("unhealthy");
    return parts.join(u" · ");
}

} // namespace Binnacle
