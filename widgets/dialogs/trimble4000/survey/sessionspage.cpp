#include "widgets/dialogs/trimble4000/survey/sessionspage.h"

#include "core/base/numbertext.h"

#include <QCheckBox>
#include <QDateTimeEdit>
#include <QLineEdit>

namespace Binnacle::Trimble4000 {

namespace {

using Schedule = SessionEntry::Schedule;

constexpr int MillisecondsPerMinute = 60000;
const QString MinuteFormat = QStringLiteral("HH:mm");
const QString MomentFormat = QStringLiteral("yyyy-MM-dd HH:mm");

QTime timeOfMinute(int minute)
{
    return QTime::fromMSecsSinceStartOfDay(minute * MillisecondsPerMinute);
}

} // namespace

SessionsPage::SessionsPage(SurveyLink &link, SurveyTable &sessions, const SurveyTable &stations)
    : TablePage(link, sessions, {tr("Station"), tr("When (UTC)"), tr("Interval"), tr("Mask")})
    , m_stations(stations)
{
    m_left->addText("id", tr("Id"), m_entry.session.id, 4);
    m_station = m_left->addChoice("station", tr("Station"), m_entry.session.station, {});
    addTimes();
    addRules();
    showStations();
    connect(&stations, &SurveyTable::changed, this, &SessionsPage::showStations);
}

void SessionsPage::addTimes()
{
    SessionEntry &session = m_entry.session;
    QComboBox *schedule =
        m_left->addChoice("schedule", tr("When"), session.schedule,
                          {{static_cast<int>(Schedule::Automatic), tr("Automatic")},
                           {static_cast<int>(Schedule::Once), tr("Once")},
                           {static_cast<int>(Schedule::Daily), tr("Every day")}});
    const std::array daily{addMinute("start_minute", tr("From (UTC)"), session.startMinute),
                           addMinute("stop_minute", tr("Until (UTC)"), session.stopMinute)};
    const std::array once{addMoment("start_time", tr("From (UTC)"), session.startTime, 1),
                          addMoment("stop_time", tr("Until (UTC)"), session.stopTime, 2)};
    const auto showTimes = [=, this] {
        const auto chosen = static_cast<Schedule>(schedule->currentData().toInt());
        for (QDateTimeEdit *edit : daily)
            m_left->setRowShown(edit, chosen == Schedule::Daily);
        for (QDateTimeEdit *edit : once)
            m_left->setRowShown(edit, chosen == Schedule::Once);
    };
    connect(schedule, &QComboBox::currentIndexChanged, this, showTimes);
    showTimes();
}

void SessionsPage::addRules()
{
    SessionEntry &session = m_entry.session;
    m_left->addNumber(tr("Epoch interval"), session.epochInterval, EpochIntervalField, 1);
    m_left->addNumber(tr("Elevation mask"), session.elevationMask, ElevationMaskField);
    m_left->addNumber(tr("Minimum satellites"), session.leastSatellites, LeastSatellitesField);
    m_right->addNumber(tr("Antenna serial"), session.antennaSerial,
                       ranged("antenna_serial", 0, std::numeric_limits<quint32>::max()));
    m_right->addChoice("position_storage", tr("Store positions"), session.positionStorage,
                       {{0, tr("Every 5 minutes")},
                        {1, tr("Every epoch")},
                        {2, tr("Every epoch, and no measurements")}});
    m_right->addChoice("position_mode", tr("Fix mode"), session.positionMode,
                       {{0, tr("3D, or else 2D")}, {1, tr("3D only")}, {2, tr("2D only")}});
    m_right->addFlag("best_four", tr("Use only the best three or four satellites"),
                     session.usesBestFour);
    m_right->addFlag("smooth_ranges", tr("Smooth pseudoranges"), session.smoothsRanges);
    m_right->addFlag("msl_heights", tr("Give heights above sea level"), session.givesMslHeights);
    const QCheckBox *holds = m_right->addFlag("use_fixed_height", tr("Hold a height in 2D fixes"),
                                              session.usesFixedHeight);
    QLineEdit *height =
        m_right->addNumber(tr("Held height"), session.fixedHeight, heightField("fixed_height"), 4);
    height->setEnabled(false);
    connect(holds, &QCheckBox::toggled, height, &QWidget::setEnabled);
}

QDateTimeEdit *SessionsPage::addMinute(const char *name, const QString &label, int &minute)
{
    auto *edit = new QTimeEdit;
    edit->setDisplayFormat(MinuteFormat);
    const auto load = [edit, &minute] {
        const QSignalBlocker quiet(edit);
        edit->setTime(timeOfMinute(minute));
    };
    m_left->addRow(name, label, edit, load, [edit, &minute] {
        minute = edit->time().msecsSinceStartOfDay() / MillisecondsPerMinute;
        return std::nullopt;
    });
    connect(edit, &QTimeEdit::timeChanged, this, &SessionsPage::noteEdit);
    return edit;
}

QDateTimeEdit *SessionsPage::addMoment(const char *name, const QString &label, quint32 &seconds,
                                       int hoursAhead)
{
    auto *edit = new QDateTimeEdit;
    edit->setTimeSpec(Qt::UTC);
    edit->setDisplayFormat(MomentFormat);
    edit->setCalendarPopup(true);
    const auto load = [this, edit, &seconds, hoursAhead] {
        const QDateTime now = QDateTime::currentDateTimeUtc();
        const QDateTime thisHour(now.date(), QTime(now.time().hour(), 0), Qt::UTC);
        const QSignalBlocker quiet(edit);
        edit->setDateTime(seconds != 0 ? momentOf(seconds)
                                       : thisHour.addSecs(qint64{3600} * hoursAhead));
    };
    m_left->addRow(name, label, edit, load, [this, edit, &seconds]() -> std::optional<Error> {
        if (!m_link.monitor().state().fix.time)
            return Error{tr("the receiver has not reported its date yet")};
        const double count =
            toGps(UtcTime::fromDateTime(edit->dateTime())) - GpsTime() - eraSeconds();
        if (!Range{1, std::numeric_limits<quint32>::max()}.contains(count))
            return Error{tr("the receiver's calendar has no such date")};
        seconds = static_cast<quint32>(count);
        return std::nullopt;
    });
    connect(edit, &QDateTimeEdit::dateTimeChanged, this, &SessionsPage::noteEdit);
    return edit;
}

double SessionsPage::eraSeconds() const
{
    const int eras = m_link.monitor().state().fix.time.value_or(EpochTime()).erasAdded;
    return static_cast<double>(eras * DaysPerEra * SecondsPerDay);
}

QDateTime SessionsPage::momentOf(quint32 seconds) const
{
    const UtcTime utc = toUtc(GpsTime() + (seconds + eraSeconds()));
    return QDateTime(utc.date, QTime(0, 0), Qt::UTC).addMSecs(utc.millisecond);
}

QString SessionsPage::stationTitle(int index) const
{
    const auto found = m_stations.entries().find(index);
    if (found == m_stations.entries().end())
        return tr("%1 (empty)").arg(index);
    const StationEntry &station = found->second.station;
    return QString::fromLatin1(QByteArray::number(index) + "  " + station.id + "  " + station.name)
        .trimmed();
}

void SessionsPage::showStations()
{
    Form::Choices choices;
    for (int index = 0; index <= LastStation; ++index)
        choices.emplace_back(index, stationTitle(index));
    setChoices(*m_station, choices);
    showEntries();
}

QStringList SessionsPage::cellsOf(const SetTableEntry &entry) const
{
    const SessionEntry &session = entry.session;
    QString when = tr("automatic");
    if (session.schedule == Schedule::Daily)
        when = tr("daily, %1 to %2")
                   .arg(timeOfMinute(session.startMinute).toString(MinuteFormat),
                        timeOfMinute(session.stopMinute).toString(MinuteFormat));
    else if (session.schedule == Schedule::Once)
        when = tr("%1 to %2")
                   .arg(momentOf(session.startTime).toString(MomentFormat),
                        momentOf(session.stopTime).toString(MomentFormat));
    return {stationTitle(session.station), when,
            tr("%1 s").arg(numberToText(session.epochInterval, 1)),
            tr("%1°").arg(session.elevationMask)};
}

// A receiver may leave anything in the times that its schedule does not use.
void SessionsPage::prepareForms()
{
    SessionEntry &session = m_entry.session;
    if (session.schedule != Schedule::Daily)
        session.startMinute = session.stopMinute = 0;
    if (session.schedule != Schedule::Once)
        session.startTime = session.stopTime = 0;
}

Result<QString> SessionsPage::finishEntry()
{
    const SessionEntry &session = m_entry.session;
    if (const auto error = m_link.checkRates(session.epochInterval, session.leastSatellites))
        return *error;
    if ((session.schedule == Schedule::Once && session.stopTime <= session.startTime)
        || (session.schedule == Schedule::Daily && session.stopMinute == session.startMinute))
        return Error{tr("the session has to end after it starts")};
    const std::optional<EpochTime> &now = m_link.monitor().state().fix.time;
    if (session.schedule == Schedule::Once && now && now->gps()
        && *now->gps() - GpsTime() > session.stopTime + eraSeconds())
        return tr("This session is over already, so it will never run.");
    return QString();
}

} // namespace Binnacle::Trimble4000
