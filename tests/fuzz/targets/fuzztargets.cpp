#include "tests/fuzz/targets/fuzztargets.h"

#include "core/alerts/alertrules.h"
#include "core/analysis/almanacfile.h"
#include "core/analysis/livehistory.h"
#include "core/analysis/skyplan.h"
#include "core/console/completion.h"
#include "core/console/typedcommand.h"
#include "core/corrections/ntrip.h"
#include "core/logs/aidingfile.h"
#include "core/logs/export/exportrun.h"
#include "core/logs/packetjson.h"
#include "core/logs/profile.h"
#include "core/logs/recording/pcapng.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"
#include "core/protocols/rtcm2/rtcm2framing.h"
#include "core/replay/playhead.h"
#include "core/scripts/scriptcheck.h"
#include "core/session/simulatedbench.h"
#include "core/source/source.h"
#include "core/wire/codec.h"

#include <QTemporaryFile>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

void insistOn(bool holds, const char *rule)
{
    if (!holds)
        throw std::logic_error(rule);
}

QString fileHolding(const QByteArray &bytes)
{
    static QTemporaryFile file;
    insistOn(file.open() && file.resize(0) && file.write(bytes) == bytes.size() && file.flush(),
             "the temporary folder takes no file");
    return file.fileName();
}

std::unique_ptr<SimulatedReceiver> receiverAtNoon(const SimulatedModel &model)
{
    return model.create({.start = QDateTime({2026, 12, 20}, {12, 0}, Qt::UTC)});
}

// A fuzzer seldom hits a checksum, so the first byte may ask for the rest to be framed.
constexpr char AsPayloads = '+';
const QByteArray BetweenPayloads = "\n|\n";

using Messages = std::vector<MessageType>;

Messages messagesOf(const Family &family)
{
    Messages all;
    for (const Protocol *protocol : family.protocols)
        all.insert(all.end(), protocol->messages.begin(), protocol->messages.end());
    return all;
}

QByteArray streamOf(const Messages &messages, const QByteArray &input)
{
    if (!input.startsWith(AsPayloads))
        return input;
    QByteArray stream;
    for (qsizetype from = 1; from < input.size();) {
        const qsizetype found = input.indexOf(BetweenPayloads, from);
        const qsizetype end = found < 0 ? input.size() : found;
        // A message's number in the catalog, and its body.
        const QByteArray body = input.mid(from + 1, std::max<qsizetype>(end - from - 1, 0));
        const MessageInfo &info =
            *messages[static_cast<quint8>(input[from]) % messages.size()].info;
        if (const Result<QByteArray> frame = info.framing().frame(info, body))
            stream += *frame;
        from = end + BetweenPayloads.size();
    }
    return stream;
}

QByteArray payloadOf(const Messages &messages, const StoredPacket &packet)
{
    const auto type = std::ranges::find(messages, packet.type->info, &MessageType::info);
    if (type == messages.end())
        return {};
    std::vector<std::uint8_t> scratch;
    QByteArray body = toByteArray(
        packet.framing->match(view(packet.frame), {packet.direction, true, true, scratch}).body);
    if (packet.framing->syntax() == Syntax::Sentence)
        body.replace(type->info->id, "");
    return static_cast<char>(type - messages.begin()) + body + BetweenPayloads;
}

// What the simulators say unasked and to every command, or else those commands.
QByteArrayList streamSeeds(const Family &family, const Messages &messages, Direction direction)
{
    QByteArrayList seeds;
    const auto add = [&](const QByteArray &bytes) {
        QByteArray payloads(1, AsPayloads);
        for (const StoredPacket &packet : splitAll(catalogFor(&family), direction, bytes))
            payloads +=
                packet.status == PacketStatus::Ok ? payloadOf(messages, packet) : QByteArray();
        seeds << bytes.left(4000) << payloads.left(4000);
    };
    for (const SimulatedModel &model : family.models) {
        std::unique_ptr<SimulatedReceiver> receiver = receiverAtNoon(model);
        const LineSettings line = receiver->line();
        SimulatedBench bench(std::move(receiver), SimulatedBench::settledOn(family, line));
        QByteArray heard;
        bench.setByteSink([&heard](const QByteArray &bytes) { heard += bytes; });
        for (int i = 0; i < 3 && direction == Direction::Report; ++i) {
            bench.run(3s);
            add(std::exchange(heard, {}));
        }
    }
    for (const MessageType &type : messages) {
        if (const Result<QByteArray> frame = build(type, {});
            frame && type.info->direction == direction)
            add(*frame);
    }
    return seeds;
}

