#include "core/testing/startseries.h"

#include "core/base/tr.h"
#include "core/protocols/receivername.h"
#include "core/session/actiontask.h"
#include "core/session/identifytask.h"
#include "core/testing/fixwatch.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

constexpr Duration GpsFrame = 30s;
// A cold start needs no fix before it, and goes ahead once there has been none for this long.
constexpr Duration ColdWait = 12s;
constexpr Duration ShortestWaitForFix = 60s;

QString actionOfStart(StartKind kind)
{
    return startKindName(kind) + QLatin1String("-start");
}

// Steps of the golden ratio cover the frame evenly, however early the series is stopped.
Duration phaseOfStart(qsizetype index)
{
    return 18541ms * index % GpsFrame;
}

class StartSeries final : public Task
{
public:
    StartSeries(StartSeriesOptions options, std::function<void(const StartSeriesProgress &)> report)
        : m_options(std::move(options))
        , m_report(std::move(report))
    {}

private:
    using Stage = StartSeriesProgress::Stage;

    void begin() override;
    void notice(const Packet &packet) override;
    void advance() override;
    void abandon(const QString &why) override;

    void checkReceiver(const Identity &identity);
    void prepare();
    Instant spread(Instant earliest) const;
    void sendStart();
    void judgeStart();
    QString caveat() const;
    void add(StartResult::Kind kind, const QString &note, std::optional<int> seconds = {});
    void show(Stage stage, Duration time);

    StartSeriesOptions m_options;
    std::function<void(const StartSeriesProgress &)> m_report;
    StartSeriesProgress m_progress;
    std::optional<FixWatch> m_watch;
    bool m_isChecked = false;
    Instant m_begunAt{0};
    Instant m_lastEndedAt{0};
    std::optional<Instant> m_firstSentAt;

    // Of the present start.
    std::optional<Instant> m_sentAt;
    std::optional<Outcome> m_outcome;
    std::optional<LineSettings> m_lineBefore;
};

void StartSeries::begin()
{
    m_begunAt = m_lastEndedAt = now();
    m_watch.emplace(m_options.startTime.toMSecsSinceEpoch() - now().count(), now());
    m_report(m_progress);
    runChild(identifyReceiver(
        whileRunning([this](const Identity &identity) { checkReceiver(identity); })));
}

void StartSeries::checkReceiver(const Identity &identity)
{
    const Result<QString> hazard = hazardOfStart(m_options.kind, family(), identity);
    if (!hazard)
        stop(hazard.error());
    else if (!hazard->isEmpty() && m_options.hazards == Hazards::Refuse)
        stop(whyConsentIsNeeded(*hazard));
    m_isChecked = true;
    wakeAt(now());
}

void StartSeries::notice(const Packet &packet)
{
    m_watch->add(packet, now());
    if (packet.direction != Direction::Command || packet.message == nullptr || !family().isRestart
        || !family().isRestart(*packet.message))
        return;
    m_watch->noteRestart(now());
    if (m_progress.stage == Stage::Timing) {
        m_sentAt = now();
        m_firstSentAt = m_firstSentAt.value_or(now());
    }
}

void StartSeries::advance()
{
    wakeAt(now() + 200ms);
    if (m_progress.stage == Stage::Timing)
        judgeStart();
    else if (m_isChecked)
        prepare();
}

void StartSeries::prepare()
{
    if (m_watch->areFixesRare()) {
        stop(Tr::tr("the receiver reports its fix too seldom to time a start; set it to report "
                    "each second"));
        return;
    }
    const std::optional<Instant> fixSince = m_watch->steadySince(now());
    const Instant withoutFixSince = std::max(m_watch->lastFixAt(), m_lastEndedAt);
    const Duration patience = std::max<Duration>(m_options.limit, ShortestWaitForFix);
    std::optional<Instant> earliest;
    if (fixSince)
        earliest = std::max(*fixSince, m_lastEndedAt) + m_options.pause;
    else if (m_options.kind == StartKind::Cold && now() >= m_watch->lastFixAt() + ColdWait)
        earliest = std::max(m_watch->lastFixAt() + ColdWait, m_lastEndedAt);

    // A fix that comes and goes must not hold the series up for good.
    const Instant latest = std::min(withoutFixSince + patience,
                                    m_lastEndedAt + 2 * patience + m_options.pause + GpsFrame);
    if (earliest && now() >= spread(*earliest) && !conversation().status().isSearching) {
        sendStart();
    } else if (earliest) {
        show(Stage::Pausing, std::max(spread(*earliest) - now(), Duration(0)));
    } else if (now() < latest) {
        show(Stage::AwaitingFix, {});
    } else {
        const QString why = Tr::tr("the receiver had no steady fix to start from; check the "
                                   "antenna, or use cold starts");
        if (m_progress.results.isEmpty())
            stop(why);
        else
            add(StartResult::Kind::NotStarted, why);
    }
}

// A fix comes in step with the frame, so a fixed pause would put each start at the same point in
// it.
Instant StartSeries::spread(Instant earliest) const
{
    if (!m_options.isSpread || !m_firstSentAt)
        return earliest;
    const Duration ahead = *m_firstSentAt + phaseOfStart(m_progress.results.size()) - earliest;
    return earliest + (ahead % GpsFrame + GpsFrame) % GpsFrame;
}

