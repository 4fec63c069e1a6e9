#include "widgets/panels/signalchart.h"

#include "core/base/numbertext.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace Binnacle {

namespace {

// Only the top is antialiased, which takes time for each line of pixels.
void fillBar(QPainter &painter, const QRect &bar, const QColor &color)
{
    if (bar.isEmpty())
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(QRect(bar.topLeft(), QSize(bar.width(), std::min(bar.height(), 5))), 2,
                            2);
    if (bar.height() > 2)
        painter.fillRect(bar.adjusted(0, 2, 0, 0), color);
}

} // namespace

SignalChart::SignalChart(Monitor &monitor, QWidget *parent)
    : SatelliteView(monitor, SettingName::SignalMask, parent)
{
    setAccessibleName(tr("Signal level of each channel"));
}

double SignalChart::Layout::yOf(double level, const QRectF &area) const
{
    // A line stays free above the tallest bar for its value.
    const double tallest = std::max(baseOf(area) - area.top() - line, 0.);
    return baseOf(area) - tallest * std::min(level / scaleTop, 1.);
}

int SignalChart::Layout::gridStep() const
{
    int step = scaleTop > 25 ? 10 : 5;
    while (step < scaleTop && yOf(0, rows.front()) - yOf(step, rows.front()) < line * 1.2)
        step *= 2;
    return step;
}

QRect SignalChart::Layout::marksRect(const Mark &mark) const
{
    const QRect bar = barRect(mark);
    return {bar.left(), bar.bottom() + 1, bar.width(), qCeil(footer)};
}

QRect SignalChart::Layout::barRect(const Mark &mark) const
{
    const double overhang = std::max(1.5 * line - mark.area.width() / 2, 1.);
    return QRectF(QPointF(mark.area.left() - overhang, yOf(scaleTop, mark.area) - line - 2),
                  QPointF(mark.area.right() + overhang, baseOf(mark.area) + 1))
        .toAlignedRect();
}

const SignalChart::Metrics &SignalChart::layoutMetrics() const
{
    if (m_metrics && m_metrics->font == font())
        return *m_metrics;
    const std::vector<MarkRow> markRows{
        {tr("used"), [](const Satellite &satellite) { return std::optional(satellite.isUsed); }},
        {tr("eph."), [](const Satellite &satellite) { return satellite.hasEphemeris; }},
        {tr("DGPS"), [](const Satellite &satellite) { return satellite.hasCorrections; }}};
    const QFontMetricsF metrics(scaledFont(font(), 0.88));
    double margin = metrics.horizontalAdvance(tr("mask %1").arg(10)) + 10;
    for (const MarkRow &row : markRows)
        margin = std::max(margin, metrics.horizontalAdvance(row.name) + 14);
    return m_metrics.emplace(
        Metrics{font(), metrics.height(), margin, metrics.horizontalAdvance("00") + 4, markRows});
}

SignalChart::Layout SignalChart::layOut() const
{
    const Metrics &fixed = layoutMetrics();
    Layout layout;
    layout.line = fixed.line;
    layout.unit = monitor().levelUnit().value_or(LevelUnit::DbHz);
    layout.marks.reserve(monitor().state().satellites.size());
    double strongest = 0;
    for (const Satellite &satellite : monitor().state().satellites) {
        if (satellite.isTracked() || satellite.channel || satellite.isUsed) {
            layout.marks.push_back({satellite, {}});
            strongest = std::max(strongest, satellite.level().value_or(0));
        }
    }
    layout.scaleTop =
        std::max(layout.unit == LevelUnit::DbHz ? 50 : 20., std::ceil(strongest / 5) * 5);

    layout.markRows = fixed.markRows;
    std::erase_if(layout.markRows, [&layout](const MarkRow &row) {
        return std::ranges::none_of(layout.marks, [&row](const Mark &mark) {
            return row.valueOf(mark.satellite).has_value();
        });
    });
    layout.footer = layout.line * (2.35 + 0.92 * static_cast<double>(layout.markRows.size()));

    const QRectF chart = QRectF(rect()).adjusted(fixed.margin, layout.line * 1.6, -8, -3);
    const auto count = static_cast<int>(layout.marks.size());
    const int mostPerRow = std::max(static_cast<int>(chart.width() / fixed.leastSlot), 1);
    const int rows = std::max((count + mostPerRow - 1) / mostPerRow, 1);
    const int perRow = std::max((count + rows - 1) / rows, 1);
    const QSizeF slot(chart.width() / std::max(perRow, std::min(8, mostPerRow)),
                      chart.height() / rows);
    for (int row = 0; row < rows; ++row)
        layout.rows.emplace_back(chart.left(), chart.top() + row * slot.height(), chart.width(),
                                 slot.height());
    int index = 0;
    for (Mark &mark : layout.marks) {
        const int row = index / perRow;
        mark.area = {chart.topLeft() + QPointF(index % perRow * slot.width(), row * slot.height()),
                     slot};
        ++index;
    }
    return layout;
}