qint64 decodeStream(const Protocol &protocol, const QByteArray &input)
{
    const Family &family = registry().familyOf(protocol);
    const QByteArray stream = streamOf(protocol.messages, input);
    const ExportFormat &format =
        exportFormats().at(static_cast<std::size_t>(input.size()) % exportFormats().size());
    Output nowhere(QStringLiteral("/dev/null"));
    Decoder decoder(input.size() % 3 == 0 ? nullptr : &family);
    decoder.setChecksums(input.size() % 5 == 0 ? Checksums::Ignored : Checksums::Checked);
    ExportRun exportRun({&format, {}, protocol.messages.front().info->id}, decoder.state(),
                        nowhere);
    QByteArray again;
    TextBuffer json;
    decoder.setPacketSink([&](const Packet &packet) {
        again += toByteArray(packet.frame);
        exportRun.addPacket(packet);
        if (packet.offset < 300)
            writePacketJson(StoredPacket(packet), json);
    });
    decoder.feed(view(stream.left(stream.size() / 2)));
    decoder.feed(view(stream.mid(stream.size() / 2)));
    decoder.finish();
    insistOn(again == stream, "every byte belongs to one packet");
    const Fix fix = decoder.state().snapshot().fix;
    insistOn(!fix.position || std::abs(fix.position->latitude) < 90.1, "a fix is on the earth");
    std::ignore = exportRun.finish(decoder.mainFamily());
    LiveHistory history{Source()};
    history.add({Traffic::Kind::Received, stream, 1797768000000});
    std::ignore = history.history().positions.summary();
    return decoder.counts().good;
}

qint64 commandSimulator(const QByteArray &input)
{
    const QStringList names = simulatedModelNames();
    const QString &name = names.at(static_cast<quint8>(input.leftJustified(1)[0]) % names.size());
    const std::unique_ptr<SimulatedReceiver> receiver = receiverAtNoon(*findSimulatedModel(name));
    receiver->advanceTo(500ms);
    receiver->receive(streamOf(messagesOf(*familyOfModel(name)), input.mid(1)), std::nullopt);
    receiver->advanceTo(2500ms);
    return receiver->takeOutput(std::nullopt).size();
}

QByteArrayList commandSeeds()
{
    QByteArrayList seeds;
    for (char index = 0; const QString &name : simulatedModelNames()) {
        const Family &family = *familyOfModel(name);
        for (const QByteArray &seed : streamSeeds(family, messagesOf(family), Direction::Command))
            seeds << index + seed;
        ++index;
    }
    return seeds;
}

qint64 indexLog(const QByteArray &input)
{
    Result<std::unique_ptr<LogReader>> reader = LogReader::open(fileHolding(input));
    insistOn(static_cast<bool>(reader), "the temporary file opens");
    LogIndex index(std::move(*reader), nullptr, QDate());
    // A few bytes of gzip or of a hex dump can stand for megabytes.
    for (int block = 0; block < 2 && !index.isComplete(); ++block)
        index.extend();
    Playhead(index).momentAt(index.end().packets() / 2);
    return index.end().decoder().counts().good;
}

const QByteArray OneFix = "$GNRMC,120000,A,4807.000,N,01130.000,E,,,201226,,*0D\r\n";

QByteArrayList recordingSeeds()
{
    QByteArray file = Pcapng::header("sim:nmea");
    for (int kind = 0; kind <= static_cast<int>(Traffic::Kind::SentEarlier); ++kind) {
        const auto as = static_cast<Traffic::Kind>(kind);
        file +=
            Pcapng::blocksOf({as, as == Traffic::Kind::Line ? "9600 8N1" : OneFix, 1797768000000});
    }
    return {file, file + file};
}

