#include "cli/sourcerun.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/link/wholeoption.h"
#include "core/logs/jsonwriter.h"
#include "core/session/longtimer.h"
#include "core/testing/productionrun.h"

#include <cstdio>

namespace Binnacle::Cli {

namespace {

constexpr const char *LargePass = R"(
  ######    #####    ######   ######
  ##   ##  ##   ##  ##       ##
  ######   #######   #####    #####
  ##       ##   ##       ##       ##
  ##       ##   ##  ######   ######

)";
constexpr const char *LargeFail = R"(
  XXXXXXX   XXXXX   XXXXXX  XX
  XX       XX   XX    XX    XX
  XXXXX    XXXXXXX    XX    XX
  XX       XX   XX    XX    XX
  XX       XX   XX  XXXXXX  XXXXXXX

)";

void addProductionOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"test", Tr::tr("The script or profile for each board."), "FILE"},
        {{"o", "output"}, Tr::tr("The CSV file to which each board adds a row."), "FILE"},
        {"boards", Tr::tr("Stop after this many boards."), "N"},
        {"silence",
         Tr::tr("A board that is silent for this long has been taken out; 3 by default."),
         "SECONDS"},
        {"save", Tr::tr("Keep a profile's settings after power-off.")},
        {"force", Tr::tr("Also run steps that could erase data or cut the link.")},
    });
    addOptionsOfSource(parser);
}

ExitCode printBoard(const BoardResult &board, const QStringList &columns)
{
    TextBuffer out;
    JsonWriter json(out);
    json.object([&] {
        json.key("time").string(board.time.toString(Qt::ISODateWithMs));
        json.key("port").string(board.port);
        json.key("protocol").stringOrNull(board.identity.family);
        json.key("model").stringOrNull(board.identity.model);
        json.key("firmware").stringOrNull(board.identity.firmware);
        json.key("serial_number").stringOrNull(board.identity.serialNumber);
        json.key("verdict").string(board.verdict.word());
        json.key("reason").stringOrNull(board.verdict.reason);
        json.key("seconds").number(board.seconds, 1);
        json.key("measured").array([&] {
            for (qsizetype i = 0; i < columns.size(); ++i) {
                json.object([&] {
                    json.key("step").string(columns.at(i));
                    json.key("value").stringOrNull(board.verdict.values.value(i));
                });
            }
        });
    });
    out << '\n';
    std::fputs(board.verdict.hasPassed ? LargePass : LargeFail, stderr);
    QStringList parts{board.port, board.verdict.word(), board.verdict.reason};
    parts.removeAll(QString());
    note(parts.join(u": "));
    return print(toByteArray(out.text()));
}

void noteStation(const StationStatus &station)
{
    using Phase = StationStatus::Phase;
    QString text = station.text;
    if (station.phase == Phase::Waiting)
        text = Tr::tr("waiting for a board");
    else if (station.phase == Phase::Identifying)
        text = station.receiver.isEmpty() ? Tr::tr("identifying a board") : station.receiver;
    if (station.phase != Phase::Passed && station.phase != Phase::Failed)
        note(QStringLiteral("%1: %2").arg(station.port, text));
}

ExitCode runProduction(const ProductionRun::Options &options, std::optional<Duration> duration,
                       qint64 mostBoards)
{
    qint64 boards = 0;
    qint64 failures = 0;
    ExitCode code = Success;
    std::optional<QList<StationStatus>> shown;
    ProductionRun run(options);
    QObject::connect(&run, &ProductionRun::changed, &run,
                     [&](const QList<StationStatus> &stations) {
                         for (const StationStatus &station : stations) {
                             if (!shown || !shown->contains(station))
                                 noteStation(station);
                         }
                         shown = stations;
                     });
    QObject::connect(&run, &ProductionRun::judged, &run, [&](const BoardResult &board) {
        failures += board.verdict.hasPassed ? 0 : 1;
        code = std::max(code, printBoard(board, options.test.columns()));
        if (++boards == mostBoards || code != Success)
            QCoreApplication::quit();
    });
    QObject::connect(&run, &ProductionRun::failed, &run, [&code](const QString &message) {
        code = printError(Failure, message);
        QCoreApplication::quit();
    });
    Os::onQuitSignal(&run, &QCoreApplication::quit);
    const LongTimer timer(duration, &QCoreApplication::quit);
    if (options.ports.present().isEmpty())
        note(Tr::tr("waiting for a port to be plugged in"));
    QTimer::singleShot(0, &run, &ProductionRun::start);
    QCoreApplication::exec();
    run.stop();

    if (code != Success)
        return code;
    if (boards == 0)
        return printError(Failure, Tr::tr("no board was tested"));
    const QString summary = Tr::tr("%1 passed, %2 failed").arg(boards - failures).arg(failures);
    if (failures > 0)
        return printError(Failure, summary);
    note(summary);
    return Success;
}

ExitCode testBoards(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty() || !parser.isSet("test") || !parser.isSet("output"))
        return printUsageError(productionVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    if (!call)
        return printError(WrongCall, call.error());
    if (call->source.isListenOnly)
        return printError(WrongCall, Tr::tr("nothing can be sent with --listen-only"));
    if (parser.value("output") == u"-")
        return printError(WrongCall, Tr::tr("-o needs a file of its own"));
    const Result<PortChoice> ports = PortChoice::parse(parser.positionalArguments(), call->source);
    if (!ports)
        return printError(WrongCall, ports.error());
    const qint64 shortest = BoardTest::ShortestSilence.count();
    const Result<qint64> boards = wholeOption(parser, {"boards", "", 1, 1'000'000}, 0);
    const Result<qint64> silence = wholeOption(
        parser, {"silence", "s", shortest, BoardTest::LongestSilence.count()}, shortest);
    if (!boards || !silence)
        return printError(WrongCall, boards ? silence.error() : boards.error());

    const Result<BoardTest> test = BoardTest::load(
        parser.value("test"),
        {.family = call->source.family,
         .persistence = parser.isSet("save") ? Persistence::Permanent : Persistence::UntilPowerOff,
         .hazards = parser.isSet("force") ? Hazards::Accept : Hazards::Refuse,
         .silence = std::chrono::seconds(*silence)});
    if (!test) {
        for (const QString &line : test.error().split(u'\n'))
            printError(Failure, line);
        return Failure;
    }
    if (parser.isSet("save") && !test->isProfile)
        return printError(WrongCall, Tr::tr("--save is for a profile; a script has a save step"));

    ProductionRun::Options options{*test, *ports,
                                   BoardLog(parser.value("output"), test->columns())};
    if (const std::optional<Error> error = options.log.prepare())
        return printError(Failure, error->message);
    if (call->isTracing) {
        options.packetSink = [](const Packet &packet) {
            std::fprintf(stderr, "%s\n", qPrintable(traceLine(packet)));
        };
    }
    return runProduction(options, call->duration, *boards);
}

} // namespace

Verb productionVerb()
{
    return {"production", "PORT... --test SCRIPT|PROFILE -o FILE.csv",
            Tr::tr("Sets and tests each board that is plugged in, and adds a CSV row for it."),
            addProductionOptions, testBoards};
}

} // namespace Binnacle::Cli
