#include "core/logs/cursor/logcursor.h"

namespace Binnacle {

namespace {

std::optional<LineSettings> lineFrom(const QByteArray &text)
{
    const Result<LineSettings> line = LineSettings::fromText(QString::fromLatin1(text));
    return line ? std::optional(*line) : std::nullopt;
}

void tell(const LogCursor::Watcher &watcher, const std::optional<Tick> &tick)
{
    if (tick && watcher.tick)
        watcher.tick(*tick);
}

} // namespace

LogCursor::LogCursor(qint64 position, const Family *family, QDate userDate, Checksums checksums)
    : m_position(position)
    , m_decoder(family)
{
    m_decoder.state().eraRule().userDate = userDate;
    m_decoder.setChecksums(checksums);
}

void LogCursor::lookAheadForDate(TrafficStore &store)
{
    // Enough for all the epochs that can wait for a date.
    constexpr qint64 MostBytes = qint64{4} * 1024 * 1024;

    std::optional<Fix> first;
    Decoder scout = m_decoder;
    scout.setPacketSink({});
    scout.state().setSkyWanted(false);
    scout.state().setEpochSink([&first](const Fix &fix, const std::vector<Satellite> &) {
        if (!first && fix.isValid() && fix.time)
            first = fix;
    });
    qint64 position = m_position;
    for (qint64 bytes = 0; !first && bytes < MostBytes;) {
        const Result<std::optional<Traffic>> piece = store.read(position);
        if (!piece || !*piece)
            break;
        scout.play(**piece);
        bytes += (*piece)->bytes.size() + 1;
    }
    scout.finish();
    if (first && first->time && first->time->utc.date.isValid())
        m_decoder.state().assumeFirstTime(*first->time);
}

// A copy has the sinks of its original, so they are set anew for each call.
void LogCursor::watch(const Watcher &watcher)
{
    m_decoder.setPacketSink([this, &watcher](const Packet &packet) { take(packet, watcher); });
    m_decoder.state().setEpochSink(
        [this, &watcher](const Fix &fix, const std::vector<Satellite> &satellites) {
            keepEnded(fix, std::span(satellites).first(watcher.epoch ? satellites.size() : 0));
        },
        StateBuilder::Delivery::Prompt);
}

BINNACLE_HOT void LogCursor::keepEnded(const Fix &fix, std::span<const Satellite> satellites)
{
    if (m_ended.count == m_ended.room.size())
        m_ended.room.emplace_back();
    EndedEpochs::Epoch &ended = m_ended.room[m_ended.count++];
    ended.fix = fix;
    // Many receivers tell of their satellites less often than they make a fix.
    const quint64 edits = m_decoder.state().skyEdits();
    if (std::exchange(ended.edits, edits) == edits && ended.sky.size() == satellites.size())
        return;
    ended.sky.clear();
    for (const Satellite &satellite : satellites)
        ended.sky.emplace_back(satellite);
}

Result<bool> LogCursor::step(TrafficStore &store, const Watcher &watcher)
{
    const Result<std::optional<Traffic>> piece = store.read(m_position);
    if (!piece)
        return Error{piece.error()};
    if (*piece)
        play(**piece, watcher);
    return piece->has_value();
}

void LogCursor::play(const Traffic &traffic, const Watcher &watcher)
{
    watch(watcher);
    beginPiece(traffic);
    m_decoder.play(traffic);
    endPiece(traffic, watcher);
}

void LogCursor::play(const Stretch &stretch, const Watcher &watcher)
{
    watch(watcher);
    const std::optional<TrafficSplitter> &splitter = stretch.splitterAtEnd();
    stretch.forEachPiece([&](const Traffic &traffic, std::span<const Packet> packets) {
        beginPiece(traffic);
        splitter ? m_decoder.play(traffic, packets) : m_decoder.play(traffic);
        endPiece(traffic, watcher);
    });
    m_position = stretch.endPosition();
    if (splitter)
        m_decoder.setSplitter(*splitter);
}

void LogCursor::beginPiece(const Traffic &traffic)
{
    ++m_pieces;
    m_bytes += traffic.bytes.size();
    m_hostTime = traffic.hostTime;
    if (traffic.kind == Traffic::Kind::Line)
        m_line = lineFrom(traffic.bytes);
}

void LogCursor::endPiece(const Traffic &traffic, const Watcher &watcher)
{
    if (m_ended.count > 0)
        endEpochs(watcher);
    if (traffic.kind != Traffic::Kind::Received && traffic.kind != Traffic::Kind::Sent
        && watcher.other)
        watcher.other(traffic);
}

void LogCursor::finish(const Watcher &watcher)
{
    watch(watcher);
    m_decoder.finish();
    endEpochs(watcher);
    tell(watcher, m_clock.endLog(m_packets));
}

BINNACLE_HOT void LogCursor::take(const Packet &packet, const Watcher &watcher)
{
    // A packet that has opened an epoch is no part of the one that it ended.
    if (m_ended.count > 0 && m_decoder.state().openFix().time)
        endEpochs(watcher);
    ++m_packets;
    if (packet.direction == Direction::Report)
        m_hostTimeOfLastPacket = m_hostTime;
    if (m_ended.count > 0)
        endEpochs(watcher);
    if (m_clock.passPacket(m_packets, m_hostTime))
        makeUpTick(watcher);
    if (watcher.packet)
        watcher.packet(packet, *this);
}

Q_NEVER_INLINE void LogCursor::makeUpTick(const Watcher &watcher)
{
    tell(watcher, m_clock.makeUpTick(m_packets, m_hostTime));
}

BINNACLE_HOT Q_NEVER_INLINE void LogCursor::endEpochs(const Watcher &watcher)
{
    for (const auto &[fix, sky, edits] : std::span(m_ended.room).first(m_ended.count)) {
        const std::optional<Tick> tick = m_clock.endEpoch(m_packets, fix, m_hostTimeOfLastPacket);
        tell(watcher, tick);
        if (tick && watcher.epoch)
            watcher.epoch(*tick, fix, sky);
    }
    m_ended.count = 0;
}

StoredPacket LogCursor::keep(const Packet &packet) const
{
    StoredPacket stored(packet);
    stored.hostTime = m_hostTime;
    return stored;
}

} // namespace Binnacle