QByteArrayList dumpSeeds()
{
    QByteArray rows;
    for (qsizetype at = 0; at < OneFix.size(); at += 16)
        rows += QByteArray::number(at, 16).rightJustified(8, '0') + "  "
                + OneFix.mid(at, 16).toHex(' ') + '\n';
    const QString wide = u'\uFEFF' + QString::fromLatin1(OneFix);
    return {rows,
            rows + "*\n00000100\n",
            OneFix.toHex(),
            "TX 10 1F 10 03\n38:10: " + OneFix.toHex(' ') + "  " + OneFix,
            "uart-1: " + OneFix.toHex('\n').replace("\n", "\nuart-1: "),
            "name,type,start_time,duration,\"data\"\n\"A\",\"data\",0,1,0x"
                + OneFix.toHex('\n').replace("\n", "\n\"A\",\"data\",0,1,0x"),
            "RX 0x" + OneFix.toHex(',').replace(",", ", 0x"),
            QByteArray(reinterpret_cast<const char *>(wide.utf16()), 2 * wide.size()),
            QByteArray::fromHex("1f8b0800000000000003") + qCompress(OneFix).mid(6).chopped(4)};
}

// OneFix in zip, xz, bzip2, zstd and tar.gz.
QByteArrayList archiveSeeds()
{
    return {QByteArray::fromBase64(
                "UEsDBBQAAAAIAABglF1863MKMQAAADYAAAABAAAAYVNx9wvyddYxNDIAAh1HHRMLA3M9ENNPx8DQ"
                "0NgAzHbV0dExMjA0MjLT0dEycOHlAgBQSwECFAMUAAAACAAAYJRdfOtzCjEAAAA2AAAAAQAAAAAA"
                "AAAAAAAAgAEAAAAAYVBLBQYAAAAAAQABAC8AAABQAAAAAAA="),
            QByteArray::fromBase64(
                "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGc4AA1ADJdABIRxcVFOxOG3CxudUjUtIxKkQNTkzEQune+"
                "AN1suwNp1V2VyQpHUxMH97dRfvXF+gAAAAAAX4C0z0y03uMAAU42OULGgR+2830BAAAAAARZWg=="),
            QByteArray::fromBase64(
                "QlpoMTFBWSZTWSfificAAAHeAEASBBV9wC6DEAAgAFRQAYjTTRoRPJE9RoDxTDK9WTuDiTN70gUc"
                "InqOwl7VEIRYErK4U/5LJ8XckU4UJAn4n4nA"),
            QByteArray::fromBase64(
                "KLUv/QRYsQEAJEdOUk1DLDEyMDAwMCxBLDQ4MDcuMDAwLE4sMDExMzAuMDAwLEUsLCwyMDEyMjYs"
                "LCowRA0KjZVH0g=="),
            QByteArray::fromBase64(
                "H4sIAAAAAAACA0tkoD0wAAIzExMwDQToNFDSDMEGi5sZGhoxKBjQwW0MpcUliUVAKxlGJlBx9wvy"
                "ddYxNAKFvI6jjomFgbkeiOmnY2BoaGwAZrvq6OgYGRgaGZnp6GgZuPByMYyCUTAKRsEoGOIAAE1U"
                "ueYACAAA")};
}

qint64 readCorrections(const QByteArray &input)
{
    const std::vector<Rtcm2::Frame> frames = Rtcm2::StreamDecoder().feed(view(input));
    for (const Rtcm2::Frame &frame : frames)
        Rtcm2::StreamEncoder().encode(Rtcm2::frameOf(frame.header, Rtcm2::contentOf(frame)));
    // Parity is as hard to hit as a checksum.
    Rtcm2::Frame unchecked{{.type = input.leftJustified(1)[0] & 63}};
    for (qsizetype at = 1;
         at + 4 <= input.size() && unchecked.words.size() < Rtcm2::Frame::MostWords; at += 3)
        unchecked.words.push_back(qFromBigEndian<quint32>(input.constData() + at) >> 8);
    Rtcm2::frameOf(unchecked.header, Rtcm2::contentOf(unchecked));
    return std::ssize(frames);
}

