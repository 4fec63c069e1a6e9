#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/jsonwriter.h"
#include "core/session/receiverinuse.h"

namespace Binnacle::Cli {

namespace {

void addCorrectionOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"from",
         Tr::tr("A serial device, tcp://HOST:PORT or ntrip://[USER[:PASSWORD]@]HOST[:PORT]/MOUNT. "
                "Other users of this computer can read a command line, so prefer "
                "BINNACLE_NTRIP_PASSWORD in the environment."),
         "FROM"},
        {"from-baud", Tr::tr("The baud rate of a serial FROM; 9600 by default."), "N"},
        {"from-framing", Tr::tr("The framing of a serial FROM; 8N1 by default."), "FRAMING"},
        {"to", Tr::tr("Forward the corrections unchanged to this serial port."), "DEVICE"},
        {"to-baud", Tr::tr("The baud rate of DEVICE; 9600 by default."), "N"},
        {"to-framing", Tr::tr("The framing of DEVICE; 8N1 by default."), "FRAMING"},
        {"unchanged", Tr::tr("Forward them to SOURCE as RTCM, not in the receiver's commands.")},
        {"send-position",
         Tr::tr("Send the receiver's position to the caster, as network solutions require.")},
    });
    addOptionsOfSource(parser);
}

// `end` is "from" or "to".
Result<LineSettings> lineOption(const QCommandLineParser &parser, const QString &end, bool isSerial)
{
    const QString baud = end + QStringLiteral("-baud");
    const QString framing = end + QStringLiteral("-framing");
    if (!isSerial && (parser.isSet(baud) || parser.isSet(framing)))
        return Error{Tr::tr("--%1 and --%2 need a serial device as --%3").arg(baud, framing, end)};
    LineSettings line;
    if (parser.isSet(baud))
        line.baud = LineSettings::speedFromText(parser.value(baud)).value_or(0);
    if (!LineSettings::Speeds.contains(line.baud))
        return Error{Tr::tr("--%1 takes a speed of 50 to 4000000").arg(baud)};
    return parser.isSet(framing) ? line.withFraming(parser.value(framing)) : line;
}

Result<CorrectionOptions> correctionOptionsFrom(const QCommandLineParser &parser)
{
    const Result<CorrectionSource> source = CorrectionSource::parse(parser.value("from"));
    if (!source)
        return Error{source.error()};
    const Result<LineSettings> from =
        lineOption(parser, "from", source->kind == CorrectionSource::Kind::Serial);
    const Result<LineSettings> to = lineOption(parser, "to", parser.isSet("to"));
    if (!from || !to)
        return Error{from ? to.error() : from.error()};

    const HandOn onPortInUse = parser.isSet("unchanged") ? HandOn::Unchanged : HandOn::Wrapped;
    CorrectionOptions options{*source, parser.isSet("to") ? HandOn::SecondPort : onPortInUse,
                              parser.value("to"), *to, parser.isSet("send-position")};
    options.source.line = *from;
    if (!source->user.isEmpty() && source->password.isEmpty())
        options.source.password = qEnvironmentVariable("BINNACLE_NTRIP_PASSWORD");
    if (const std::optional<Error> error = options.check())
        return *error;
    return options;
}

std::optional<Error> checkCorrectedSource(const SourceCall &call, HandOn handOn)
{
    if (handOn == HandOn::SecondPort && call.source.isLive())
        return std::nullopt;
    return call.checkToSend([handOn](const Family &family) {
        return handOn == HandOn::Wrapped ? correctionInputOf(&family).failure() : std::nullopt;
    });
}

void writeAge(JsonWriter &json, std::optional<Duration> age)
{
    json.key("age").number(
        age ? std::optional(std::chrono::duration<double>(*age).count()) : std::nullopt, 1);
}

void writeCorrection(JsonWriter &json, const SatelliteCorrection &each, const ReceiverState &state)
{
    const Rtcm2::Correction &correction = each.correction;
    const auto ifUsable = [&correction](double value) {
        return correction.isUsable() ? std::optional(value) : std::nullopt;
    };
    json.key("id").string(correction.satellite.toString());
    json.key("usable").flag(correction.isUsable());
    json.key("correction").number(ifUsable(correction.range()), 2);
    json.key("rate").number(ifUsable(correction.rate()), 3);
    json.key("udre").number(each.udre, 2);
    json.key("iod").number(correction.issue, 0);
    writeAge(json, each.age);
    json.key("corrected").flag(isCorrectedIn(state.satellites, correction.satellite));
}

