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

    // A file with an end, as against a port or a pipe.
    bool isStoredLog() const;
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

// Runs a connection until its source ends, its time is up, a signal comes or stop() is called.
class SourceRun : public QObject
{
    Q_OBJECT

public:
    SourceRun(const SourceCall &call, const Connection::Options &options);

    Connection &connection() { return m_connection; }
    Conversation &conversation() { return m_connection.conversation(); }
    void setPacketSink(Splitter::Sink sink) { m_sink = std::move(sink); }
    // Makes it no failure that the bytes are of no known protocol.
    void acceptAnyBytes() { m_acceptsAnyBytes = true; }
    // Whether a signal or --duration ended it.
    bool wasCutShort() const { return m_wasCutShort; }

    // Returns the code given to stop(), or else says how the source ended.
    ExitCode exec();
    // Like exec(), but ending without a call to stop() is a failure. `start` is called once
    // detection has found a receiver.
    ExitCode execJob(const std::function<void(const Family &)> &start);
    // Like exec(), flushing `output` as it goes and summing up what was skipped.
    ExitCode execInto(Output &output);
    void stop(ExitCode code);

private:
    void tellOfTrouble();

    SourceCall m_call;
    Connection m_connection;
    Splitter::Sink m_sink;
    std::optional<ExitCode> m_code;
    QString m_lastAdvice;
    bool m_acceptsAnyBytes = false;
    bool m_wasCutShort = false;
};

} // namespace Binnacle::Cli
