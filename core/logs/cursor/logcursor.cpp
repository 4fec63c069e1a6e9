#include "core/logs/cursor/logcursor.h"

#include "core/decoding/logdecoder.h"

#include <tuple>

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
    , m_decoder(decoderForLog(family, userDate, checksums))
{}

void LogCursor::lookAheadForDate(TrafficStore &store)
{
    // Enough for all the epochs that can wait for a date.
    constexpr qint64 MostBytes = qint64{4} * 1024 * 1024;

    std::optional<Fix> first;
    Decoder ahead = m_decoder;
    ahead.setPacketSink({});
    ahead.state().setSkyWanted(false);
    ahead.state().setEpochSink([&first](const Fix &fix, const std::vector<Satellite> &) {
        if (!first && fix.isValid() && fix.time)
            first = fix;
    });
    qint64 position = m_position;
    qint64 bytes = 0;
    // An error is left for the playing to find.
    std::ignore = store.readWhile(
        position, [&] { return !first && bytes < MostBytes; },
        [&](const Traffic &traffic) {
            ahead.play(traffic);
            bytes += traffic.bytes.size() + 1;
        });
    ahead.finish();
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

Result<bool> LogCursor::playWhile(TrafficStore &store, const ReadCondition &goesOn,
                                  const Watcher &watcher)
{
    watch(watcher);
    return store.readWhile(m_position, goesOn, [this, &watcher](const Traffic &traffic) {
        playPiece(traffic, watcher);
    });
}

Result<bool> LogCursor::step(TrafficStore &store, const Watcher &watcher)
{
    return playWhile(
        store, [this, before = m_pieces] { return m_pieces == before; }, watcher);
}

void LogCursor::play(const Traffic &traffic, const Watcher &watcher)
{
    watch(watcher);
    playPiece(traffic, watcher);
}

void LogCursor::playPiece(const Traffic &traffic, const Watcher &watcher)
{
    ++m_pieces;
    m_bytes += traffic.bytes.size();
    m_hostTime = traffic.hostTime;
    if (traffic.kind == Traffic::Kind::Line)
        m_line = lineFrom(traffic.bytes);
    m_decoder.play(traffic);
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