void writeStatus(JsonWriter &json, const Rtcm2::Header &header, const CorrectionStatus &status,
                 const ReceiverState &state)
{
    const ReferenceStation station = status.station.value_or(ReferenceStation());
    json.key("type").number(header.type, 0);
    json.key("station").number(header.station, 0);
    json.key("z_count").number(header.secondOfHour(), 1);
    json.key("health").number(header.health, 0);
    writeAge(json, station.age);
    json.key("position");
    if (station.position) {
        json.object([&] {
            json.key("latitude").number(station.position->latitude, 9);
            json.key("longitude").number(station.position->longitude, 9);
            json.key("height_ellipsoid").number(station.position->height, 3);
        });
    } else {
        json.null();
    }
    json.key("text").stringOrNull(station.text);
    for (const auto &[name, count] : {std::pair{"received", status.counts.received},
                                      {"damaged", status.counts.damaged},
                                      {"forwarded", status.counts.forwarded},
                                      {"dropped", status.counts.dropped}})
        json.key(name).number(static_cast<double>(count), 0);
    json.key("fix").word(fixKindName(state.fix.kind));
    json.key("satellites").array([&] {
        for (const SatelliteCorrection &each : station.satellites)
            json.object([&] { writeCorrection(json, each, state); });
    });
}

ExitCode runCorrections(const SourceCall &call, const CorrectionOptions &options)
{
    Output output;
    SourceRun run(call, {});
    ReceiverInUse receiver(run.conversation());
    CorrectionRun corrections(options, receiver);
    bool hasStarted = false;
    QObject::connect(&run.connection(), &Connection::changed, &corrections, [&] {
        const LinkStatus link = run.connection().status();
        const bool isReady =
            options.handOn == HandOn::SecondPort || (link.canSend && !link.isSearching);
        if (!isReady || link.phase == LinkStatus::Phase::Failed || std::exchange(hasStarted, true))
            return;
        const Result<CorrectionInput> input = correctionInputOf(link.family);
        if (options.handOn == HandOn::Wrapped && !input)
            run.stop(printError(Failure, input.error()));
        else
            corrections.start();
    });
    QObject::connect(
        &corrections, &CorrectionRun::messageReceived, &run, [&](const Rtcm2::Header &header) {
            JsonWriter json(output.buffer());
            const ReceiverState state = run.conversation().state().snapshot();
            json.object([&] { writeStatus(json, header, corrections.status(), state); });
            output.buffer() << '\n';
            if (!output.flush()) {
                corrections.stop();
                run.stop(printError(Failure, output.error()));
            }
        });
    QString lastProblem;
    QObject::connect(&corrections, &CorrectionRun::changed, &run, [&] {
        const CorrectionStatus status = corrections.status();
        if (std::exchange(lastProblem, status.problem) == status.problem
            || status.problem.isEmpty())
            return;
        if (status.phase == CorrectionStatus::Phase::Failed)
            run.stop(printError(Failure, status.problem));
        else
            note(status.problem);
    });
    if (const ExitCode code = run.exec(); code != Success)
        return code;

    const CorrectionCounts counts = corrections.status().counts;
    if (!hasStarted)
        return printError(Failure, Tr::tr("stopped before the receiver was found"));
    if (counts.received == 0)
        return printError(Failure, Tr::tr("no RTCM 2 came from %1").arg(options.source.toString()));
    const QString summary = Tr::tr("%1 messages received, %2 forwarded, %3 dropped, %4 damaged")
                                .arg(counts.received)
                                .arg(counts.forwarded)
                                .arg(counts.dropped)
                                .arg(counts.damaged);
    return printError(counts.forwarded > 0 ? Success : Failure, summary);
}

ExitCode relayCorrections(const QCommandLineParser &parser)
{
    // A caster given as SOURCE means that SOURCE and FROM were swapped.
    const QStringList arguments = parser.positionalArguments();
    if (arguments.size() != 1 || !parser.isSet("from") || arguments.first().contains(u'@'))
        return printUsageError(correctionsVerb());
    const Result<SourceCall> call = SourceCall::from(parser);
    const Result<CorrectionOptions> options = correctionOptionsFrom(parser);
    if (!call || !options)
        return printError(WrongCall, call ? options.error() : call.error());
    if (const std::optional<Error> error = checkCorrectedSource(*call, options->handOn))
        return printError(WrongCall, error->message);
    return runCorrections(*call, *options);
}

} // namespace

Verb correctionsVerb()
{
    return {"corrections", "SOURCE --from FROM [--to DEVICE] [--unchanged]",
            Tr::tr("Relays RTCM 2 differential corrections to a receiver."), addCorrectionOptions,
            relayCorrections};
}

} // namespace Binnacle::Cli
