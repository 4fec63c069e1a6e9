#include "widgets/panels/signalchart.h"

#include "core/wire/numbertext.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace Binnacle {

SignalChart::SignalChart(Monitor &monitor, QWidget *parent)
    : SatelliteView(monitor, SettingName::SignalMask, parent)
{
    setAccessibleName(tr("Signal level of each channel"));
}

double SignalChart::Layout::yOf(double level, const QRectF &area) const
{
    // A line stays free above the tallest bar for its value.
    return baseOf(area) - (baseOf(area) - area.top() - line) * std::min(level / scaleTop, 1.);
}

SignalChart::Layout SignalChart::layOut() const
{
    const QFontMetricsF metrics(scaledFont(font(), 0.88));
    Layout layout;
    layout.line = metrics.height();
    double strongest = 0;
    for (const Satellite &satellite : monitor().state().satellites) {
        if (satellite.isTracked() || satellite.channel || satellite.isUsed) {
            layout.marks.push_back({satellite, {}});
            strongest = std::max(strongest, satellite.level().value_or(0));
            layout.unit = satellite.isTracked() ? satellite.unit : layout.unit;
        }
    }
    layout.scaleTop =
        std::max(layout.unit == LevelUnit::DbHz ? 50 : 20., std::ceil(strongest / 5) * 5);

    layout.markRows = {
        {tr("used"), [](const Satellite &satellite) { return std::optional(satellite.isUsed); }},
        {tr("eph."), [](const Satellite &satellite) { return satellite.hasEphemeris; }},
        {tr("DGPS"), [](const Satellite &satellite) { return satellite.hasCorrections; }}};
    std::erase_if(layout.markRows, [&layout](const MarkRow &row) {
        return std::ranges::none_of(layout.marks, [&row](const Mark &mark) {
            return row.valueOf(mark.satellite).has_value();
        });
    });
    layout.footer = layout.line * (2.35 + 0.92 * static_cast<double>(layout.markRows.size()));

    double margin = metrics.horizontalAdvance(tr("mask %1").arg(10)) + 10;
    for (const QString &label : {tr("used"), tr("eph."), tr("DGPS")})
        margin = std::max<double>(margin, metrics.horizontalAdvance(label) + 14);
    const QRectF chart = QRectF(rect()).adjusted(margin, layout.line * 1.6, -8, -3);
    const auto count = static_cast<int>(layout.marks.size());
    const int mostPerRow =
        std::max(static_cast<int>(chart.width() / (metrics.horizontalAdvance("00") + 4)), 1);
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
    return layout.scaleTop
           * std::min(
               (base - point.y()) / (base - layout.yOf(layout.scaleTop, layout.rows.front())), 1.);
}