void StartSeries::sendStart()
{
    m_outcome.reset();
    m_lineBefore = conversation().status().line;
    show(Stage::Timing, {});
    const ActionCall call{actionOfStart(m_options.kind), m_watch->whereabouts(now()),
                          m_options.hazards};
    runChild(performAction(call, whileRunning([this](const ActionProgress &progress) {
                               if (progress.stage == ActionProgress::Stage::Done)
                                   m_outcome = progress.outcome;
                           })));
}

void StartSeries::judgeStart()
{
    using State = FirstFixTimer::State;
    show(Stage::Timing, now() - m_sentAt.value_or(now()));
    if (!m_outcome)
        return;
    // An answer may be missing only because the receiver has come back on another line.
    if (!m_sentAt || m_outcome->kind == Outcome::Kind::Refused) {
        if (m_progress.results.isEmpty())
            stop(m_outcome->describe());
        else
            add(StartResult::Kind::NotStarted, m_outcome->describe());
        return;
    }
    const FirstFixTimer &timer = m_watch->timer();
    // An epoch is known only once the next begins, and a fix that is never lost takes a while to
    // tell.
    const Instant deadline = *m_sentAt + std::max(m_options.limit, 9s) + 3s;
    if (timer.state() == State::Fixed && timer.timeToFix() <= m_options.limit) {
        add(StartResult::Kind::Fixed, caveat(), static_cast<int>(timer.timeToFix().count()));
    } else if (timer.state() == State::NeverLost) {
        add(StartResult::Kind::NeverLost,
            Tr::tr("the fix was never lost, so the receiver did not start again"));
    } else if (timer.state() == State::Fixed || now() >= deadline) {
        QStringList parts{Tr::tr("no fix within %1 s").arg(m_options.limit.count()),
                          conversation().status().advice()};
        parts.removeAll(QString());
        add(StartResult::Kind::NoFix, parts.join(u"; "));
    }
}

QString StartSeries::caveat() const
{
    if (const std::optional<LineSettings> line = conversation().status().line;
        line && line != m_lineBefore) {
        return Tr::tr("the receiver came back at %1; finding it may have added to the time")
            .arg(line->toString());
    }
    return m_outcome->isSuccess() ? QString() : m_outcome->describe();
}

void StartSeries::add(StartResult::Kind kind, const QString &note, std::optional<int> seconds)
{
    const Duration since = std::exchange(m_sentAt, std::nullopt).value_or(now()) - m_begunAt;
    m_progress.results << StartResult{kind, m_options.startTime.addMSecs(since.count()), seconds,
                                      note};
    m_lastEndedAt = now();
    const bool isLast = m_progress.results.size() >= m_options.starts;
    if (isLast)
        finish();
    m_progress.stage = isLast ? Stage::Finished : Stage::AwaitingFix;
    m_progress.seconds = 0;
    m_report(m_progress);
}

void StartSeries::show(Stage stage, Duration time)
{
    const int seconds = static_cast<int>(std::chrono::round<std::chrono::seconds>(time).count());
    if (stage == m_progress.stage && seconds == m_progress.seconds)
        return;
    m_progress.stage = stage;
    m_progress.seconds = seconds;
    m_report(m_progress);
}

void StartSeries::abandon(const QString &why)
{
    m_progress.stage = Stage::Finished;
    m_progress.problem = why;
    m_report(m_progress);
}

} // namespace

std::chrono::seconds StartSeriesOptions::usualLimit(StartKind kind)
{
    if (kind == StartKind::Hot)
        return 60s;
    // An old receiver with no almanac may search for a quarter of an hour.
    return kind == StartKind::Warm ? 180s : 900s;
}

// A frame and a subframe bring the ephemeris of every satellite that is tracked. A cold start keeps
// nothing that is worth waiting for.
std::chrono::seconds StartSeriesOptions::usualPause(StartKind kind)
{
    return kind == StartKind::Cold ? 5s : 36s;
}

Result<QString> hazardOfStart(StartKind kind, const Family &family, const Identity &identity)
{
    QStringList kinds;
    for (const StartKind each : {StartKind::Hot, StartKind::Warm, StartKind::Cold}) {
        if (findAction(family, actionOfStart(each)) != nullptr)
            kinds << startKindName(each);
    }
    const QString name = receiverName(identity, &family);
    if (kinds.isEmpty())
        return Error{Tr::tr("%1 has no command to restart it").arg(name), true};
    if (!kinds.contains(startKindName(kind))) {
        return Error{Tr::tr("%1 lacks this kind of start; it has: %2").arg(name, kinds.join(u", ")),
                     true};
    }
    const Whereabouts anywhere = whereaboutsAt(QDateTime::currentDateTimeUtc(), Geodetic());
    const Result<ActionPlan> plan = planAction({actionOfStart(kind), anywhere}, family, identity);
    return plan ? Result(plan->hazard) : Error{plan.error()};
}

std::shared_ptr<Task> timeStarts(const StartSeriesOptions &options,
                                 std::function<void(const StartSeriesProgress &)> report)
{
    return std::make_shared<StartSeries>(options, std::move(report));
}

} // namespace Binnacle
