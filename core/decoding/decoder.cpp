#include "core/decoding/decoder.h"

#include "core/base/calendar.h"
#include "core/decoding/cutmarks.h"
#include "core/model/measurement.h"
#include "core/protocols/registry.h"

namespace Binnacle {

bool isGood(const Packet &packet)
{
    // A packet of one byte is too easily noise.
    return (packet.status == PacketStatus::Ok && packet.frame.size() > 1)
           || (packet.status == PacketStatus::Unknown && packet.isVerified);
}

Decoder::Decoder(const Family *family, Direction direction)
    : Decoder(registry(), family, direction)
{}

Decoder::Decoder(const Registry &registry, const Family *family, Direction direction)
    : m_registry(registry)
    , m_family(family)
    , m_splitter(m_registry.catalogFor(family), direction)
{
    for (const Protocol *each : registry.protocols())
        m_readers.push_back({each, each->createInterpreter()});
    if (family != nullptr)
        m_state.setChosenFamily(family->name);
}

Decoder::Decoder(const Decoder &other)
    : m_registry(other.m_registry)
    , m_family(other.m_family)
    , m_splitter(other.m_splitter)
    , m_sink(other.m_sink)
    , m_state(other.m_state)
    , m_counts(other.m_counts)
    , m_sentBytes(other.m_sentBytes)
    , m_lastReceivedAt(other.m_lastReceivedAt)
    , m_hasHeardReceiver(other.m_hasHeardReceiver)
{
    for (const Reader &reader : other.m_readers)
        m_readers.push_back({reader.protocol, reader.interpreter->clone(), reader.packets});
}

void Decoder::feed(ByteView bytes)
{
    m_counts.bytes += std::ssize(bytes);
    m_splitter.setSkippingSky(!m_state.isSkyWanted());
    m_splitter.feed(bytes, [this](const Packet &packet) { take(packet); });
}

void Decoder::feedSent(ByteView bytes, const Family *family)
{
    const Splitter::Sink note = [this](const Packet &split) {
        Packet packet = split;
        packet.offset += m_sentBytes;
        interpret(packet, m_state);
        if (m_sink)
            m_sink(packet);
    };
    splitAll(m_registry.catalogFor(family), Direction::Command, bytes, note);
    m_sentBytes += std::ssize(bytes);
}

// A log does not say which driver was in use, and detection probes for all families.
const Family *Decoder::addresseeOf(const QByteArray &sent) const
{
    if (m_family != nullptr)
        return m_family;
    const Family *named = m_registry.findFamily(m_state.identity().family);
    if (named == nullptr)
        return nullptr;
    const std::vector<StoredPacket> packets =
        splitAll(m_registry.catalogFor(named), Direction::Command, sent);
    return packets.empty() || packets.front().status == PacketStatus::Noise ? nullptr : named;
}

void Decoder::play(const Traffic &traffic)
{
    beginPiece(traffic);
    m_splitter.setSkippingSky(!m_state.isSkyWanted());
    m_splitter.play(traffic, [this](const Packet &packet) { take(packet); });
    endPiece(traffic);
}

void Decoder::beginPiece(const Traffic &traffic)
{
    using namespace std::chrono;
    // Long enough to plug in another receiver.
    constexpr qint64 LongSilence = 4000;

    m_state.markAsLog();
    if (!traffic.hostTime)
        return;
    const qint64 day = floor<days>(milliseconds(*traffic.hostTime)).count();
    m_state.eraRule().hostDate = QDate::fromJulianDay(dateOf(1970, 1, 1).toJulianDay() + day);
    if (traffic.kind != Traffic::Kind::Received)
        return;
    if (m_lastReceivedAt && *traffic.hostTime - *m_lastReceivedAt >= LongSilence)
        m_state.doubtDatum();
    m_lastReceivedAt = traffic.hostTime;
}

// What a piece does besides bringing packets from the receiver.
void Decoder::endPiece(const Traffic &traffic)
{
    switch (traffic.kind) {
    case Traffic::Kind::Received:
        m_counts.bytes += traffic.bytes.size();
        m_hasHeardReceiver = true;
        break;
    case Traffic::Kind::Sent:
        feedSent(view(traffic.bytes), addresseeOf(traffic.bytes));
        break;
    case Traffic::Kind::Opened:
        forgetReceiver();
        m_hasHeardReceiver = false;
        break;
    case Traffic::Kind::Closed:
        m_state.closeEpoch();
        break;
    case Traffic::Kind::Line:
    case Traffic::Kind::Note:
        break;
    case Traffic::Kind::ReceivedEarlier:
        readEarlierPackets(traffic.bytes, Direction::Report);
        break;
    case Traffic::Kind::SentEarlier:
        readEarlierPackets(traffic.bytes, Direction::Command);
        break;
    }
}

// Learns what the packets say of the receiver, but makes no epochs of them.
void Decoder::readEarlierPackets(const QByteArray &bytes, Direction direction)
{
    // Rotated files that were joined again have told it all already.
    if (applyDateMark(bytes, m_state) || m_hasHeardReceiver)
        return;
    const bool isLeadIn = bytes.startsWith(LeadInMark);
    StateBuilder past = m_state;
    past.setEpochSink({});
    if (const StateBuilder::MeasurementSink &sink = m_state.measurementSink()) {
        past.setMeasurementSink([&sink](const Measurement &measurement) {
            if (!timeOf(measurement))
                sink(measurement);
        });
    }
    const Splitter::Sink learn = [&](const Packet &packet) { interpret(packet, past); };
    if (direction == Direction::Report) {
        // It has been fed nothing yet, and knows whether checksums count.
        TrafficSplitter splitter = m_splitter;
        splitter.setSkippingSky(false);
        splitter.feed(view(bytes).subspan(isLeadIn ? std::size_t{LeadInMark.size()} : 0), learn);
        splitter.flush(learn);
    } else {
        splitAll(m_registry.catalogFor(m_family), direction, view(bytes), learn);
    }

    past.endEpoch();
    m_state.takeKnowledgeOf(past);
    if (isLeadIn)
        return;
    for (const Reader &reader : m_readers)
        reader.interpreter->forgetOrder();
}

void Decoder::flush()
{
    m_splitter.flush([this](const Packet &packet) { take(packet); });
}

void Decoder::flushAfterStop()
{
    const qint64 noiseBytes = counts().noiseBytes;
    m_splitter.flushAfterStop([this](const Packet &packet) { take(packet); });
    m_counts.noiseBytes = noiseBytes;
}

void Decoder::finish()
{
    flush();
    m_state.closeEpoch();
}

void Decoder::forgetReceiver()
{
    for (Reader &reader : m_readers)
        reader.interpreter = reader.protocol->createInterpreter();
    m_lastProtocol = nullptr;
    m_state.clear();
}

void Decoder::take(const Packet &packet)
{
    if (isGood(packet)) {
        ++m_counts.good;
        if (std::exchange(m_lastFraming, packet.framing) != packet.framing) {
            const auto found =
                std::ranges::find(m_readers, packet.framing,
                                  [](const Reader &reader) { return reader.protocol->framing; });
            m_lastFramer = found == m_readers.end() ? nullptr : &*found;
        }
        if (m_lastFramer != nullptr)
            ++m_lastFramer->packets;
    }
    m_counts.rightChecksums += packet.isVerified ? 1 : 0;
    if (packet.status == PacketStatus::Unknown) {
        ++m_counts.unknown;
    } else if (packet.status == PacketStatus::Noise) {
        m_counts.noiseBytes += std::ssize(packet.frame);
    } else if (packet.isDamaged()) {
        ++m_counts.damaged;
        if (packet.type != nullptr) {
            ++m_counts.damagedOfKnownType;
            m_counts.wrongChecksums += packet.status == PacketStatus::BadChecksum ? 1 : 0;
        }
    }
    interpret(packet, m_state);
    if (m_sink)
        m_sink(packet);
}

BINNACLE_INLINE void Decoder::interpret(const Packet &packet, StateBuilder &state)
{
    if (packet.status != PacketStatus::Ok && packet.status != PacketStatus::Unknown)
        return;
    if (packet.type == nullptr) {
        for (const Reader &reader : m_readers)
            reader.interpreter->interpret(packet, state);
        return;
    }
    if (const char *protocol = packet.protocol();
        std::exchange(m_lastProtocol, protocol) != protocol) {
        const QLatin1String name(protocol);
        const auto found = std::ranges::find_if(
            m_readers, [name](const Reader &reader) { return reader.protocol->name == name; });
        m_lastReader = found == m_readers.end() ? nullptr : found->interpreter.get();
    }
    if (m_lastReader != nullptr)
        m_lastReader->interpret(packet, state);
}

PacketCounts Decoder::counts() const
{
    PacketCounts counts = m_counts;
    counts.noiseBytes += static_cast<qint64>(m_splitter.heldNoise());
    return counts;
}

const Family *Decoder::mainFamily() const
{
    const auto most = std::ranges::max_element(m_readers, {}, &Reader::packets);
    if (most->packets == 0)
        return nullptr;
    // A base station may send more corrections than packets of its own.
    const Family &owner = m_registry.familyOf(*most->protocol);
    const Family *named = m_registry.findFamily(m_state.identity().family);
    const bool isStandIn = m_registry.findFamily(owner.name) != &owner;
    return isStandIn && named != nullptr ? named : &owner;
}

} // namespace Binnacle
