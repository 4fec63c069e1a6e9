#include "widgets/views/planview.h"

#include "core/analysis/almanacfile.h"
#include "core/geodesy/typedcoordinates.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/views/chartstack.h"

#include <QDateTime>
#include <QLineEdit>
#include <QPushButton>

namespace Binnacle {

PlanView::PlanView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "plan", parent, &HistoryFeed::fetched)
    , m_ask(new QPushButton(tr("Read from receiver")))
    , m_place(new QLineEdit)
    , m_mask(new NumberSpinBox)
    , m_about(new ValueLabel)
    , m_stack(new ChartStack)
{
    auto *open = new QPushButton(icon("open"), tr("YUMA or SEM…"));
    m_ask->setObjectName("askAlmanac");
    m_place->setObjectName("planPlace");
    m_place->setAccessibleName(tr("Location"));
    m_place->setPlaceholderText(tr("Latitude and longitude; the current fix if empty"));
    m_place->setClearButtonEnabled(true);
    m_mask->setAccessibleName(tr("Elevation mask"));
    m_mask->setDecimals(0);
    m_mask->setRange(0, 60);
    m_mask->setValue(10);
    m_mask->setSuffix(QStringLiteral("°"));
    m_about->setObjectName("planSummary");
    addControl(makeCaption(tr("Almanac")));
    addControl(m_ask);
    addControl(open);
    addControl(m_place, 1);
    addControl(makeCaption(tr("Mask")));
    addControl(m_mask);
    setPicture(m_stack);
    ignoreSelection();
    addBelow(m_about);

    connect(open, &QPushButton::clicked, this, [this] {
        askWhatToOpen(this, tr("Open an almanac"), {},
                      [this](const QString &path) { openAlmanac(path); });
    });
    connect(m_ask, &QPushButton::clicked, this, [this] {
        m_fromFile.reset();
        askReceiver(this->feed().monitor().family().almanacQueries());
    });
    connect(m_place, &QLineEdit::textChanged, this, &PlanView::refresh);
    connect(m_mask, &NumberSpinBox::valueChanged, this, &PlanView::refresh);
    connect(m_stack, &ChartStack::cursorMoved, this, &PlanView::showCursor);
    connect(&feed.monitor().session(), &Session::opened, this, [this] { askReceiver({}); });
}

void PlanView::openAlmanac(const QString &path)
{
    const Result<Almanac> almanac = loadAlmanac(path);
    showMessage(almanac ? QString() : asSentence(almanac.error()), Tone::Fault);
    if (almanac)
        m_fromFile = std::make_shared<const Almanac>(*almanac);
    refresh();
}

// A receiver refuses the query for a satellite that it does not know, and the rest still matter.
void PlanView::askReceiver(QList<QByteArray> queries)
{
    m_isAsking = !queries.isEmpty() && feed().monitor().whyCannotSend().isEmpty();
    showMessage(m_isAsking ? tr("Reading the almanac: %1 left").arg(queries.size()) : QString(),
                Tone::Muted);
    if (!m_isAsking) {
        refresh();
        return;
    }
    m_ask->setEnabled(false);
    const QByteArray query = queries.takeFirst();
    feed().monitor().session().send(query, this,
                                    [this, queries](const Outcome &) { askReceiver(queries); });
}

Result<PlanView::Inputs> PlanView::inputs() const
{
    const ReceiverState &state = feed().monitor().state();
    Inputs inputs{m_fromFile ? m_fromFile : state.almanac, 0, 0, {}, m_mask->value()};
    if (!inputs.almanac)
        return Error{
            tr("there is no almanac yet; read it from a TSIP receiver or a 4000, or open a file")};

    Result<Geodetic> place = parsePlace(m_place->text());
    if (m_place->text().trimmed().isEmpty()) {
        if (!state.fix.position)
            return Error{tr("there is no fix; type the location to plan for")};
        place = Geodetic{state.fix.position->latitude, state.fix.position->longitude};
    }
    if (!place)
        return Error{place.error()};
    inputs.latitude = std::llround(place->latitude * 100);
    inputs.longitude = std::llround(place->longitude * 100);

    const bool hasDate = state.fix.time && state.fix.time->utc.date.isValid();
    inputs.start =
        hasDate ? state.fix.time->utc : UtcTime::fromDateTime(QDateTime::currentDateTimeUtc());
    inputs.start.millisecond -= inputs.start.millisecond % (10 * 60 * 1000);
    return inputs;
}

void PlanView::refresh()
{
    const Monitor &monitor = feed().monitor();
    const QString whyNot = monitor.whyCannotDo(monitor.family().almanacQueries != nullptr);
    m_ask->setEnabled(whyNot.isEmpty() && !m_isAsking);
    m_ask->setToolTip(whyNot);
    const std::optional<double> mask = monitor.state().settings.number(SettingName::ElevationMask);
    if (std::exchange(m_receiverMask, mask) != mask && mask)
        m_mask->setValue(*mask);

    const Result<Inputs> wanted = inputs();
    if (!wanted) {
        m_planned.reset();
        m_summary = asSentence(wanted.error());
        m_summaryTone = Tone::Muted;
        m_stack->display({}, {});
        m_stack->setEmptyNote(m_summary);
        showCursor(std::nullopt);
    } else if (m_planned != *wanted && !m_isAsking) {
        m_planned = *wanted;
        const Geodetic place{static_cast<double>(wanted->latitude) / 100,
                             static_cast<double>(wanted->longitude) / 100};
        showPlan(SkyPlan::of(*wanted->almanac, place, wanted->start, wanted->mask));
    }
}

void PlanView::showPlan(const SkyPlan &plan)
{
    // By then satellites have been moved, and others replaced.
    constexpr double AlmanacValidDays = 90;
    QList<Curve> elevations;
    for (const auto &[prn, series] : plan.elevations)
        elevations << Curve{SatelliteId{Constellation::Gps, prn}.toString(), series};
    m_axis = plan.axis;
    m_stack->display(
        {{"elevation", tr("Elevation"), "°", elevations, 0, 2},
         {"satellites", tr("Satellites above the mask"), {}, {{{}, plan.satellites}}, 0},
         {"dop", tr("DOP"), {}, {{"PDOP", plan.pdop}, {"HDOP", plan.hdop}}}},
        plan.axis);
    const bool isOld = std::abs(plan.almanacAge) > AlmanacValidDays;
    m_summary = (isOld ? tr("The almanac is %1 days from this date, so the plan is unreliable.")
                       : tr("Times are UTC. The almanac's age in days is %1."))
                    .arg(qRound(std::abs(plan.almanacAge)));
    m_summaryTone = isOld ? Tone::Warning : Tone::Muted;
    showCursor(std::nullopt);
}

void PlanView::showCursor(std::optional<Duration> cursor)
{
    m_about->setVisible(m_planned.has_value());
    m_stack->setMarks(cursor.value_or(Duration(0)), std::nullopt);
    if (cursor && m_planned)
        m_about->display(tr("%1 UTC").arg(m_axis.textAt(*cursor)));
    else
        m_about->display(m_summary, m_summaryTone);
}

QByteArray PlanView::csv() const
{
    return m_stack->csv();
}

} // namespace Binnacle