void SignalChart::paintMask(QPainter &painter, const Layout &layout, double mask) const
{
    QColor color = colorOf(Tone::Warning, palette());
    painter.setPen(color);
    painter.drawText(rect().adjusted(7, 0, 0, -4), Qt::AlignLeft | Qt::AlignBottom,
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

void SignalChart::paint(QPainter &painter)
{
    const Layout layout = layOut();
    paintHeading(painter, layout);
    for (const QRectF &row : layout.rows)
        paintAxis(painter, layout, row);
    if (layout.marks.empty())
        paintEmptyText(painter, layout.rows.front().adjusted(0, 0, 0, -layout.footer),
                       tr("No signals yet"));

    for (const Mark &mark : layout.marks) {
        painter.setOpacity(opacityOfValues() * (wouldGo(mark.satellite) ? 0.45 : 1));
        paintBar(painter, layout, mark);
        paintMarks(painter, layout, mark);
        const QPointF number(mark.area.center().x(), layout.baseOf(mark.area) + layout.line * 0.65);
        if (wouldGo(mark.satellite))
            paintCross(painter, QRectF(number, number).adjusted(-8, -6, 8, 6));
    }
    painter.setOpacity(opacityOfValues());
    paintConstellations(painter, layout);
    if (const std::optional<double> mask = maskIn(layout))
        paintMask(painter, layout, *mask);
}

void SignalChart::paintHeading(QPainter &painter, const Layout &layout) const
{
    const std::vector<Satellite> &satellites = monitor().state().satellites;
    const auto selected = std::ranges::find_if(
        satellites, [this](const Satellite &each) { return isSelected(each); });
    double sum = 0;
    int used = 0;
    for (const Satellite &satellite : satellites) {
        if (satellite.isUsed && satellite.isTracked()) {
            sum += satellite.level().value_or(0);
            ++used;
        }
    }

    const QRectF area(7, 4, width() - 15, layout.line);
    const QString unit =
        layout.unit == LevelUnit::DbHz ? levelUnitName(layout.unit) : tr("Amplitude units");
    QString text;
    if (selected != satellites.end())
        text = describe(*selected);
    else if (used > 0)
        text = tr("mean of those used: %1 %2")
                   .arg(sum / used, 0, 'f', 1)
                   .arg(levelUnitName(layout.unit));
    painter.setPen(colorOf(Tone::Muted, palette()));
    painter.drawText(area, Qt::AlignLeft, unit);
    painter.setPen(colorOf(selected != satellites.end() ? Tone::Normal : Tone::Muted, palette()));
    const int room = qRound(area.width()) - painter.fontMetrics().horizontalAdvance(unit) - 12;
    painter.drawText(area, Qt::AlignRight,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, room));
}

void SignalChart::paintAxis(QPainter &painter, const Layout &layout, const QRectF &row) const
{
    const auto label = [&](double middle, const QString &text) {
        painter.setPen(colorOf(Tone::Muted, palette()));
        painter.drawText(QRectF(0, middle - layout.line, row.left() - 6, 2 * layout.line),
                         Qt::AlignRight | Qt::AlignVCenter, text);
    };
    int step = layout.scaleTop > 25 ? 10 : 5;
    while (step < layout.scaleTop && layout.yOf(0, row) - layout.yOf(step, row) < layout.line * 1.2)
        step *= 2;
    for (int level = 0; level <= layout.scaleTop; level += step) {
        const double y = std::round(layout.yOf(level, row)) + 0.5;
        painter.setPen(blend(palette().color(QPalette::Base), palette().color(QPalette::Text),
                             level == 0 ? 0.42 : 0.11));
        painter.drawLine(QPointF(row.left(), y), QPointF(row.right(), y));
        if (level > 0)
            label(y, QString::number(level));
    }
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
    if (isSelected(satellite)) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(area.adjusted(0, 0, 0, -layout.line * 1.2), 4, 4);
    }

    // Several signals of one satellite stand side by side in its place.
    const double whole = std::min(area.width() * 0.72, layout.line * 3.2);
    const double each =
        whole / static_cast<double>(std::max<qsizetype>(satellite.signalLevels.size(), 1));
    double left = area.center().x() - whole / 2;
    for (const Signal &signal : satellite.signalLevels) {
        const QRectF bar(QPointF(left, layout.yOf(signal.level, area)),
                         QPointF(left + each - (each < whole ? 1 : 0), layout.baseOf(area)));
        painter.setPen(satellite.isUsed ? QPen(Qt::NoPen) : QPen(color, 1.2));
        painter.setBrush(satellite.isUsed ? color : blend(base, color, 0.14));
        painter.drawRoundedRect(satellite.isUsed ? bar : bar.adjusted(0.6, 0.6, -0.6, -0.6), 2, 2);
        left += each;
    }

    const std::optional<double> level = satellite.level();
    const int decimals =
        layout.unit == LevelUnit::AmplitudeUnits && area.width() > 3 * layout.line ? 1 : 0;
    painter.setPen(colorOf(level ? Tone::Normal : Tone::Muted, palette()));
    painter.drawText(QRectF(area.left() - 10, layout.yOf(level.value_or(0), area) - layout.line - 1,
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
    painter.drawText(QRectF(centre - QPointF(30, 15), QSizeF(60, 30)), Qt::AlignCenter, number);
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

void SignalChart::paintConstellations(QPainter &painter, const Layout &layout) const
{
    for (auto first = layout.marks.begin(); first != layout.marks.end();) {
        const Constellation constellation = first->satellite.id.constellation;
        const auto end = std::find_if(first, layout.marks.end(), [&](const Mark &mark) {
            return mark.satellite.id.constellation != constellation
                   || mark.area.top() != first->area.top();
        });
        const QRectF band(QPointF(first->area.left() + 2, first->area.bottom() - layout.line * 1.1),
                          (end - 1)->area.bottomRight() - QPointF(2, 0));
        painter.setPen(QPen(colorOf(constellation, palette()), 1.5));
        painter.drawLine(band.topLeft(), band.topRight());

        const QString name = constellationName(constellation);
        const bool fits = painter.fontMetrics().horizontalAdvance(name) <= band.width();
        painter.setPen(colorOf(Tone::Muted, palette()));
        painter.drawText(band, Qt::AlignCenter,
                         fits ? name : first->satellite.id.toString().left(1));
        first = end;
    }
}

} // namespace Binnacle