QByteArrayList correctionSeeds()
{
    Rtcm2::StreamEncoder encoder;
    const Rtcm2::Corrections corrections{{.satellite = {Constellation::Gps, 7}, .rangeSteps = 40}};
    QByteArray stream = encoder.encode(Rtcm2::frameOf({Rtcm2::FullCorrections}, corrections));
    stream += encoder.encode(
        Rtcm2::frameOf({Rtcm2::StationParameters}, Rtcm2::StationPosition{{4e6, 8e5, 4.8e6}}));
    return {stream + encoder.encode(Rtcm2::frameOf({Rtcm2::SpecialMessage}, QString("Hello")))};
}

qint64 readCastersReply(const QByteArray &input)
{
    Ntrip::ReplyReader reader;
    const QByteArray first = reader.feed(input.left(input.size() / 2));
    return (first + reader.feed(input.mid(input.size() / 2))).size() + reader.mountpoints().size();
}

QByteArrayList replySeeds()
{
    return {"ICY 200 OK\r\n\r\nfAVCBjFA", "HTTP/1.1 401 Unauthorized\r\n\r\n",
            "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n4;x\r\nfAVC\r\n0\r\n\r\n",
            "SOURCETABLE 200 OK\r\nContent-Type: "
            "gnss/sourcetable\r\n\r\nSTR;BASE;Town\r\nENDSOURCETABLE\r\n"};
}

qint64 typeCommand(const QByteArray &input)
{
    const QString line = QString::fromUtf8(input);
    qint64 accepted = parseTypedCommand(nullptr, line) ? 1 : 0;
    for (const Family *family : families()) {
        accepted += parseTypedCommand(family, line) ? 1 : 0;
        const Completions completions = completionsAt(*family, line, line.size() / 2);
        insistOn(completions.begin <= completions.end && completions.end <= line.size(),
                 "a completion replaces a part of the line");
    }
    return accepted;
}

QByteArrayList typedSeeds()
{
    return {"1212 elevation_mask=15",
            "05 text='Pillar 7'",
            "--hex 10 1E 46 10 03",
            "8E 15",
            "--frame --hex 0x04,0x01",
            "--text \"$PMTK251,9600\" --line-end lf",
            "$IIGPQ,RMC"};
}

qint64 planSky(const QByteArray &input)
{
    const Result<Almanac> almanac = parseAlmanac(QString::fromUtf8(input));
    if (!almanac)
        return 0;
    for (const auto &[prn, orbit] : almanac->orbits)
        lookAngleOf(orbit, {2450, 0}, {48, 11});
    return std::ssize(almanac->orbits);
}

QByteArrayList almanacSeeds()
{
    return {"1 CURRENT.ALM\n402 61440\n\n1\n63\n0\n0.01 0.005 -2.5E-9\n5153.6 0.3 0.2\n-0.7 1E-5 "
            "0\n0\n11\n",
            "ID: 01\nHealth: 000\nEccentricity: 0.1E-001\nTime of Applicability(s): 61440\n"
            "Orbital Inclination(rad): 0.96\nRate of Right Ascen(r/s): -0.8E-008\nSQRT(A): 5153.6\n"
            "Right Ascen at Week(rad): 1\nArgument of Perigee(rad): 0.6\nMean Anom(rad): -2\n"
            "Af0(s): 0\nAf1(s/s): 0\nweek: 402\n"};
}

qint64 readAlertRules(const QByteArray &input)
{
    const Result<AlertRules> rules = AlertRules::parse(QString::fromUtf8(input));
    if (!rules)
        return 0;
    if (const Result<AlertRules> again = AlertRules::parse(rules->toText());
        !again || *again != *rules)
        throw std::logic_error("rules differ once they have been stored");
    return std::ssize(rules->all());
}

QByteArrayList alertRuleSeeds()
{
    return {"version 1\nantenna except open for 2 s clear after a minute # splitter\n",
            "all off\nno-fix on\nsilence for 5min\nalarm except \"eeprom, limit\"\n",
            "temperature > 45,5 C\npps-offset beyond +/-1.5 us\nspeed below 3 kn off\n",
            "GGA hdop above 2\n8F-AC temperature below -1e1 for 0\n"};
}

