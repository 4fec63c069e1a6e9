#include "tests/core/logs/rinex/rinexsupport.h"

#include "core/model/measurement.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

namespace {

bool isOldRinex(const QByteArray &text)
{
    return text.left(9).toDouble() < 3;
}

QString rinexTime(const QByteArray &columns)
{
    const QByteArrayList parts = columns.simplified().split(' ');
    const int year = parts.value(0).toInt();
    return QString::asprintf("%04d-%02d-%02d %02d:%02d:%010.7f",
                             year + (year < 80 ? 2000 : (year < 100 ? 1900 : 0)),
                             parts.value(1).toInt(), parts.value(2).toInt(), parts.value(3).toInt(),
                             parts.value(4).toInt(), parts.value(5).toDouble());
}

// By the system's letter, which is a blank in version 2.
QMap<char, QByteArrayList> rinexTypes(const QByteArray &text)
{
    QMap<char, QByteArrayList> types;
    char system = ' ';
    for (const QByteArray &line :
         headerLines(text, isOldRinex(text) ? "# / TYPES OF OBSERV" : "SYS / # / OBS TYPES")) {
        system = line.front() == ' ' ? system : line.front();
        types[system] += line.mid(6).simplified().split(' ');
    }
    return types;
}

} // namespace

QByteArray finishRinex(Exporter &exporter, const ReceiverState &state, const Family *family,
                       qsizetype *largestPart)
{
    QByteArray text;
    for (bool hasMore = true; hasMore;) {
        TextBuffer part;
        const Result<bool> result = exporter.end(state, family, part);
        if (!result)
            return "error: " + result.error().toUtf8();
        hasMore = *result;
        text += toByteArray(part.text());
        if (largestPart != nullptr)
            *largestPart = std::max<qsizetype>(*largestPart, std::ssize(part.text()));
    }
    return text;
}

QByteArray exportRinex(const QByteArray &log, RinexKind kind, RinexVersion version,
                       const EraRule &eraRule)
{
    const std::unique_ptr<Exporter> exporter = createRinexExporter(kind, version);
    TextBuffer out;
    Decoder decoder(nullptr);
    decoder.state().eraRule() = eraRule;
    decoder.state().setEpochSink([&](const Fix &fix, const std::vector<Satellite> &satellites) {
        exporter->add(fix, satellites, out);
    });
    decoder.state().setMeasurementSink(
        [&](const Measurement &measurement) { exporter->addMeasurement(measurement, out); });
    exporter->begin(out);
    decoder.feed(view(log));
    decoder.finish();
    return toByteArray(out.text())
           + finishRinex(*exporter, decoder.state().snapshot(), decoder.mainFamily());
}

QByteArrayList headerLines(const QByteArray &text, const QByteArray &label)
{
    QByteArrayList found;
    for (const QByteArray &line : text.left(text.indexOf("END OF HEADER")).split('\n')) {
        if (line.mid(60).trimmed() == label)
            found << ('|' + line.left(60)).trimmed().mid(1);
    }
    return found;
}

QByteArrayList bodyLines(const QByteArray &text)
{
    const qsizetype end = text.indexOf("END OF HEADER");
    if (end < 0)
        return {};
    QByteArrayList lines = text.mid(text.indexOf('\n', end) + 1).split('\n');
    lines.removeLast();
    return lines;
}

QList<RinexEpoch> readObservations(const QByteArray &text)
{
    const bool isOld = isOldRinex(text);
    const QMap<char, QByteArrayList> types = rinexTypes(text);
    const QByteArrayList lines = bodyLines(text);
    QList<RinexEpoch> epochs;
    for (qsizetype at = 0; at < lines.size();) {
        const QByteArray head = lines.value(at++).mid(isOld ? 0 : 3);
        const int count = head.mid(29, 3).toInt();
        if (head.mid(28, 1).toInt() > 1) { // an event, with lines of comment
            at += count;
            continue;
        }
        RinexEpoch epoch{rinexTime(lines.value(at - 1).mid(1, isOld ? 25 : 28)), {}};
        QByteArray ids = head.mid(32, 36);
        for (int listed = 12; isOld && listed < count; listed += 12)
            ids += lines.value(at++).mid(32, 36);
        for (qsizetype i = 0; i < count; ++i) {
            QByteArray id = isOld ? ids.mid(3 * i, 3) : lines.value(at).left(3);
            const QByteArrayList names = types.value(isOld ? ' ' : id.front());
            QByteArray row = isOld ? QByteArray() : lines.value(at++).mid(3);
            while (isOld && row.size() < 16 * names.size())
                row += lines.value(at++).leftJustified(80);
            id.replace(' ', '0');
            for (qsizetype k = 0; k < names.size(); ++k) {
                if (const double value = row.mid(16 * k, 14).toDouble(); value != 0)
                    epoch.values[id + ' ' + names[k]] = {value, row.mid(16 * k + 14, 1).toInt()};
            }
        }
        epochs << epoch;
    }
    return epochs;
}

QMultiMap<QString, QList<double>> readOrbits(const QByteArray &text)
{
    const bool isOld = isOldRinex(text);
    const qsizetype indent = isOld ? 3 : 4;
    const QByteArrayList lines = bodyLines(text);
    QMultiMap<QString, QList<double>> orbits;
    for (qsizetype first = 0; first < lines.size();) {
        const char system = isOld ? 'G' : lines[first].front();
        const bool isStateVector = system == 'R' || system == 'S';
        QList<double> numbers;
        for (qsizetype place = 1; place < (isStateVector ? 16 : 30); ++place) {
            numbers << lines.value(first + place / 4)
                           .mid(indent + 19 * (place % 4), 19)
                           .replace('D', 'E')
                           .toDouble();
        }
        orbits.insert(QString::asprintf("%c%02d ", system, lines[first].mid(indent - 3, 2).toInt())
                          + rinexTime(lines[first].mid(indent, 19)),
                      numbers);
        first += isStateVector ? 4 : 8;
    }
    return orbits;
}

QString timesIn(const QByteArray &text)
{
    QStringList times;
    for (const RinexEpoch &epoch : readObservations(text))
        times << epoch.time.left(19);
    return times.isEmpty() ? QString::fromUtf8(text) : times.join(", ");
}

QByteArray convertedByRtklib(const QByteArray &log, const QString &format, RinexKind kind)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log.bin"), log);
    runProgram(peerPath("convbin"), {"-r", format, "-v", "3.04", "-od", "-os", "-oi", "-ot", "-ol",
                                     folder.filePath("log.bin")});
    return readFile(folder.filePath(kind == RinexKind::Observations ? "log.obs" : "log.nav"));
}

QList<Vector3> positionsByRtklib(const QByteArray &observations, const QByteArray &orbits,
                                 const QByteArray &options)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("log.obs"), observations);
    writeFile(folder.filePath("log.nav"), orbits);
    writeFile(folder.filePath("options"), "pos1-tropopt=saas\n" + options);
    const Finished run = runProgram(peerPath("rnx2rtkp"),
                                    {"-k", folder.filePath("options"), "-p", "0", "-m", "10", "-e",
                                     folder.filePath("log.obs"), folder.filePath("log.nav")});
    QList<Vector3> positions;
    for (const QByteArray &line : run.out.split('\n')) {
        const QByteArrayList cells = line.simplified().split(' ');
        if (!line.startsWith('%') && cells.size() >= 5)
            positions << Vector3{cells[2].toDouble(), cells[3].toDouble(), cells[4].toDouble()};
    }
    return positions;
}

} // namespace Binnacle::Test
