#include "cli/alertoptions.h"
#include "cli/clockoutput.h"
#include "cli/sourcerecording.h"
#include "cli/wholesource.h"
#include "core/alerts/alertprogram.h"
#include "core/alerts/livealerts.h"
#include "core/alerts/logalerts.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/scripts/scriptwords.h"

#include <QEventLoop>

namespace Binnacle::Cli {

using namespace std::chrono_literals;

namespace {

struct WatchCall
{
    SourceCall call;
    AlertRules rules;
    ClockOptions clock;
    std::optional<RecordingOptions> recording{};
    QStringList notes{};
    QString program{};
    Duration programTimeout = AlertProgram::UsualTimeout;
};

// Prints each alert at once, and hands it to the program.
class AlertOutput
{
public:
    explicit AlertOutput(const WatchCall &watch)
        : m_source(watch.call.source.toString())
    {
        if (watch.program.isEmpty())
            return;
        m_program.emplace(watch.program, m_source, watch.programTimeout);
        QObject::connect(&*m_program, &AlertProgram::failed, &note);
    }

    Output &output() { return m_output; }

    // False once stdout has failed.
    bool add(const Alert &alert)
    {
        m_output.buffer() << alertJson(alert, m_source).toStdString();
        const bool isPrinted = m_output.flush();
        if (m_program)
            m_program->run(alert);
        return isPrinted;
    }

