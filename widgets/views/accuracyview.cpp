#include "widgets/views/accuracyview.h"

#include "core/analysis/selectionends.h"
#include "core/geodesy/typedcoordinates.h"
#include "core/protocols/commands.h"
#include "core/session/sendinturn.h"
#include "core/session/settingsjob.h"
#include "core/session/timingeffects.h"
#include "widgets/common/copying.h"
#include "widgets/common/icons.h"
#include "widgets/common/resulttext.h"
#include "widgets/views/canvas.h"
#include "widgets/views/scatterplot.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace Binnacle {

namespace {

QString placeText(const Geodetic &point)
{
    return QString::asprintf("%.8f, %.8f", point.latitude, point.longitude)
           + (std::isnan(point.height) ? QString() : QString::asprintf(", %.2f", point.height));
}

} // namespace

AccuracyView::AccuracyView(HistoryFeed &feed, QWidget *parent)
    : HistoryView(feed, "accuracy", parent)
    , m_kind(new QComboBox)
    , m_reference(new QLineEdit)
    , m_canvas(new Canvas(tr("Position plot"), std::bind_front(&AccuracyView::paint, this),
                          std::bind_front(&AccuracyView::describe, this)))
    , m_average(new ValueLabel)
    , m_copy(new QPushButton(icon("copy"), tr("Copy")))
    , m_send(new QPushButton(tr("Send…")))
{
    m_kind->setAccessibleName(tr("Plot type"));
    m_kind->addItems({tr("Scatter"), tr("Track")});
    m_reference->setObjectName("reference");
    m_reference->setAccessibleName(tr("Known position"));
    m_reference->setPlaceholderText(tr("Known position; the mean if empty"));
    m_reference->setToolTip(
        tr("WGS 84 latitude, longitude and perhaps the height above the ellipsoid"));
    m_reference->setClearButtonEnabled(true);
    addControl(m_kind);
    addControl(m_reference, 1);
    addRestartButton();
    setPicture(m_canvas);
    m_canvas->setPick(std::bind_front(&AccuracyView::pick, this));
    addCopyEntry("copyFigures", tr("Copy &figures"), [this] { return figureTable().text(); });
    addCopyEntry("copyFiguresJson", tr("Copy figures as &JSON"),
                 [this] { return figureTable().json(); });
    m_caveat->setObjectName("caveat");
    addBelow(m_caveat);
    addBelow(createAverageRow());

    connect(m_kind, &QComboBox::currentIndexChanged, m_canvas, qOverload<>(&QWidget::update));
    connect(m_reference, &QLineEdit::textChanged, this, &AccuracyView::takeReference);
    connect(&feed, &HistoryFeed::playheadMoved, m_canvas, qOverload<>(&QWidget::update));
    connect(&feed, &HistoryFeed::cursorMoved, m_canvas, qOverload<>(&QWidget::update));
    connect(&feed.monitor(), &Monitor::settingsChanged, this, &AccuracyView::updateSendButton);
    // The question was about the last receiver.
    connect(&feed.monitor().session(), &Session::opened, this, [this] {
        m_question->withdraw();
        takeReference();
    });
    addBelow(m_question);
}

QWidget *AccuracyView::createAverageRow()
{
    m_average->setObjectName("average");
    m_copy->setObjectName("copyAverage");
    m_copy->setToolTip(
        tr("Copy the mean: WGS 84 latitude, longitude and height above the ellipsoid"));
    m_send->setObjectName("sendAverage");
    connect(m_copy, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(m_average->text()); });
    connect(m_send, &QPushButton::clicked, this, &AccuracyView::offerToSend);
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(makeCaption(tr("Mean")));
    layout->addWidget(m_average, 1);
    layout->addWidget(m_copy);
    layout->addWidget(m_send);
    return row;
}

void AccuracyView::takeReference()
{
    const bool isTyped = !m_reference->text().trimmed().isEmpty();
    const Result<Geodetic> place = parsePlace(m_reference->text());
    m_centre = place ? std::optional(*place) : std::nullopt;
    showMessage(isTyped && !place ? asSentence(place.error()) : QString(), Tone::Warning);
    refresh();
}

