#include "core/logs/cursor/logcursor.h"

#include "core/decoding/logdecoder.h"
#include "core/logs/cursor/openepoch.h"

#include <tuple>

namespace Binnacle {

namespace {

std::optional<LineSettings> lineFrom(const QByteArray &text)
{
    const Result<LineSettings> line = LineSettings::fromText(QString::fromLatin1(text));
    return line ? std::optional(*line) : std::nullopt;
}

void reportTick(const LogCursor::Watcher &watcher, const std::optional<Tick> &tick)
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
void LogCursor::setSinks(const Watcher &watcher)
{
    m_decoder.setPacketSink(
        [this, &watcher](const Packet &packet) { takePacket(packet, watcher); });
    m_decoder.state().setEpochSink(
        [this, &watcher](const Fix &fix, const std::vector<Satellite> &satellites) {
            m_endedEpochs.push_back(
                {fix, watcher.epoch ? std::vector<Sighting>(satellites.begin(), satellites.end())
                                    : std::vector<Sighting>()});
        },
        StateBuilder::Delivery::Prompt);
}

Result<bool> LogCursor::playWhile(TrafficStore &store, const ReadCondition &goesOn,
                                  const Watcher &watcher)
{
    setSinks(watcher);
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
    setSinks(watcher);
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
    reportEndedEpochs(watcher);
    if (traffic.kind != Traffic::Kind::Received && traffic.kind != Traffic::Kind::Sent
        && watcher.other)
        watcher.other(traffic);
}

void LogCursor::finish(const Watcher &watcher)
{
    setSinks(watcher);
    m_decoder.finish();
    reportEndedEpochs(watcher);
    reportTick(watcher, m_clock.endLog(m_packets));
}

void LogCursor::takePacket(const Packet &packet, const Watcher &watcher)
{
    if (!m_endedEpochs.empty() && hasOpenedEpoch(m_decoder.state()))
        reportEndedEpochs(watcher);
    ++m_packets;
    if (packet.direction == Direction::Report)
        m_hostTimeOfLastPacket = m_hostTime;
    reportEndedEpochs(watcher);
    if (m_clock.passPacket(m_packets, m_hostTime))
        reportTick(watcher, m_clock.makeUpTick(m_packets, m_hostTime));
    if (watcher.packet)
        watcher.packet(packet, *this);
}

void LogCursor::reportEndedEpochs(const Watcher &watcher)
{
    for (const auto &[fix, sky] : m_endedEpochs) {
        const std::optional<Tick> tick = m_clock.endEpoch(m_packets, fix, m_hostTimeOfLastPacket);
        reportTick(watcher, tick);
        if (tick && watcher.epoch)
            watcher.epoch(*tick, fix, sky);
    }
    m_endedEpochs.clear();
}

StoredPacket LogCursor::keep(const Packet &packet) const
{
    StoredPacket stored(packet);
    stored.hostTime = m_hostTime;
    return stored;
}

} // namespace Binnacle
