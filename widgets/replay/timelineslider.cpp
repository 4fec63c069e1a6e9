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

void TimelineSlider::takeAction(int action)
{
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

void TimelineSlider::mousePressEvent(QMouseEvent *event)
{
    setSliderDown(event->button() == Qt::LeftButton);
    mouseMoveEvent(event);
}

void TimelineSlider::mouseMoveEvent(QMouseEvent *event)
{
    if (isSliderDown())
        seekTo(event->position().toPoint().x());
}

void TimelineSlider::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    setSliderDown(false);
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
