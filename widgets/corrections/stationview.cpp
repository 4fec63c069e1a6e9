#include "widgets/corrections/stationview.h"

#include "widgets/common/copying.h"
#include "widgets/common/monitor.h"
#include <QGridLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

enum CorrectionColumn { IdColumn, RangeColumn, UseColumn = 6 };

// Receivers give up on corrections at about this age.
constexpr Duration OldAge = 30s;

QString decimalText(double value, int decimals)
{
    return QLocale().toString(value, 'f', decimals).replace(u'-', u'−');
}

QString secondsText(Duration age)
{
    return QString::number(std::chrono::round<std::chrono::seconds>(age).count());
}

QString placeText(const Geodetic &place)
{
    return StationView::tr("%1° %2  %3° %4  %5 m")
        .arg(decimalText(std::abs(place.latitude), 5),
             place.latitude < 0 ? StationView::tr("S") : StationView::tr("N"),
             decimalText(std::abs(place.longitude), 5),
             place.longitude < 0 ? StationView::tr("W") : StationView::tr("E"),
             decimalText(place.height, 1));
}

std::pair<QString, Tone> useOf(const SatelliteId &id, const Monitor &monitor)
{
    const ReceiverState &receiver = monitor.state();
    const auto found = std::ranges::find(receiver.satellites, id, &Satellite::id);
    if (found == receiver.satellites.end() || !found->isTracked())
        return {StationView::tr("not tracked"), Tone::Muted};
    if (!found->hasCorrections)
        return {StationView::tr("not reported"), Tone::Muted};
    if (*found->hasCorrections)
        return {StationView::tr("corrected"), monitor.isSkyStale() ? Tone::Muted : Tone::Good};
    return {StationView::tr("not corrected"), Tone::Normal};
}

QStringList cellsOf(const SatelliteCorrection &each)
{
    const Rtcm2::Correction &correction = each.correction;
    const bool isUsable = correction.isUsable();
    return {correction.satellite.toString(),
            isUsable ? decimalText(correction.range(), 2) : StationView::tr("do not use"),
            isUsable ? decimalText(correction.rate(), 3) : QStringLiteral("–"),
            each.udre ? QStringLiteral("≤ ") + decimalText(*each.udre, 1)
                      : StationView::tr("large"),
            QString::number(correction.issue),
            secondsText(each.age)};
}

Qt::Alignment alignmentOf(int column)
{
    if (column == UseColumn)
        return Qt::AlignCenter;
    return Qt::AlignVCenter | (column == IdColumn ? Qt::AlignLeft : Qt::AlignRight);
}

} // namespace

StationView::StationView(QWidget *parent)
    : QWidget(parent)
    , m_station(new ValueLabel)
    , m_age(new ValueLabel)
    , m_position(new ValueLabel)
    , m_fix(new ValueLabel)
    , m_counts(new ValueLabel)
    , m_text(new ValueLabel)
    , m_table(new QTreeWidget)
{
    m_station->setObjectName("station");
    m_position->setObjectName("position");
    m_counts->setObjectName("counts");
    m_table->setAccessibleName(tr("Corrections by satellite"));
    m_table->setHeaderLabels({tr("Satellite"), tr("Correction (m)"), tr("Rate (m/s)"),
                              tr("UDRE (m)"), tr("IOD"), tr("Age (s)"), tr("In the receiver")});
    m_table->setRootIsDecorated(false);
    offerCopyOfRows(*m_table);
    m_table->setUniformRowHeights(true);
    m_table->setAlternatingRowColors(true);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    int width = 0;
    for (int column = 0; column < m_table->columnCount(); ++column) {
        m_table->headerItem()->setData(column, Qt::TextAlignmentRole, alignmentOf(column).toInt());
        const int needed =
            m_table->header()->sectionSizeHint(column) + 2 * fontMetrics().averageCharWidth();
        m_table->setColumnWidth(column, needed);
        width += needed;
    }
    m_table->setMinimumWidth(width + 2 * fontMetrics().height());

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(2 * fontMetrics().averageCharWidth());
    const auto add = [grid](const QString &caption, QWidget *value, int row, int column, int span) {
        grid->addWidget(makeCaption(caption), row, column);
        grid->addWidget(value, row, column + 1, 1, span);
    };
    add(tr("Station"), m_station, 0, 0, 1);
    add(tr("Age"), m_age, 0, 2, 1);
    add(tr("Position"), m_position, 1, 0, 1);
    add(tr("Receiver"), m_fix, 1, 2, 1);
    add(tr("Notice"), m_text, 2, 0, 3);
    add(tr("Messages"), m_counts, 3, 0, 3);
    grid->addWidget(m_table, 4, 0, 1, 4);
    grid->setColumnStretch(1, 2);
    grid->setColumnStretch(3, 1);
    grid->setRowStretch(4, 1);
}