QString AccuracyView::whyCannotSend() const
{
    const Monitor &monitor = feed().monitor();
    if (QString why = monitor.whyCannotDo(monitor.family().accuratePositionFor != nullptr);
        !why.isEmpty())
        return why;
    if (!m_summary)
        return whyEmpty();
    return std::isnan(m_summary->mean.height) ? tr("There is no 3D fix yet.") : QString();
}

QString AccuracyView::whyEmpty() const
{
    const PositionSpread::LeftOut &leftOut = history().positions.leftOut();
    if (leftOut.held > 0)
        return tr("The receiver gives a surveyed, entered or dead-reckoned position. That is not "
                  "measured, so it says nothing of the accuracy.");
    if (leftOut.inUnknownDatum > 0)
        return tr("The positions are in a datum that cannot be converted to WGS 84.");
    return emptyNote(hasSelection() ? tr("There is no fix in the selection.")
                                    : tr("There is no fix yet."));
}

QString AccuracyView::caveat() const
{
    constexpr qint64 FewestFixesToJudge = 10;
    if (!m_summary || m_summary->count < FewestFixesToJudge
        || 2 * m_summary->repeats < m_summary->count)
        return {};
    return tr(
        "Most fixes repeat the one before. The receiver pins or rounds its position, so these "
        "figures may be too good.");
}

void AccuracyView::updateSendButton()
{
    const QString why = whyCannotSend();
    m_send->setEnabled(why.isEmpty());
    m_send->setToolTip(why.isEmpty() ? tr("Send the mean to the receiver as its accurate position")
                                     : why);
}

void AccuracyView::refresh()
{
    m_summary = history().positions.summary(m_centre);
    m_average->display(m_summary ? placeText(m_summary->mean) : QString());
    m_copy->setEnabled(m_summary.has_value());
    m_caveat->display(caveat(), Tone::Warning);
    m_caveat->setVisible(!m_caveat->text().isEmpty());
    updateSendButton();
    m_canvas->update();
}

QList<AccuracyView::Figure> AccuracyView::figures() const
{
    if (!m_summary)
        return {};
    const auto text = [](std::optional<double> metres) {
        return metres && !std::isnan(*metres) ? distanceText(*metres) : QStringLiteral("–");
    };
    QList<Figure> figures{
        {tr("Fixes"), QString::number(m_summary->count), tr("The number of positions")},
        {"CEP50", text(m_summary->cep50), tr("Half of the fixes lie within this radius")},
        {"R95", text(m_summary->r95), tr("95% of the fixes lie within this radius")},
        {"2DRMS", text(m_summary->twoDrms), tr("Twice the root mean square of the distances")},
        {tr("Height σ"), text(m_summary->heightDeviation),
         tr("The standard deviation of the height")},
        {tr("Height range"), text(m_summary->heightRange),
         tr("From the lowest height to the highest")}};
    const PositionSpread::LeftOut &leftOut = history().positions.leftOut();
    if (const qint64 count = leftOut.held + leftOut.inUnknownDatum; count > 0)
        figures << Figure{tr("Excluded"), QString::number(count),
                          tr("Positions that were held, dead-reckoned or in an unknown datum")};
    if (m_centre) {
        const Vector3 &bias = m_summary->meanOffset;
        figures << Figure{tr("Horizontal offset"), text(std::hypot(bias.x, bias.y)),
                          tr("Horizontal distance of the mean from the known position")};
        if (!std::isnan(m_centre->height))
            figures << Figure{tr("Vertical offset"), text(bias.z),
                              tr("Height of the mean above the known height")};
    }
    return figures;
}

QRectF AccuracyView::figuresArea(const QRectF &area) const
{
    int widest = 0;
    for (const Figure &figure : figures())
        widest = std::max(widest, fontMetrics().horizontalAdvance(figure.name + "  000.00 m"));
    return {area.right() - widest - 8, area.top() + 6, static_cast<double>(widest),
            area.height() - 12};
}

TextTable AccuracyView::figureTable() const
{
    TextTable table{{tr("Name"), tr("Value")}};
    if (m_summary && hasSelection())
        table.rows << QStringList{tr("Selection"),
                                  selectionSummary(*feed().monitor().selectedTime())};
    for (const Figure &figure : figures())
        table.rows << QStringList{figure.name, figure.value};
    return table;
}

