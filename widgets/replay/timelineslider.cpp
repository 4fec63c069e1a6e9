#include "widgets/replay/timelineslider.h"

#include "widgets/common/timelabels.h"
#include "widgets/common/valuelabel.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace Binnacle {

namespace {

constexpr int SliderSteps = 10000;
constexpr int Knob = 5;

// Height tells the kinds apart without their colours.
struct BandStyle
{
    QColor color;
    double height;
};

BandStyle styleOf(Quality quality, const QPalette &palette)
{
    switch (quality) {
    case Quality::Corrected:
        return {palette.color(QPalette::Highlight), 1};
    case Quality::Full:
        return {colorOf(Tone::Good, palette), 0.75};
    case Quality::Weak:
        return {colorOf(Tone::Warning, palette), 0.45};
    case Quality::NoFix:
        return {colorOf(Tone::Fault, palette), 0.2};
    case Quality::Gap:
        break;
    }
    return {colorOf(Tone::Muted, palette), 1};
}

} // namespace

TimelineSlider::TimelineSlider(QWidget *parent)
    : QAbstractSlider(parent)
{
    setObjectName("timeline");
    setAccessibleName(tr("Timeline"));
    setOrientation(Qt::Horizontal);
    setRange(0, SliderSteps);
    setPageStep(SliderSteps / 20);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAccessibleDescription(tr("Click to go there, drag to select"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QAbstractSlider::actionTriggered, this, &TimelineSlider::takeAction);
}

QSize TimelineSlider::sizeHint() const
{
    return {30 * fontMetrics().averageCharWidth(), fontMetrics().height() * 2 + 4};
}

void TimelineSlider::display(const ReplayStatus &status)
{
    m_log = status.log;
    if (!isSliderDown()) {
        m_elapsed = status.elapsed;
        setValue(static_cast<int>(SliderSteps * m_elapsed / length()));
    }
    update();
}

void TimelineSlider::setSelection(const std::optional<TimeSelection> &selection)
{
    m_gesture.setSelection(selection);
    update();
}

void TimelineSlider::setZoom(const std::optional<TimeSpan> &zoom)
{
    m_zoom = zoom;
    update();
}

void TimelineSlider::setTimeCursor(std::optional<Duration> cursor)
{
    m_cursor = cursor;
    update();
}

void TimelineSlider::takeAction(int action)
{
    m_gesture.end();
    if (action == SliderSingleStepAdd || action == SliderSingleStepSub)
        Q_EMIT stepped(action == SliderSingleStepAdd);
    else
        Q_EMIT sought(length() * sliderPosition() / SliderSteps);
}

QRect TimelineSlider::band() const
{
    return {Knob + 1, Knob, width() - 2 * Knob - 2, fontMetrics().height()};
}

Duration TimelineSlider::length() const
{
    return std::max(m_log ? m_log->timeline.length() : Duration(0), Duration(1));
}

Duration TimelineSlider::elapsedAt(int x) const
{
    const int span = std::max(1, band().width() - 1);
    return length() * std::clamp(x - band().left(), 0, span) / span;
}

int TimelineSlider::xOf(Duration elapsed) const
{
    return band().left() + static_cast<int>((band().width() - 1) * elapsed / length());
}

void TimelineSlider::seekTo(int x)
{
    m_elapsed = elapsedAt(x);
    update();
    Q_EMIT sought(m_elapsed);
}

SelectionGesture::Pointer TimelineSlider::pointerAt(int x) const
{
    return {static_cast<double>(x), elapsedAt(x), length() / std::max(1, band().width())};
}

// With Shift, a selection can begin where the handle stands.
bool TimelineSlider::isOnHandle(const QMouseEvent &event) const
{
    return !event.modifiers().testFlag(Qt::ShiftModifier)
           && std::abs(event.position().x() - xOf(m_elapsed)) <= Knob + 1;
}

void TimelineSlider::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton || !m_log)
        return;
    const int x = event->position().toPoint().x();
    setSliderDown(isOnHandle(*event));
    if (isSliderDown())
        seekTo(x);
    else
        m_gesture.press(pointerAt(x));
}

void TimelineSlider::mouseMoveEvent(QMouseEvent *event)
{
    const int x = event->position().toPoint().x();
    if (isSliderDown())
        seekTo(x);
    m_gesture.move(pointerAt(x));
    if (isSliderDown() || (!m_gesture.isPressed() && isOnHandle(*event)))
        setCursor(isSliderDown() ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    else
        setCursor(m_gesture.shapeAt(pointerAt(x)));
    Q_EMIT cursorMoved(elapsedAt(x));
    update();
}

void TimelineSlider::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    setSliderDown(false);
    if (m_gesture.isDragging())
        Q_EMIT selected(m_gesture.shown(m_log->timeline.axis()));
    else if (m_gesture.isPressed())
        seekTo(event->position().toPoint().x());
    m_gesture.end();
    update();
}

void TimelineSlider::leaveEvent(QEvent * /*event*/)
{
    Q_EMIT cursorMoved(std::nullopt);
}

