#pragma once

#include "cli/console.h"
#include "core/session/connection.h"

namespace Binnacle::Cli {

void addOptionsOfSource(QCommandLineParser &parser);

// A source and the options that go with any source.
struct SourceCall
{
    Source source;
    std::optional<Duration> duration;
    bool isTracing = false;

    bool isStoredLog() const { return source.isStoredLog(); }
    // Also true of a file on standard input. A stream ends only when it is stopped.
    bool hasEnd() const;
    // The family, if it is known before connecting.
    const Family *knownFamily() const;
    // Whether the source takes commands, and what `check` says of its family. With none known,
    // that fails only if it does for all, so that a wrong value is refused before any probe is
    // sent.
    std::optional<Error>
    checkToSend(const std::function<std::optional<Error>(const Family &)> &check) const;

    // The source is the first argument.
    static Result<SourceCall> from(const QCommandLineParser &parser);
};

// For a verb whose arguments are one source, or several files and folders that are one log.
Result<SourceCall> callForAllArguments(const QCommandLineParser &parser);

// Runs a connection until its source ends, its time is up, a signal comes or stop() is called.
class SourceRun : public QObject
{
    Q_OBJECT

public:
    SourceRun(const SourceCall &call, const Connection::Options &options);

    Connection &connection() { return m_connection; }
    Conversation &conversation() { return m_connection.conversation(); }
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    // Bytes of an unknown protocol are then not a failure.
    void acceptAnyBytes() { m_acceptsAnyBytes = true; }
    // Whether a signal or --duration ended it.
    bool wasCutShort() const { return m_wasStoppedEarly; }
    // Whether a signal did. It is true already in the callbacks of the jobs that this cancels.
    bool wasInterrupted() const { return m_wasInterrupted; }
    // `callback`, but not for a job that a signal cancels; execJob() then says so itself.
    template <class Callback>
    auto unlessInterrupted(Callback callback)
    {
        return [this, callback = std::move(callback)](const auto &result) {
            if (!m_wasInterrupted)
                callback(result);
        };
    }

    // Returns the code given to stop(), or else says how the source ended. A signal ends a stream
    // normally, but an interrupted log is a failure.
    ExitCode exec();
    // Like exec(), but ending without a call to stop() is a failure. `start` is called once
    // detection has found a receiver.
    ExitCode execJob(const std::function<void(const Family &)> &start);
    // Likewise, but `start` is also called, with null, if detection has found none.
    ExitCode execAfterSearch(const std::function<void(const Family *)> &start);
    // Like exec(), flushing `output` as it goes and summing up what was skipped.
    ExitCode execInto(Output &output);
    void stop(ExitCode code);

private:
    void reportProblems();
    void stopEarly(bool isSignal);
    void runEventLoop();
    ExitCode reportEnding();

    SourceCall m_call;
    Connection m_connection;
    Splitter::Sink m_sink;
    std::optional<ExitCode> m_code;
    QString m_lastAdvice;
    bool m_acceptsAnyBytes = false;
    bool m_wasStoppedEarly = false;
    bool m_wasInterrupted = false;
};

} // namespace Binnacle::Cli
