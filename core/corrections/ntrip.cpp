#include "core/corrections/ntrip.h"

#include "core/logs/exporter.h"
#include "core/protocols/nmea/sentences.h"
#include "core/wire/codec.h"

#include <QRegularExpression>
#include <QUrl>

namespace Binnacle::Ntrip {

QByteArray request(const CorrectionSource &source, Revision revision, const QByteArray &gga)
{
    const bool isTwo = revision == Revision::Two;
    QByteArrayList lines{"GET /" + QUrl::toPercentEncoding(source.mountpoint, "/+:,=")
                         + (isTwo ? " HTTP/1.1" : " HTTP/1.0")};
    lines << "Host: " + source.authority().toUtf8();
    if (isTwo)
        lines << "Ntrip-Version: Ntrip/2.0";
    lines << "User-Agent: NTRIP Binnacle/" BINNACLE_VERSION;
    if (!source.user.isEmpty() || !source.password.isEmpty())
        lines << "Authorization: Basic "
                     + (source.user + u':' + source.password).toUtf8().toBase64();
    if (isTwo && !gga.isEmpty())
        lines << "Ntrip-GGA: " + gga.trimmed();
    lines << "Connection: close";
    return lines.join("\r\n") + "\r\n\r\n";
}

QByteArray ggaFor(const Fix &fix)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    if (!fix.hasPosition() || !place.position)
        return {};
    const auto toStep = [](double value, double step) { return std::round(value / step) * step; };
    constexpr double AngleStep = 1e-4 / 60;
    Nmea::Gga gga;
    if (fix.time)
        gga.time = fix.time->utc.millisecond / 1000;
    gga.latitude = toStep(place.position->latitude, AngleStep);
    gga.longitude = toStep(place.position->longitude, AngleStep);
    gga.quality = fix.kind == FixKind::Differential ? 2 : 1;
    gga.satellites = fix.satellitesUsed;
    if (fix.dop.horizontal)
        gga.hdop = toStep(*fix.dop.horizontal, 0.1);
    // A caster adds the two heights up, so one that is missing counts as no separation.
    if (const auto height = fix.heightMsl ? fix.heightMsl : place.heightEllipsoid) {
        gga.heightMsl = toStep(*height, 0.1);
        gga.geoidSeparation = toStep(place.heightEllipsoid.value_or(*height) - *height, 0.1);
    }
    const Result<QByteArray> sentence = encode(gga);
    return sentence ? *sentence : QByteArray();
}

std::optional<QByteArray> ReplyReader::takeLine(QByteArray &buffer)
{
    const qsizetype end = buffer.indexOf('\n');
    if ((end < 0 ? buffer.size() : end) > LongestLine)
        m_state = State::Oversized;
    if (end < 0 || m_state == State::Oversized)
        return std::nullopt;
    QByteArray line = buffer.left(end).trimmed();
    buffer.remove(0, end + 1);
    return line;
}

// Revision 1 casters end neither ICY nor a refusal with an empty line.
void ReplyReader::readStatus(const QByteArray &line)
{
    const QByteArrayList words = line.simplified().split(' ');
    const QByteArray &protocol = words.first();
    m_isTable = protocol == "SOURCETABLE";
    m_statusCode = line.startsWith("ERROR - Bad Password") ? 401 : words.value(1).toInt();
    const bool isKnown =
        m_isTable || protocol == "ICY" || protocol == "ERROR" || protocol.startsWith("HTTP/");
    if (!isKnown || m_statusCode < 100 || m_statusCode > 599)
        m_state = State::Malformed;
    else if (m_statusCode != 200)
        m_state = State::Refused;
    else if (protocol == "ICY")
        m_state = State::Stream;
}

void ReplyReader::readHeader(const QByteArray &line)
{
    const QByteArray lower = line.toLower();
    const bool isContentType = lower.startsWith("content-type:");
    m_headerSize += line.size();
    if (m_headerSize > LongestHeader)
        m_state = State::Oversized;
    else if (m_statusCode == 0)
        readStatus(line);
    else if (line.isEmpty())
        m_state = m_isTable ? State::Table : State::Stream;
    else if (lower.startsWith("transfer-encoding:"))
        m_isChunked = lower.contains("chunked");
    else if (isContentType && lower.contains("text/html") && !m_isTable)
        m_state = State::Malformed;
    else if (isContentType && lower.contains("gnss/sourcetable"))
        m_isTable = true;
    else if (isContentType && lower.contains("text/plain"))
        m_mayBeTable = true;
}

QByteArray ReplyReader::takeChunks()
{
    QByteArray body;
    while (!m_unread.isEmpty()) {
        if (m_chunkBytesLeft > 0) {
            const QByteArray part = m_unread.left(m_chunkBytesLeft);
            m_unread.remove(0, part.size());
            m_chunkBytesLeft -= part.size();
            body += part;
            continue;
        }
        const std::optional<QByteArray> line = takeLine(m_unread);
        if (!line)
            break;
        if (line->isEmpty())
            continue;
        bool isNumber = false;
        const qulonglong size = line->split(';').first().toULongLong(&isNumber, 16);
        if (isNumber && size > 0 && size <= LongestChunk) {
            m_chunkBytesLeft = static_cast<qsizetype>(size);
            continue;
        }
        const State ended = m_isTable ? State::TableEnded : State::StreamEnded;
        const State unusable = isNumber ? State::Oversized : State::Malformed;
        m_state = isNumber && size == 0 ? ended : unusable;
        break;
    }
    return body;
}

void ReplyReader::readTable(const QByteArray &bytes)
{
    // The names are shown to the user, so one with control characters is left out.
    static const QRegularExpression stream(QStringLiteral("^STR;([!-:<-~]{1,100})(;|$)"));
    m_tableSize += bytes.size();
    if (m_tableSize > LongestTable)
        m_state = State::Oversized;
    m_tableText += bytes;
    while (const std::optional<QByteArray> line = takeLine(m_tableText)) {
        if (*line == "ENDSOURCETABLE")
            m_state = State::TableEnded;
        else if (const auto match = stream.match(QString::fromLatin1(*line)); match.hasMatch())
            m_mountpoints << match.captured(1);
    }
}

QByteArray ReplyReader::feed(const QByteArray &bytes)
{
    if (m_state > State::Table)
        return {};
    m_unread += bytes;
    while (m_state == State::Header) {
        const std::optional<QByteArray> line = takeLine(m_unread);
        if (!line)
            return {};
        readHeader(*line);
    }
    if (m_state > State::Table)
        return {};
    QByteArray body = m_isChunked ? takeChunks() : std::exchange(m_unread, {});
    // Plain text may be either, and no corrections begin as a table's line does.
    if (m_mayBeTable && !m_isTable) {
        body.prepend(std::exchange(m_tableText, {}));
        if (body.size() < 4) {
            m_tableText = body;
            return {};
        }
        m_mayBeTable = false;
        m_isTable = QByteArrayList{"STR;", "CAS;", "NET;"}.contains(body.first(4));
        if (m_isTable && m_state < State::Table)
            m_state = State::Table;
    }
    if (!m_isTable)
        return body;
    readTable(body);
    return {};
}

} // namespace Binnacle::Ntrip