QRectF AccuracyView::mapArea(const QRectF &area) const
{
    return {area.topLeft(), QPointF(figuresArea(area).left() - 8, area.bottom())};
}

void AccuracyView::pick(const QRectF &box, const QRectF &area)
{
    const QRectF map = mapArea(area);
    if (!m_summary || box.left() > map.right())
        return;
    const MapScale scale =
        (m_kind->currentIndex() == 0 ? scatterScale : trackScale)(map, *m_summary);
    if (!box.isNull()) {
        if (const std::optional<TimeSpan> span = fixesWithin(box & map, *m_summary, scale))
            feed().selectBetween(span->from, span->to);
    } else if (const std::optional<Duration> at = fixNear(box.topLeft(), *m_summary, scale)) {
        goToPackets(*at);
    }
}

void AccuracyView::paint(QPainter &painter, const QRectF &area) const
{
    if (!m_summary) {
        paintEmptyNote(painter, area, whyEmpty(), palette());
        return;
    }
    QRectF row = figuresArea(area);
    const QRectF map = mapArea(area);
    painter.save();
    painter.setClipRect(map);
    (m_kind->currentIndex() == 0 ? paintScatter : paintTrack)(
        painter, map, *m_summary, feed().cursor() ? feed().cursor() : feed().playhead(), palette());
    painter.restore();

    painter.setFont(font());
    row.setHeight(fontMetrics().height() * 1.15);
    for (const Figure &figure : figures()) {
        painter.setPen(colorOf(Tone::Muted, palette()));
        painter.drawText(row, Qt::AlignLeft, figure.name);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(row, Qt::AlignRight, figure.value);
        row.translate(0, row.height());
    }
}

QString AccuracyView::describe(QPointF point, const QRectF &area) const
{
    const QRectF rows = figuresArea(area);
    return rows.contains(point)
               ? figures()
                     .value(qFloor((point.y() - rows.top()) / (fontMetrics().height() * 1.15)))
                     .meaning
               : tr("Click a fix for its packets. Drag a box to select the time of the fixes in "
                    "it.");
}

void AccuracyView::offerToSend()
{
    if (!m_summary || !whyCannotSend().isEmpty())
        return;
    const Family &family = feed().monitor().family();
    const Result<PositionChange> change =
        family.accuratePositionFor(m_summary->mean, feed().monitor().state());
    if (!change) {
        showMessage(asSentence(change.error()), Tone::Fault);
        return;
    }
    const QString question = tr("Send %1, the mean of %2 fixes, to the receiver?")
                                 .arg(placeText(m_summary->mean))
                                 .arg(m_summary->count);
    showMessage({}, Tone::Normal);
    const QStringList sentences{
        question, hazardOf(family, change->frames),
        effectOf(change->frames, family, feed().monitor().state().identity)};
    m_question->ask(sentences.join(u' ').simplified(), tr("Yes, send it"),
                    [this, chosen = *change] { send(chosen); });
}

void AccuracyView::send(const PositionChange &change)
{
    Session &session = feed().monitor().session();
    showMessage(tr("Sending…"), Tone::Muted);
    if (change.frames.isEmpty()) {
        session.writeSettings(
            change.settings, Persistence::UntilPowerOff, this,
            [this](const SettingResults &results) { displayResults(messageLabel(), results); });
        return;
    }
    sendInTurn(
        [this, &session](const QByteArray &frame, OutcomeCallback finished) {
            session.send(frame, this, std::move(finished));
        },
        change.frames, [this](const Outcome &outcome) { displayOutcome(messageLabel(), outcome); });
}

QByteArray AccuracyView::csv() const
{
    CsvTable table("time,elapsed,east,north,up");
    for (const auto &[elapsed, offset] :
         m_summary ? m_summary->samples : QList<PositionSpread::Sample>())
        table.row()
            .add(isoTimeAt(history().axis, elapsed))
            .add(inSeconds(elapsed), 3)
            .add(offset.x, 3)
            .add(offset.y, 3)
            .add(offset.z, 3);
    return table.text();
}

} // namespace Binnacle