void StationView::display(const CorrectionStatus &status, const Monitor &monitor)
{
    const bool isStale = status.phase != CorrectionStatus::Phase::Receiving;
    const CorrectionCounts &counts = status.counts;
    const ReferenceStation station = status.station.value_or(ReferenceStation());
    for (ValueLabel *label : {m_station, m_age, m_position, m_text, m_counts}) {
        label->setStale(isStale && status.station);
        if (!status.station)
            label->display({});
    }
    if (status.station) {
        displayStation(station);
        m_counts->display(tr("%L1 received, %L2 forwarded, %L3 dropped, %L4 damaged")
                              .arg(counts.received)
                              .arg(counts.forwarded)
                              .arg(counts.dropped)
                              .arg(counts.damaged));
    }
    const FixKind fix = monitor.state().fix.kind;
    m_fix->display(fix == FixKind::Unknown ? QString() : fixKindTitle(fix),
                   fix == FixKind::Differential && !monitor.isFixStale() ? Tone::Good
                                                                         : Tone::Normal);
    m_fix->setStale(monitor.isFixStale());
    displaySatellites(station.satellites, monitor, isStale);
}

void StationView::displayStation(const ReferenceStation &station)
{
    m_station->display(tr("%1, %2").arg(station.id).arg(station.healthTitle()),
                       station.health == Rtcm2::NotWorking ? Tone::Fault : Tone::Normal);
    m_age->display(station.age ? tr("%1 s").arg(secondsText(*station.age)) : QString(),
                   station.age > OldAge ? Tone::Warning : Tone::Normal);
    m_position->display(station.position ? placeText(*station.position) : QString());
    m_text->display(station.text);
}

// Rows are kept and rewritten, so that the scroll position stays.
void StationView::displaySatellites(const std::vector<SatelliteCorrection> &corrections,
                                    const Monitor &monitor, bool isStale)
{
    while (m_table->topLevelItemCount() > std::ssize(corrections))
        delete m_table->topLevelItem(m_table->topLevelItemCount() - 1);
    int row = 0;
    for (const SatelliteCorrection &each : corrections) {
        if (row == m_table->topLevelItemCount())
            m_table->addTopLevelItem(new QTreeWidgetItem);
        QTreeWidgetItem &item = *m_table->topLevelItem(row++);
        const auto [use, useTone] = useOf(each.correction.satellite, monitor);
        const QStringList cells = cellsOf(each) << signOf(useTone) + use;
        for (int column = 0; column < cells.size(); ++column) {
            Tone tone = isStale || each.age > OldAge ? Tone::Muted : Tone::Normal;
            if (column == UseColumn)
                tone = useTone;
            else if (column == RangeColumn && !each.correction.isUsable())
                tone = Tone::Warning;
            item.setText(column, cells.at(column));
            item.setData(column, Qt::TextAlignmentRole, alignmentOf(column).toInt());
            item.setForeground(column, colorOf(tone, palette()));
        }
    }
}

} // namespace Binnacle