std::vector<SatelliteView::Mark> SignalChart::marks() const
{
    return layOut().marks;
}

std::optional<double> SignalChart::maskIn(const Layout &layout) const
{
    return isSignalMaskIn(layout.unit, monitor().family()) ? shownMask() : std::nullopt;
}

bool SignalChart::isOnMask(QPointF point) const
{
    const Layout layout = layOut();
    const std::optional<double> mask = maskIn(layout);
    return mask && std::abs(point.y() - layout.yOf(*mask, layout.rows.front())) <= 5;
}

double SignalChart::maskAt(QPointF point) const
{
    const Layout layout = layOut();
    const double base = layout.yOf(0, layout.rows.front());
    const double tallest = std::max(base - layout.yOf(layout.scaleTop, layout.rows.front()), 1.);
    return layout.scaleTop * std::min((base - point.y()) / tallest, 1.);
}

void SignalChart::paintMask(QPainter &painter, const Layout &layout, double mask) const
{
    QColor color = colorOf(Tone::Warning, palette());
    painter.setPen(color);
    texts().draw(painter, rect().adjusted(7, 0, 0, -4), Qt::AlignLeft | Qt::AlignBottom,
                 tr("mask %1").arg(numberToText(mask, 1)));
    painter.setPen(QPen(color, 1.4, Qt::DashLine));
    color.setAlpha(36);
    for (const QRectF &row : layout.rows) {
        const QRectF below(QPointF(row.left(), layout.yOf(mask, row)),
                           QPointF(row.right(), layout.baseOf(row)));
        painter.fillRect(below, color);
        painter.drawLine(below.topLeft(), below.topRight());
    }
}

std::vector<SatelliteView::Patch> SignalChart::patches() const
{
    const Layout layout = layOut();
    // All but the heading and the bars' heights.
    std::size_t frame = qHashMulti(0, layout.scaleTop, unitText());
    for (const MarkRow &row : layout.markRows)
        frame = qHashMulti(0, frame, row.name);
    std::vector<Patch> all{{headingArea(layout).toAlignedRect(), qHash(headingText(layout))}};
    for (const Mark &mark : layout.marks) {
        frame = qHashMulti(0, frame, appearanceHash(mark.satellite));
        for (const MarkRow &row : layout.markRows) {
            const std::optional<bool> isSet = row.valueOf(mark.satellite);
            frame = qHashMulti(0, frame, isSet.has_value(), isSet == true);
        }
        std::size_t levels = 0;
        for (const Signal &signal : mark.satellite.signalLevels)
            levels = qHashMulti(0, levels, signal.level);
        all.push_back({layout.barRect(mark), levels});
    }
    all.push_back({rect(), frame});
    return all;
}

