#include "cli/sourcerun.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/link/simulatortcpserver.h"
#include "core/link/sourceoptions.h"
#include "core/protocols/families.h"
#include "core/session/longtimer.h"
#include "core/session/simulatedbench.h"

#ifdef Q_OS_LINUX
#include "core/link/posix/simulatorpty.h"
#endif

namespace Binnacle::Cli {

using namespace std::chrono_literals;

namespace {

void addSimulateOptions(QCommandLineParser &parser)
{
    parser.addOption({"pty", Tr::tr("Appear as a serial port, and print its device.")});
    parser.addOption({"tcp",
                      Tr::tr("Listen on this loopback port (0 for any), and print the address."),
                      "PORT"});
    parser.addOption({{"o", "output"},
                      Tr::tr("Write what a monitoring host would receive in --duration seconds."),
                      "FILE"});
    addOptionsOfSource(parser);
}

ExitCode writeFile(std::unique_ptr<SimulatedReceiver> receiver, const Source &source,
                   Duration duration, const QString &path)
{
    Conversation::Options options =
        SimulatedBench::settledOn(*familyOfModel(source.location), receiver->line());
    options.scope.canSend = !source.isListenOnly;
    Output output(path, {.extension = Extension::Bytes, .waitsForReader = true});
    SimulatedBench bench(std::move(receiver), options);
    bench.setByteSink(
        [&output](const QByteArray &bytes) { output.buffer() << asText(view(bytes)); });
    // The epoch at the very end would be cut off in its first packet.
    for (const Instant end = duration - 1ms; bench.now() < end && output.flush();)
        bench.run(std::min<Duration>(end - bench.now(), 1min));
    return output.commit() ? Success : printError(Failure, output.error());
}

ExitCode serve(const Result<QString> &address, std::optional<Duration> duration)
{
    if (!address)
        return printError(Failure, address.error());
    Os::onQuitSignal(qApp, &QCoreApplication::quit);
    if (print(address->toUtf8() + '\n') != Success)
        return Failure;
    LongTimer timer(duration, &QCoreApplication::quit);
    QCoreApplication::exec();
    return Success;
}

ExitCode simulateModel(const QCommandLineParser &parser)
{
    const QStringList arguments = parser.positionalArguments();
    const int outlets = (parser.isSet("pty") ? 1 : 0) + (parser.isSet("tcp") ? 1 : 0)
                        + (parser.isSet("output") ? 1 : 0);
    if (arguments.size() != 1 || outlets != 1)
        return printUsageError(simulateVerb());
    const QString model =
        arguments.first().startsWith(u"sim:") ? arguments.first() : "sim:" + arguments.first();
    const Result<Source> source = sourceFrom(parser, model);
    const Result<std::optional<Duration>> duration = durationFrom(parser);
    if (!source || !duration)
        return printError(WrongCall, source ? duration.error() : source.error());
    std::unique_ptr<SimulatedReceiver> receiver =
        findSimulatedModel(source->location)->create(source->simulation);

    if (parser.isSet("pty")) {
#ifdef Q_OS_LINUX
        SimulatorPty pty(std::move(receiver));
        return serve(pty.open(), *duration);
#else
        return printError(Failure, Tr::tr("--pty needs Linux; use --tcp"));
#endif
    }
    if (parser.isSet("tcp")) {
        bool isPort = false;
        const quint16 port = parser.value("tcp").toUShort(&isPort);
        if (!isPort)
            return printError(WrongCall, Tr::tr("--tcp cannot be “%1”; use a port from 0 to 65535")
                                             .arg(parser.value("tcp")));
        SimulatorTcpServer server(std::move(receiver));
        return serve(server.listen(port), *duration);
    }
    if (!duration->has_value())
        return printError(WrongCall, Tr::tr("-o needs --duration SECONDS"));
    const QString path = parser.value("output");
    if (const std::optional<Error> error = Extension::check(path, Extension::Bytes))
        return printError(WrongCall, cannotWrite(path, *error).message);
    return writeFile(std::move(receiver), *source, duration->value_or(0s), path);
}

} // namespace

Verb simulateVerb()
{
    return {"simulate", "MODEL --pty | --tcp PORT | -o FILE --duration S",
            Tr::tr("Simulates a receiver."), addSimulateOptions, simulateModel};
}

} // namespace Binnacle::Cli
