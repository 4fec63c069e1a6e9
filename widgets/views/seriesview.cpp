#include "widgets/views/seriesview.h"

#include "core/session/preferences.h"

#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

const QString PlotsKey = QStringLiteral("window/plots");

// Enough to show the differences between its values.
int decimalsFor(const Series &series)
{
    if (series.points().isEmpty())
        return 0;
    const double least = std::ranges::min(series.points(), {}, &Series::Point::least).least;
    const double most = std::ranges::max(series.points(), {}, &Series::Point::most).most;
    return most > least ? std::clamp(2 - qFloor(std::log10(most - least)), 0, 12) : 2;
}

Duration endOf(const Series &series)
{
    return series.points().isEmpty() ? Duration::min() : series.points().last().last;
}

} // namespace

SeriesView::SeriesView(HistoryFeed &feed, QWidget *parent)
    : StackedView(feed, "history", parent)
    , m_menu(new QMenu(this))
    , m_chosen(openPreferences()
                   ->value(PlotsKey, QStringList{"level", "satellites", "dop", "height"})
                   .toStringList())
{
    auto *button = new QToolButton;
    button->setText(tr("Plots"));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(m_menu);
    addControl(button);
    m_menu->setObjectName("plots");
    connect(m_menu, &QMenu::aboutToShow, this, &SeriesView::fillMenu);
    connect(&feed, &HistoryFeed::fieldsChanged, this, &SeriesView::refresh);
    connect(&feed.monitor(), &Monitor::skyChanged, this,
            [this, last = feed.monitor().selection()]() mutable {
                if (std::exchange(last, this->feed().monitor().selection())
                    != this->feed().monitor().selection())
                    refresh();
            });
}

QList<TimePlot> SeriesView::standardPlots(const History &source) const
{
    const auto curve = [&source](Quantity quantity, const QString &name = {}) {
        return Curve{name, source.series(quantity)};
    };
    const std::optional<SatelliteId> &selection = feed().monitor().selection();
    QList<Curve> levels;
    for (const auto &[id, series] : source.levels())
        levels << Curve{id.toString(), series, selection && id != *selection};
    // A receiver can be switched from one kind of height to the other.
    const bool hasNoSeaLevel = endOf(source.series(Quantity::HeightMsl)) + 1min
                               < endOf(source.series(Quantity::HeightEllipsoid));
    return {
        {"level", tr("Signal"), levels.isEmpty() ? QString() : levelUnitName(source.levelUnit()),
         levels, 0, 2},
        {"satellites",
         tr("Satellites"),
         {},
         {curve(Quantity::SatellitesUsed, tr("used")),
          curve(Quantity::SatellitesTracked, tr("tracked"))},
         0},
        {"dop",
         tr("DOP"),
         {},
         {curve(Quantity::Hdop, "HDOP"), curve(Quantity::Vdop, "VDOP"),
          curve(Quantity::Pdop, "PDOP")}},
        hasNoSeaLevel ? TimePlot{"height",
                                 tr("Height above the ellipsoid"),
                                 "m",
                                 {curve(Quantity::HeightEllipsoid)},
                                 2}
                      : TimePlot{"height",
                                 tr("Height above sea level"),
                                 "m",
                                 {curve(Quantity::HeightMsl)},
                                 2},
        {"speed", tr("Speed"), "m/s", {curve(Quantity::Speed)}, 2},
        {"clock_bias", tr("Clock bias"), "m", {curve(Quantity::ClockBias)}, 1},
        {"clock_drift", tr("Clock drift"), "m/s", {curve(Quantity::ClockDrift)}, 2},
    };
}

QList<TimePlot> SeriesView::plots(const History &source) const
{
    QList<TimePlot> shown = standardPlots(source);
    shown.removeIf([this](const TimePlot &plot) { return !m_chosen.contains(plot.key); });
    for (const FieldPlots::Plot &plot : source.fields.plots()) {
        if (feed().fields().contains(plot.field))
            shown << TimePlot{plot.field.title(),
                              plot.field.title(),
                              plot.field.unit,
                              {{{}, plot.series}},
                              decimalsFor(plot.series)};
    }
    return shown;
}

void SeriesView::fillMenu()
{
    m_menu->clear();
    const auto add = [this](const QString &text, bool isChecked,
                            const std::function<void()> &toggle) {
        QAction *action = m_menu->addAction(text, this, toggle);
        action->setCheckable(true);
        action->setChecked(isChecked);
    };
    for (const TimePlot &plot : standardPlots(*feed().history())) {
        add(plot.title, m_chosen.contains(plot.key), [this, key = plot.key] {
            if (!m_chosen.removeOne(key))
                m_chosen << key;
            openPreferences()->setValue(PlotsKey, m_chosen);
            refresh();
        });
    }
    m_menu->addSeparator();
    for (const PickedField &field : feed().fields())
        add(field.title(), true, [this, field] { feed().removeField(field); });
    m_menu->addAction(tr("For any other number, double-click it in the inspector"))
        ->setEnabled(false);
}

} // namespace Binnacle