    // Waits for the program's last runs, for at most `patience`.
    void finish(std::optional<Duration> patience)
    {
        if (!m_program || m_program->isIdle())
            return;
        QEventLoop loop;
        QObject::connect(&*m_program, &AlertProgram::becameIdle, &loop, &QEventLoop::quit);
        if (patience)
            QTimer::singleShot(*patience, &loop, &QEventLoop::quit);
        loop.exec();
        m_program->cancel();
    }

private:
    QString m_source;
    Output m_output;
    std::optional<AlertProgram> m_program;
};

void addWatchOptions(QCommandLineParser &parser)
{
    addAlertOptions(parser);
    parser.addOption({"exec",
                      Tr::tr("Run this program for each alert, with the details in BINNACLE_TEXT, "
                             "BINNACLE_STATE and so on. No shell is used."),
                      "PROGRAM"});
    parser.addOption({"exec-timeout",
                      Tr::tr("End a run of the program after this time: %1 s by default.")
                          .arg(AlertProgram::UsualTimeout.count()),
                      "SECONDS"});
    addRecordingOptions(parser);
    addClockOptions(parser);
    addOptionsOfSource(parser);
}

std::optional<Error> readProgramOptions(const QCommandLineParser &parser, WatchCall &watch)
{
    if (parser.values("exec").size() > 1)
        return Error{Tr::tr("--exec takes one program")};
    if (parser.isSet("exec")) {
        const Result<QString> path = AlertProgram::find(parser.value("exec"));
        if (!path)
            return path.failure();
        watch.program = *path;
    }
    if (parser.isSet("exec-timeout")) {
        const QString text = plainWords(parser.value("exec-timeout"));
        const Result<Duration> timeout = text.isEmpty() ? Error{} : parseScriptTime(text);
        if (!timeout || *timeout == 0s)
            return Error{Tr::tr("--exec-timeout takes a time, such as 30 or “2 min”")};
        watch.programTimeout = *timeout;
    }
    return std::nullopt;
}

Result<WatchCall> watchCallFrom(const QCommandLineParser &parser)
{
    const Result<SourceCall> call = callForAllArguments(parser);
    const Result<AlertRules> rules = alertRulesFrom(parser);
    if (!call || !rules)
        return Error{call ? rules.error() : call.error()};
    const Result<ClockOptions> clock = clockOptionsFrom(parser, call->source);
    if (!clock)
        return Error{clock.error()};
    WatchCall watch{*call, *rules, *clock};
    if (const std::optional<Error> error = readProgramOptions(parser, watch))
        return *error;
    if (!parser.isSet("output") && !parser.isSet("rotate") && !parser.isSet("note"))
        return watch;
    if (!call->source.isLive())
        return Error{
            Tr::tr("only a receiver is recorded while it is watched; use “record” for a log")};
    const Result<RecordingOptions> recording = recordingOptionsFrom(parser, call->source);
    if (!recording)
        return Error{recording.error()};
    watch.recording = *recording;
    watch.notes = parser.values("note");
    return watch;
}

void noteUnreportedLimits(const AlertEngine &engine)
{
    if (const QStringList names = engine.unreportedLimits(); !names.isEmpty())
        note(unreportedLimitsText(names));
}

ExitCode watchLog(const WatchCall &watch)
{
    AlertOutput alerts(watch);
    AlertEngine engine(watch.rules, [&alerts](const Alert &alert) { alerts.add(alert); });
    LogAlerts feeder(engine);
    ExitCode code = readWholeSource(watch.call, feeder.reader(), alerts.output()).code;
    if (code == Success && !alerts.output().commit())
        code = printError(Failure, alerts.output().error());
    if (code == Success)
        noteUnreportedLimits(engine);
    alerts.finish(code == Success ? std::nullopt : std::optional<Duration>(5s));
    return code;
}

ExitCode watchReceiver(const WatchCall &watch)
{
    AlertOutput alerts(watch);
    SourceRun run(watch.call, {.waitsForLink = true});
    const AlertSink tell = [&](const Alert &alert) {
        if (!alerts.add(alert))
            run.stop(printError(Failure, alerts.output().error()));
    };
    LiveAlerts live(watch.rules, tell);
    live.follow(run.connection());
    run.setPacketSink([&live](const Packet &packet) { live.addPacket(packet); });
    QTimer::singleShot(2min, &run, [&live] { noteUnreportedLimits(live.engine()); });
    const std::unique_ptr<ClockFeed> clock = startClockFeed(run.connection(), watch.clock);

    // A recording that cannot begin is a mistake to mend. One that fails later must not end the
    // watch.
    std::optional<SourceRecording> recording;
    QMetaObject::Connection recorder;
    if (watch.recording) {
        recording.emplace(*watch.recording, watch.call.source, watch.notes);
        recorder = QObject::connect(&run.connection(), &Connection::passed, &run,
                                    [&](const Traffic &traffic) {
                                        const bool hadBegun = recording->status() != nullptr;
                                        if (recording->add(traffic))
                                            return;
                                        QObject::disconnect(recorder);
                                        if (!hadBegun) {
                                            run.stop(Failure);
                                            return;
                                        }
                                        tell({.name = QStringLiteral("recording"),
                                              .cause = {Tr::tr("The recording has stopped: %1")
                                                            .arg(recording->status()->problem)},
                                              .time = live.now(),
                                              .began = live.now()});
                                    });
    }

    ExitCode code = run.exec();
    run.connection().close();
    live.stop();
    if (const std::optional<Error> error = recording ? recording->stop() : std::nullopt)
        code = printError(Failure, error->message);
    alerts.finish(5s);
    return code;
}

ExitCode watchSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(watchVerb());
    const Result<WatchCall> watch = watchCallFrom(parser);
    if (!watch)
        return printError(WrongCall, watch.error());
    if (const std::optional<Error> error =
            watch->recording ? checkNothingIsReplaced(*watch->recording) : std::nullopt)
        return printError(Failure, error->message);
    Os::surviveFailedWrites();
    return watch->call.source.isLive() ? watchReceiver(*watch) : watchLog(*watch);
}

} // namespace

Verb watchVerb()
{
    return {"watch", "SOURCE [--exec PROGRAM]",
            Tr::tr("Stays connected, and prints a JSON line when an alert is raised or clears."),
            addWatchOptions, watchSource};
}

} // namespace Binnacle::Cli
