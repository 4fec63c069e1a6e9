#include "widgets/panels/satelliteview.h"

#include "core/base/numbertext.h"
#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace Binnacle {

namespace {

// A row for each signal, and one for a satellite that has none.
TextTable tableOf(const std::vector<Satellite> &satellites)
{
    const auto number = [](std::optional<double> value) {
        return value ? numberToText(*value, 1) : QString();
    };
    TextTable table{{"satellite", "elevation", "azimuth", "used", "signal", "level", "unit"}};
    for (const Satellite &satellite : satellites) {
        const QStringList start{satellite.id.toString(), number(satellite.elevation),
                                number(satellite.azimuth), satellite.isUsed ? "1" : "0"};
        if (!satellite.isTracked())
            table.rows << start + QStringList(3);
        for (const Signal &signal : satellite.signalLevels) {
            table.rows << start
                              + QStringList{
                                  signalName(satellite.id.constellation, satellite.codeOf(signal)),
                                  number(signal.level), levelUnitName(satellite.unit)};
        }
    }
    return table;
}

} // namespace

SatelliteView::SatelliteView(Monitor &monitor, QString maskSetting, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_maskSetting(std::move(maskSetting))
{
    setMouseTracking(true);
    connect(&monitor, &Monitor::settingsChanged, this, &SatelliteView::updateAll);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&monitor, &Monitor::skyChanged, this, &SatelliteView::updateChanged);
    offerCopyOfPicture(*this);
    offerCopy(*this, [&monitor] { return tableOf(monitor.state().satellites); });
}

void SatelliteView::updateChanged()
{
    if (!isVisible())
        return updateAll();
    const std::vector<Patch> before = std::exchange(m_patches, patches());
    if (before.size() != m_patches.size())
        return update();
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before[i] != m_patches[i])
            update(before[i].area | m_patches[i].area);
    }
}

void SatelliteView::updateAll()
{
    m_patches.clear();
    update();
}

std::size_t SatelliteView::appearanceHash(const Satellite &satellite) const
{
    return qHashMulti(0, satellite.id.rank(), satellite.isUsed, satellite.isTracked(),
                      isSelected(satellite), wouldBeExcluded(satellite), m_monitor.isSkyStale());
}

void SatelliteView::setPreviewMasks(const Settings &previewMasks)
{
    if (std::exchange(m_previewMasks, previewMasks) != previewMasks)
        updateAll();
}

std::optional<double> SatelliteView::shownMask() const
{
    return (m_previewMasks.contains(m_maskSetting) ? m_previewMasks : m_monitor.state().settings)
        .number(m_maskSetting);
}

bool SatelliteView::wouldBeExcluded(const Satellite &satellite) const
{
    return !m_previewMasks.isEmpty() && isMaskedOut(satellite, m_previewMasks, m_monitor.family());
}

void SatelliteView::paintCross(QPainter &painter, const QRectF &area) const
{
    painter.save();
    painter.setOpacity(1);
    painter.setPen(QPen(colorOf(Tone::Fault, palette()), 2));
    painter.drawLine(area.bottomLeft(), area.topRight());
    painter.restore();
}

bool SatelliteView::canDragAt(QPointF point) const
{
    return m_monitor.whyCannotSet(m_maskSetting).isEmpty() && isOnMask(point);
}

double SatelliteView::allowedMaskAt(QPointF point) const
{
    const SettingInfo *info = findSetting(m_monitor.family().settings, m_maskSetting);
    const Range range =
        info != nullptr && !info->ranges.empty() ? info->ranges.front() : Range{0, 90};
    const double step = info != nullptr && info->kind == SettingInfo::Kind::Integer ? 1 : 0.5;
    return std::clamp(std::max(std::round(maskAt(point) / step) * step, 0.), range.minimum,
                      range.maximum);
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

void SatelliteView::paintEvent(QPaintEvent *event)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.88));
    paint(painter, event->region());
    painter.restore();
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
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

void SatelliteView::mouseMoveEvent(QMouseEvent *event)
{
    setCursor(m_isDragging || canDragAt(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    if (!m_isDragging)
        return;
    const double mask = allowedMaskAt(event->position());
    m_previewMasks.set(m_maskSetting, mask);
    updateAll();
    Q_EMIT maskDragged(m_maskSetting, mask);
}

void SatelliteView::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    if (const std::optional<double> mask = m_previewMasks.number(m_maskSetting);
        std::exchange(m_isDragging, false) && mask)
        Q_EMIT maskDropped(m_maskSetting, *mask);
}

void SatelliteView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_isDragging = canDragAt(event->position());
    if (m_isDragging)
        return;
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

bool isSignalMaskIn(LevelUnit unit, const Family &family)
{
    const SettingInfo *info = findSetting(family.settings, SettingName::SignalMask);
    return info != nullptr && (info->isInLevelUnit || info->unit.trimmed() == levelUnitName(unit));
}

bool isMaskedOut(const Satellite &satellite, const Settings &masks, const Family &family)
{
    const std::optional<quint32> enabled =
        satellitesFromText(masks.text(SettingName::Satellites).value_or(QString()));
    const bool isGps =
        satellite.id.constellation == Constellation::Gps && satellite.id.number <= 32;
    return (satellite.elevation && satellite.elevation < masks.number(SettingName::ElevationMask))
           || (satellite.isTracked() && isSignalMaskIn(satellite.unit, family)
               && satellite.level() < masks.number(SettingName::SignalMask))
           || (enabled && isGps && (*enabled >> (satellite.id.number - 1) & 1) == 0);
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
    for (const Signal &signal : satellite.signalLevels) {
        // The names are there to tell several levels apart.
        const QString name = satellite.signalLevels.size() > 1
                                 ? signalName(satellite.id.constellation, satellite.codeOf(signal))
                                 : QString();
        levels << (name.isEmpty() ? name : name + QStringLiteral(": "))
                      + numberToText(signal.level, 1);
    }
    if (!levels.isEmpty())
        parts << levels.join(u", ") + u' ' + levelUnitName(satellite.unit);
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