void TimelineSlider::keyPressEvent(QKeyEvent *event)
{
    const std::optional<Duration> step =
        SelectionGesture::stepOf(*event, std::max(length() / 100, Duration(1000)), length());
    if (step && m_log) {
        Q_EMIT selected(m_gesture.extend(m_log->timeline.axis(), m_elapsed, *step));
    } else if (event->key() == Qt::Key_Escape && m_gesture.isPressed()) {
        m_gesture.end();
        update();
    } else {
        QAbstractSlider::keyPressEvent(event);
    }
}

QString TimelineSlider::toolTipAt(int x) const
{
    QStringList lines;
    const std::optional<Quality> quality =
        m_log->timeline.qualityBetween(elapsedAt(x), elapsedAt(x + 1));
    // A gap may have been shortened, so a place in it has no time.
    if (const std::optional<UtcTime> time = m_log->timeline.timeAt(elapsedAt(x));
        time && quality != Quality::Gap)
        lines << tr("%1 UTC").arg(dateAndClockText(*time));
    if (quality)
        lines << qualityTitle(*quality);
    for (const Timeline::Note &note : m_log->timeline.notes()) {
        if (std::abs(xOf(note.elapsed) - x) <= Knob && lines.size() < 12)
            lines << tr("Note: %1").arg(note.text.left(200));
    }
    lines << accessibleDescription();
    return lines.join(u'\n');
}

bool TimelineSlider::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !m_log)
        return QAbstractSlider::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(help->x())), this);
    return true;
}

void TimelineSlider::paintBand(QPainter &painter) const
{
    const QRect area = band();
    for (int x = area.left(); x <= area.right(); ++x) {
        const std::optional<Quality> quality =
            m_log->timeline.qualityBetween(elapsedAt(x), elapsedAt(x + 1));
        if (!quality)
            continue;
        const BandStyle look = styleOf(*quality, palette());
        QRectF column(x, area.top(), 1, area.height());
        column.setTop(column.bottom() - std::round(area.height() * look.height));
        if (quality == Quality::Gap)
            painter.fillRect(column, QBrush(look.color, Qt::BDiagPattern));
        else
            painter.fillRect(column, blend(palette().color(QPalette::Base), look.color,
                                           x <= xOf(m_elapsed) ? 0.9 : 0.5));
    }
}

void TimelineSlider::paintTimes(QPainter &painter) const
{
    painter.setPen(colorOf(Tone::Muted, palette()));
    TimeLabels(m_log->timeline.axis(), Duration(0), length(), band().adjusted(0, 0, -1, 0),
               scaledFont(font(), 0.82))
        .paint(painter, width());
}

void TimelineSlider::paintRanges(QPainter &painter) const
{
    const QRect area = band();
    const auto boxOf = [this](const auto &range, int top, int bottom) {
        return QRectF(QPointF(xOf(range.from), top), QPointF(xOf(range.to) + 1, bottom));
    };
    if (const std::optional<TimeSelection> selection = m_gesture.shown(m_log->timeline.axis())) {
        // A tint alone would be lost on the band's own colours.
        const QRectF box = boxOf(*selection, area.top(), area.bottom() + 1);
        QColor veil = palette().color(QPalette::Base);
        veil.setAlphaF(0.6F);
        painter.fillRect(QRectF(area.topLeft(), box.bottomLeft()), veil);
        painter.fillRect(QRectF(box.topRight(), QRectF(area).bottomRight()), veil);
        paintSelection(painter, box.adjusted(0, -Knob, 0, 2), rect(), palette());
    }
    const QColor ink = palette().color(QPalette::WindowText);
    if (m_zoom)
        painter.fillRect(boxOf(*m_zoom, Knob - 4, Knob - 1).adjusted(-1, 0, 1, 0), ink);
    if (m_cursor) {
        painter.setPen(QPen(ink, 1, Qt::DashLine));
        painter.drawLine(xOf(*m_cursor), area.top(), xOf(*m_cursor), area.bottom());
    }
}

void TimelineSlider::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QRect area = band();
    const QColor ink = palette().color(QPalette::WindowText);
    painter.setPen(hasFocus() ? palette().color(QPalette::Highlight)
                              : blend(palette().color(QPalette::Window), ink, 0.25));
    painter.setBrush(palette().base());
    painter.drawRect(area.adjusted(-1, -1, 0, 0));
    if (!m_log)
        return;
    paintBand(painter);
    paintTimes(painter);
    paintRanges(painter);

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(ink, 1.2));
    for (const Timeline::Note &note : m_log->timeline.notes())
        painter.drawEllipse(QPointF(xOf(note.elapsed) + 0.5, area.center().y() + 1), 3.5, 3.5);
    const double x = xOf(m_elapsed) + 0.5;
    painter.setPen(QPen(ink, 2));
    painter.drawLine(QPointF(x, Knob), QPointF(x, area.bottom() + 1));
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawPolygon(QPolygonF{{x - Knob, 0}, {x + Knob, 0}, {x, Knob + 3}});
}

} // namespace Binnacle
