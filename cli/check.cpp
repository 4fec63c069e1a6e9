#include "cli/alertoptions.h"
#include "cli/wholesource.h"
#include "core/alerts/healthcheck.h"
#include "core/alerts/livealerts.h"
#include "core/alerts/logalerts.h"
#include "core/base/tr.h"

namespace Binnacle::Cli {

using namespace std::chrono_literals;

namespace {

// Detection may have to try every baud rate.
constexpr std::chrono::seconds UsualCheckTime{30};
// The antenna and the alarms may come in other reports than the fix, or only when asked for.
constexpr Duration CheckSettlingTime = 2200ms;

void addCheckOptions(QCommandLineParser &parser)
{
    addAlertOptions(parser);
    addOptionsOfSource(parser);
}

void ignoreAlert(const Alert & /*alert*/) {}

HealthCheck checkLog(const SourceCall &call, const AlertRules &rules)
{
    AlertEngine engine(rules, ignoreAlert);
    LogAlerts feeder(engine);
    HealthCheck check;
    SourceReader reader = feeder.reader();
    reader.finish = [&](const LogCursor &cursor) {
        check = checkHealth(engine, cursor.decoder().state().snapshot());
    };
    Output output;
    if (readWholeSource(call, reader, output).code != Success)
        return {.details = Tr::tr("%1 cannot be read as a log").arg(call.source.toString())};
    return check;
}

HealthCheck checkReceiver(SourceCall call, const AlertRules &rules)
{
    call.duration = call.duration.value_or(UsualCheckTime);
    SourceRun run(call, {.reconnects = false});
    LiveAlerts live(rules, ignoreAlert);
    live.follow(run.connection());
    run.setPacketSink([&live](const Packet &packet) { live.addPacket(packet); });

    HealthCheck check{.details = Tr::tr("no receiver was found in time")};
    std::optional<Instant> foundAt;
    qint64 goodPackets = 0;
    Instant heardAt{0};
    QObject::connect(&run.connection(), &Connection::changed, &run, [&] {
        using Phase = LinkStatus::Phase;
        const LinkStatus status = run.connection().status();
        if (status.phase != Phase::Receiving && status.phase != Phase::NoAnswer) {
            if (!status.advice().isEmpty())
                check = {.details = status.advice()};
            return;
        }
        if (status.isSearching)
            return;
        foundAt = foundAt.value_or(live.now().elapsed);
        const HealthCheck now = checkHealth(live.engine(), run.conversation().state().snapshot());
        if (std::exchange(goodPackets, status.counts.good) != status.counts.good)
            heardAt = live.now().elapsed;
        // Only a receiver that is still heard can be healthy.
        const Instant judgedAt =
            now.verdict == HealthCheck::Verdict::Healthy ? heardAt : live.now().elapsed;
        const bool isSettled = judgedAt - *foundAt >= CheckSettlingTime;
        if (isSettled || now.verdict != HealthCheck::Verdict::Healthy)
            check = now;
        else
            check = {.details = Tr::tr("the receiver was not heard for long enough")};
        if (isSettled && now.verdict != HealthCheck::Verdict::Unknown)
            run.stop(Success);
    });
    run.exec();
    return check;
}

ExitCode checkSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(checkVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    const Result<AlertRules> rules = alertRulesFrom(parser);
    if (!call || !rules)
        return printError(WrongCall, call ? rules.error() : call.error());
    const HealthCheck check =
        call->source.isLive() ? checkReceiver(*call, *rules) : checkLog(*call, *rules);
    const ExitCode code = print(check.line().toUtf8() + '\n');
    return check.verdict == HealthCheck::Verdict::Healthy ? code : Failure;
}

} // namespace

Verb checkVerb()
{
    return {
        "check", "SOURCE",
        Tr::tr("Prints one line on the receiver's health, and exits with 0 only if it is healthy."),
        addCheckOptions, checkSource};
}

} // namespace Binnacle::Cli