void SignalChart::paint(QPainter &painter, const QRegion &dirty)
{
    const Layout layout = layOut();
    if (dirty.intersects(headingArea(layout).toAlignedRect()))
        paintHeading(painter, layout);
    for (const QRectF &row : layout.rows) {
        paintGrid(painter, layout, row);
        if (dirty.intersects(QRect(0, 0, qFloor(row.left()) - 4, height())))
            paintAxis(painter, layout, row);
    }
    if (layout.marks.empty())
        paintEmptyText(painter, layout.rows.front().adjusted(0, 0, 0, -layout.footer),
                       tr("No signals yet"));

    for (const Mark &mark : layout.marks) {
        painter.setOpacity(opacityOfValues() * (wouldBeExcluded(mark.satellite) ? 0.45 : 1));
        if (isSelected(mark.satellite)) {
            painter.setPen(QPen(palette().color(QPalette::Text), 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(mark.area.adjusted(0, 0, 0, -layout.line * 1.2), 4, 4);
        }
        if (dirty.intersects(layout.barRect(mark)))
            paintBar(painter, layout, mark);
        if (!dirty.intersects(layout.marksRect(mark)))
            continue;
        paintMarks(painter, layout, mark);
        const QPointF number(mark.area.center().x(), layout.baseOf(mark.area) + layout.line * 0.65);
        if (wouldBeExcluded(mark.satellite))
            paintCross(painter, QRectF(number, number).adjusted(-8, -6, 8, 6));
    }
    painter.setOpacity(opacityOfValues());
    paintConstellations(painter, layout, dirty);
    if (const std::optional<double> mask = maskIn(layout))
        paintMask(painter, layout, *mask);
}

QRectF SignalChart::headingArea(const Layout &layout) const
{
    return {7, 4, width() - 15., layout.line};
}

const Satellite *SignalChart::selected() const
{
    const std::vector<Satellite> &satellites = monitor().state().satellites;
    const auto found = std::ranges::find_if(
        satellites, [this](const Satellite &each) { return isSelected(each); });
    return found != satellites.end() ? &*found : nullptr;
}

// Before the first signal, the mask is in a unit that is not known.
QString SignalChart::unitText() const
{
    const std::optional<LevelUnit> &unit = monitor().levelUnit();
    if (!unit)
        return tr("Signal level");
    return unit == LevelUnit::DbHz ? levelUnitName(*unit) : tr("Amplitude units");
}

QString SignalChart::headingText(const Layout &layout) const
{
    if (const Satellite *satellite = selected())
        return describe(*satellite);
    double sum = 0;
    int used = 0;
    for (const Satellite &satellite : monitor().state().satellites) {
        if (satellite.isUsed && satellite.isTracked()) {
            sum += satellite.level().value_or(0);
            ++used;
        }
    }
    if (used == 0)
        return {};
    return tr("mean of those used: %1 %2")
        .arg(sum / used, 0, 'f', 1)
        .arg(levelUnitName(layout.unit));
}

void SignalChart::paintHeading(QPainter &painter, const Layout &layout) const
{
    const QRectF area = headingArea(layout);
    const QString unit = unitText();
    painter.setPen(colorOf(Tone::Muted, palette()));
    texts().draw(painter, area, Qt::AlignLeft, unit);
    painter.setPen(colorOf(selected() != nullptr ? Tone::Normal : Tone::Muted, palette()));
    texts().drawElided(painter, area.adjusted(texts().widthOf(painter.font(), unit) + 12, 0, 0, 0),
                       Qt::AlignRight, headingText(layout));
}

void SignalChart::paintGrid(QPainter &painter, const Layout &layout, const QRectF &row) const
{
    const int step = layout.gridStep();
    for (int level = 0; level <= layout.scaleTop; level += step) {
        painter.fillRect(qRound(row.left()), qRound(layout.yOf(level, row)), qRound(row.width()), 1,
                         blend(palette().color(QPalette::Base), palette().color(QPalette::Text),
                               level == 0 ? 0.42 : 0.11));
    }
}

void SignalChart::paintAxis(QPainter &painter, const Layout &layout, const QRectF &row) const
{
    const auto label = [&](double middle, const QString &text) {
        painter.setPen(colorOf(Tone::Muted, palette()));
        texts().draw(painter, QRectF(0, middle - layout.line, row.left() - 6, 2 * layout.line),
                     Qt::AlignRight | Qt::AlignVCenter, text);
    };
    const int step = layout.gridStep();
    for (int level = step; level <= layout.scaleTop; level += step)
        label(std::round(layout.yOf(level, row)) + 0.5, QString::number(level));
    if (layout.marks.empty())
        return;
    double middle = layout.baseOf(row) + layout.line * 0.65;
    label(middle, tr("PRN"));
    for (const MarkRow &markRow : layout.markRows)
        label(middle += layout.line * 0.92, markRow.name);
}

void SignalChart::paintBar(QPainter &painter, const Layout &layout, const Mark &mark) const
{
    const Satellite &satellite = mark.satellite;
    const QRectF &area = mark.area;
    const QColor base = palette().color(QPalette::Base);
    const QColor color = colorOf(satellite.id.constellation, palette());

    // Several signals of one satellite stand side by side in its place.
    const double whole = std::min(area.width() * 0.72, layout.line * 3.2);
    const double each =
        whole / static_cast<double>(std::max<qsizetype>(satellite.signalLevels.size(), 1));
    const int breadth = std::max(qRound(each) - (each < whole ? 1 : 0), 1);
    double left = area.center().x() - whole / 2;
    // A bar's parts overlap, so it is made faint by its colour.
    const double opacity = painter.opacity();
    painter.setOpacity(1);
    for (const Signal &signal : satellite.signalLevels) {
        const QRect bar(QPoint(qRound(left), qRound(layout.yOf(signal.level, area))),
                        QPoint(qRound(left) + breadth - 1, qRound(layout.baseOf(area)) - 1));
        fillBar(painter, bar, blend(base, color, opacity));
        if (!satellite.isUsed)
            fillBar(painter, bar.adjusted(1, 1, -1, -1), blend(base, color, 0.14 * opacity));
        left += each;
    }
    painter.setOpacity(opacity);

    const std::optional<double> level = satellite.level();
    const int decimals =
        layout.unit == LevelUnit::AmplitudeUnits && area.width() > 3 * layout.line ? 1 : 0;
    painter.setPen(colorOf(level ? Tone::Normal : Tone::Muted, palette()));
    texts().draw(painter,
                 QRectF(area.left() - 10, layout.yOf(level.value_or(0), area) - layout.line - 1,
                        area.width() + 20, layout.line),
                 Qt::AlignCenter, level ? numberToText(*level, decimals) : QStringLiteral("–"));
}

void SignalChart::paintMarks(QPainter &painter, const Layout &layout, const Mark &mark) const
{
    QPointF centre(mark.area.center().x(), layout.baseOf(mark.area) + layout.line * 0.65);
    const QString number = QString::number(mark.satellite.id.number);
    painter.save();
    // Three digits have to fit where two do.
    const bool isTight = number.size() > 2 && mark.area.width() < 2 * layout.line;
    painter.setFont(
        scaledFont(font(), isTight ? 0.68 : 0.88,
                   mark.area.width() > 1.8 * layout.line ? QFont::DemiBold : QFont::Normal));
    painter.setPen(palette().color(QPalette::Text));
    texts().drawCentred(painter, centre, number);
    painter.restore();

    const QColor color = colorOf(mark.satellite.id.constellation, palette());
    for (const MarkRow &row : layout.markRows) {
        centre.ry() += layout.line * 0.92;
        const std::optional<bool> isSet = row.valueOf(mark.satellite);
        if (!isSet)
            continue;
        painter.setPen(
            *isSet ? color
                   : blend(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.35));
        painter.setBrush(*isSet ? QBrush(color) : QBrush());
        painter.drawEllipse(centre, layout.line * 0.21, layout.line * 0.21);
    }
}

void SignalChart::paintConstellations(QPainter &painter, const Layout &layout,
                                      const QRegion &dirty) const
{
    for (auto first = layout.marks.begin(); first != layout.marks.end();) {
        const Constellation constellation = first->satellite.id.constellation;
        const auto end = std::find_if(first, layout.marks.end(), [&](const Mark &mark) {
            return mark.satellite.id.constellation != constellation
                   || mark.area.top() != first->area.top();
        });
        const QRectF band(QPointF(first->area.left() + 2, first->area.bottom() - layout.line * 1.1),
                          (end - 1)->area.bottomRight() - QPointF(2, 0));
        const SatelliteId id = std::exchange(first, end)->satellite.id;
        if (!dirty.intersects(band.adjusted(-4, -2, 4, 2).toAlignedRect()))
            continue;
        painter.setPen(QPen(colorOf(constellation, palette()), 1.5));
        painter.drawLine(band.topLeft(), band.topRight());

        const QString name = constellationName(constellation);
        const bool fits = texts().widthOf(painter.font(), name) <= band.width();
        painter.setPen(colorOf(Tone::Muted, palette()));
        texts().draw(painter, band, Qt::AlignCenter, fits ? name : id.toString().left(1));
    }
}

} // namespace Binnacle
