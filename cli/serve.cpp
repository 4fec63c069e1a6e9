#include "cli/clockoutput.h"
#include "cli/sourcerun.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/session/liveepochs.h"
#include "core/session/longtimer.h"
#include "core/sharing/logepochs.h"
#include "core/sharing/nmeaserver.h"

namespace Binnacle::Cli {

namespace {

void addServeOptions(QCommandLineParser &parser)
{
    parser.addOption({"nmea-port",
                      Tr::tr("The TCP port: %1 by default, 0 for any. Up to %2 clients.")
                          .arg(NmeaServer::UsualPort)
                          .arg(NmeaServer::MostClients),
                      "N", QString::number(NmeaServer::UsualPort)});
    parser.addOption({"bind",
                      Tr::tr("The address to listen on: %1 by default, which only this computer "
                             "reaches; %2 for every network.")
                          .arg(NmeaServer::Loopback, NmeaServer::EveryInterface),
                      "ADDRESS", NmeaServer::Loopback});
    addClockOptions(parser);
    addOptionsOfSource(parser);
}

ExitCode printAddress(const QString &address)
{
    return print(address.toUtf8() + '\n');
}

ExitCode serveClock(const SourceCall &call, const ClockOptions &clock)
{
    SourceRun run(call, {});
    const std::unique_ptr<ClockFeed> feed = startClockFeed(run.connection(), clock);
    return run.exec();
}

ExitCode serveReceiver(const SourceCall &call, const ClockOptions &clock, NmeaServer &server,
                       const QString &address)
{
    SourceRun run(call, {});
    const std::unique_ptr<ClockFeed> feed = startClockFeed(run.connection(), clock);
    LiveEpochs epochs(run.conversation().state(), std::bind_front(&NmeaServer::publish, &server));
    QObject::connect(&run.connection(), &Connection::changed, &run, [&epochs] { epochs.update(); });
    return printAddress(address) == Success ? run.exec() : Failure;
}

ExitCode serveLog(const SourceCall &call, NmeaServer &server, const QString &address)
{
    LogEpochs epochs(call.source, std::bind_front(&NmeaServer::publish, &server));
    if (const std::optional<Error> error = epochs.open())
        return printError(Failure, error->message);
    QObject::connect(&server, &NmeaServer::clientCountChanged, &epochs, &LogEpochs::start);
    QObject::connect(&epochs, &LogEpochs::finished, [](const QString &problem) {
        QCoreApplication::exit(problem.isEmpty() ? Success : printError(Failure, problem));
    });
    Os::onQuitSignal(&epochs, &QCoreApplication::quit);
    if (printAddress(address) != Success)
        return Failure;
    note(Tr::tr("the log plays once the first client connects"));
    LongTimer timer(call.duration, &QCoreApplication::quit);
    return static_cast<ExitCode>(QCoreApplication::exec());
}

ExitCode serveSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(serveVerb());
    const Result<SourceCall> call = callForAllArguments(parser);
    if (!call)
        return printError(WrongCall, call.error());
    const Result<ClockOptions> clock = clockOptionsFrom(parser, call->source);
    if (!clock)
        return printError(WrongCall, clock.error());
    if (clock->hasOutput() && !parser.isSet("nmea-port") && !parser.isSet("bind"))
        return serveClock(*call, *clock);
    bool isPort = false;
    const quint16 port = parser.value("nmea-port").toUShort(&isPort);
    if (!isPort)
        return printError(WrongCall,
                          Tr::tr("--nmea-port cannot be “%1”; use a port from 0 to 65535")
                              .arg(parser.value("nmea-port")));
    if (!NmeaServer::isAddress(parser.value("bind")))
        return printError(WrongCall, Tr::tr("--bind cannot be “%1”; use an IP address of this "
                                            "computer, or %2 for every network")
                                         .arg(parser.value("bind"), NmeaServer::EveryInterface));

    NmeaServer server;
    const Result<QString> address = server.listen(port, parser.value("bind"));
    if (!address)
        return printError(Failure, address.error());
    QObject::connect(&server, &NmeaServer::warned, &note);
    QObject::connect(&server, &NmeaServer::clientCountChanged,
                     [&server] { note(Tr::tr("clients: %1").arg(server.clientCount())); });
    return call->isStoredLog() ? serveLog(*call, server, *address)
                               : serveReceiver(*call, *clock, server, *address);
}

} // namespace

Verb serveVerb()
{
    return {"serve", "SOURCE --nmea-port N | --chrony-sock PATH | --shm UNIT",
            Tr::tr("Republishes any receiver as NMEA over TCP, and prints the address; or gives "
                   "its time to chronyd or ntpd."),
            addServeOptions, serveSource};
}

} // namespace Binnacle::Cli