qint64 loadProfile(const QByteArray &input)
{
    const QString path = fileHolding(input);
    if (const Result<AidingFile> aiding = AidingFile::load(path))
        std::ignore = aiding->commandsFor(*aiding->family, {}, aiding->saved);
    const Result<Profile> profile = Profile::load(path);
    return profile
               ? std::ranges::count_if(families(),
                                       [&profile](const Family *family) {
                                           return static_cast<bool>(profile->settingsFor(*family));
                                       })
               : 0;
}

QByteArrayList profileSeeds()
{
    QByteArrayList seeds;
    for (const Family *family : families()) {
        seeds << settingsToJson(factorySettings(*family), family);
        if (family->aiding)
            seeds << AidingFile{family,
                                QDateTime({2026, 12, 20}, {12, 0}, Qt::UTC),
                                {},
                                streamSeeds(*family, family->messages, Direction::Report).last(8)}
                         .toJson();
    }
    return seeds;
}

// With no folder, no input makes it open a file.
qint64 checkScriptText(const QByteArray &input)
{
    const Script script = Script::parse(QString::fromUtf8(input));
    const ScriptMistakes mistakes = checkScript(script, {});
    insistOn(mistakes.size() >= script.mistakes.size(), "the check keeps every mistake");
    insistOn(!script.steps.empty() || !mistakes.empty(), "a script with no step is a mistake");
    for (const ScriptMistake &mistake : mistakes)
        insistOn(!mistake.message.isEmpty() && !mistake.message.contains(u'\n'),
                 "a mistake is named in one line");
    return mistakes.empty() ? std::ssize(script.steps) : 0;
}

QByteArrayList scriptSeeds()
{
    return {"version 1\nreceiver tsip\nsend 1F # version\nexpect a reply\nexpect message 45\n",
            "set elevation mask to 10 deg\r\nset datum=0, baud=\"9600\" and save\r\nsave\r\n",
            "force do cold start\ndo give-position at 48.1, 11.5, 520\nwait for 2 min\n",
            "expect a 3D fix within 60 s and for 5 s\nexpect no fix\nexpect PDOP below 2,5\n",
            "expect four GPS satellites above 40 dB-Hz\nexpect satellites used >= 6\n",
            "expect position within 1 km of 48 7 N; 11 30 E\nexpect antenna ok\nexpect no alarms\n",
            "expect firmware at least 1.2\nexpect model contains “x”\nexpect baud is not 4800\n",
            "send 1011\nexpect reply channels is 12\nexpect GSV satellites.0.level above 3\n",
            "send --text $PXYZ,1 --frame\nforce send --hex 10 1E 4B 10 03\n"};
}

} // namespace

const std::vector<FuzzTarget> &fuzzTargets()
{
    static const std::vector<FuzzTarget> targets = [] {
        std::vector<FuzzTarget> all{{"simulators", commandSimulator, commandSeeds},
                                    {"pcapng", indexLog, recordingSeeds},
                                    {"dumps", indexLog, dumpSeeds},
                                    {"archives", indexLog, archiveSeeds},
                                    {"rtcm", readCorrections, correctionSeeds},
                                    {"ntrip", readCastersReply, replySeeds},
                                    {"console", typeCommand, typedSeeds},
                                    {"alerts", readAlertRules, alertRuleSeeds},
                                    {"almanacs", planSky, almanacSeeds},
                                    {"scripts", checkScriptText, scriptSeeds},
                                    {"profiles", loadProfile, profileSeeds}};
        for (const Protocol *protocol : registry().protocols()) {
            const auto seeds = [protocol] {
                return streamSeeds(registry().familyOf(*protocol), protocol->messages,
                                   Direction::Report);
            };
            all.push_back(
                {protocol->name, std::bind_front(decodeStream, std::cref(*protocol)), seeds});
        }
        return all;
    }();
    return targets;
}

} // namespace Binnacle::Test
