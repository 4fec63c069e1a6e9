#include "cli/sourcerun.h"

#include "core/base/filename.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/link/sourceoptions.h"
#include "core/protocols/families.h"
#include "core/session/longtimer.h"
#include "core/source/logfiles.h"

#include <cstdio>

namespace Binnacle::Cli {

using Phase = LinkStatus::Phase;

namespace {

Result<SourceCall> callFor(const QCommandLineParser &parser, const QStringList &sources)
{
    const Result<Source> source = sourceFrom(parser, pathListText(sources));
    const Result<std::optional<Duration>> duration = durationFrom(parser);
    if (!source || !duration)
        return Error{source ? duration.error() : source.error()};
    return SourceCall{*source, *duration, parser.isSet("trace")};
}

} // namespace

void addOptionsOfSource(QCommandLineParser &parser)
{
    addSourceOptions(parser);
    addSimulationOptions(parser);
}

bool SourceCall::hasEnd() const
{
    return isStoredLog()
           || (source.kind == Source::Kind::StandardInput && isRegularFile("/dev/stdin"));
}

const Family *SourceCall::knownFamily() const
{
    if (source.family == nullptr && source.kind == Source::Kind::Simulator)
        return familyOfModel(source.location);
    return source.family;
}

std::optional<Error>
SourceCall::checkToSend(const std::function<std::optional<Error>(const Family &)> &check) const
{
    if (!source.isLive())
        return Error{Tr::tr("%1 is not a port, and takes no commands").arg(source.toString())};
    if (source.isListenOnly)
        return Error{Tr::tr("nothing can be sent with --listen-only")};
    if (const Family *family = knownFamily())
        return check(*family);
    QList<Error> errors;
    for (const Family *family : families()) {
        const std::optional<Error> error = check(*family);
        if (!error)
            return std::nullopt;
        errors << *error;
    }
    // Prefer the error of a family that knows the name and rejects the value.
    const auto telling = std::ranges::find(errors, false, &Error::isUnknownName);
    return telling != errors.end() ? *telling : errors.last();
}

Result<SourceCall> SourceCall::from(const QCommandLineParser &parser)
{
    return callFor(parser, parser.positionalArguments().mid(0, 1));
}

Result<SourceCall> callForAllArguments(const QCommandLineParser &parser)
{
    return callFor(parser, parser.positionalArguments());
}

SourceRun::SourceRun(const SourceCall &call, const Connection::Options &options)
    : m_call(call)
    , m_connection(call.source, options)
{
    m_connection.setPacketSink([this](const Packet &packet) {
        if (m_call.isTracing)
            std::fprintf(stderr, "%s\n", qPrintable(traceLine(packet)));
        if (m_sink)
            m_sink(packet);
    });
    connect(&m_connection, &Connection::warned, this, note);
    connect(&m_connection, &Connection::finished, qApp, &QCoreApplication::quit);
}

void SourceRun::stop(ExitCode code)
{
    m_code = m_code.value_or(code);
    QCoreApplication::quit();
}

void SourceRun::reportProblems()
{
    const LinkStatus status = m_connection.status();
    const QString advice = status.advice();
    if (status.phase != Phase::Failed && std::exchange(m_lastAdvice, advice) != advice
        && !advice.isEmpty())
        note(advice);
}

void SourceRun::stopEarly(bool isSignal)
{
    if (const Phase phase = m_connection.status().phase;
        phase == Phase::Finished || phase == Phase::Failed)
        return;
    m_wasStoppedEarly = true;
    m_wasInterrupted = isSignal;
    if (isSignal)
        m_connection.interrupt();
    else
        m_connection.close();
}

void SourceRun::runEventLoop()
{
    Os::onQuitSignal(this, [this] { stopEarly(true); });
    if (m_call.source.isLive())
        connect(&m_connection, &Connection::changed, this, &SourceRun::reportProblems);

    LongTimer timer(m_call.duration, [this] { stopEarly(false); });
    QTimer::singleShot(0, &m_connection, &Connection::open);
    QCoreApplication::exec();
}

ExitCode SourceRun::exec()
{
    runEventLoop();
    return reportEnding();
}

ExitCode SourceRun::reportEnding()
{
    if (m_code)
        return *m_code;
    if (m_wasInterrupted && m_call.hasEnd())
        return printError(Failure, tr("interrupted before the end of the log"));
    const LinkStatus status = m_connection.status();
    if (m_acceptsAnyBytes && status.counts.bytes > 0 && !status.counts.hasReceiverData()) {
        note(status.problem);
        return Success;
    }
    return status.phase == Phase::Failed ? printError(Failure, status.problem) : Success;
}

ExitCode SourceRun::execJob(const std::function<void(const Family &)> &start)
{
    return execAfterSearch([&](const Family *family) {
        if (family != nullptr)
            start(*family);
        else
            m_connection.close();
    });
}

ExitCode SourceRun::execAfterSearch(const std::function<void(const Family *)> &start)
{
    bool hasStarted = false;
    connect(&m_connection, &Connection::changed, this, [&] {
        const LinkStatus status = m_connection.status();
        if (hasStarted || status.isSearching || status.phase == Phase::Failed
            || status.phase == Phase::Finished)
            return;
        hasStarted = true;
        start(status.family);
        m_connection.wake();
    });
    runEventLoop();
    if (m_wasInterrupted && !m_code)
        return printError(Failure, tr("interrupted"));
    const ExitCode code = reportEnding();
    return code == Success && !m_code
               ? printError(Failure, tr("stopped before the receiver was found"))
               : code;
}

ExitCode SourceRun::execInto(Output &output)
{
    if (!output.error().isEmpty())
        return printError(Failure, output.error());
    connect(&m_connection, &Connection::changed, this, [&] {
        if (!m_code && !output.flush())
            stop(printError(Failure, output.error()));
    });
    if (const ExitCode code = exec(); code != Success)
        return code;

    const PacketCounts counts = m_connection.status().counts;
    if (counts.noiseBytes > 0 || counts.damaged > 0) {
        note(tr("%1 good packets; skipped %2 damaged ones and %3 bytes outside any packet")
                 .arg(counts.good)
                 .arg(counts.damaged)
                 .arg(counts.noiseBytes));
    }
    if (counts.wrongChecksums > counts.good)
        note(tr("most checksums are wrong; --ignore-checksums reads those packets"));
    return Success;
}

} // namespace Binnacle::Cli
