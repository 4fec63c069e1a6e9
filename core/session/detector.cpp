#include "core/session/detector.h"

#include "core/base/logging.h"
#include "core/protocols/families.h"

#include <bit>

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// Receivers with periodic output send it at least once a second.
constexpr Duration ListenTime = 1200ms;
// Enough for the tail of one packet and the whole of the next.
constexpr int ListenBytes = 230;
constexpr int NoiseBytes = 120;
// Too few for a packet: a short burst at a much higher speed comes out as so many.
constexpr qsizetype FewBytes = 16;
constexpr qsizetype MostKeptBytes = 1024;

const char *activityOf(SearchStep::Kind kind)
{
    switch (kind) {
    case SearchStep::Kind::Knock:
        return "sending the shortest queries";
    case SearchStep::Kind::Probe:
        return "sending probes";
    default:
        return "listening";
    }
}

void glanceAtFastestNext(SearchPlan &plan)
{
    const auto fastest = std::ranges::max_element(plan, {}, [](const SearchStep &step) {
        return step.kind == SearchStep::Kind::Glance ? step.line.baud : 0;
    });
    if (fastest != plan.end())
        std::rotate(plan.begin(), fastest, fastest + 1);
}

} // namespace

Detector::Detector(Port &port, Decoder &decoder, SearchScope scope, Instant now)
    : m_port(port)
    , m_decoder(decoder)
    , m_scope(std::move(scope))
    , m_step{SearchStep::Kind::Listen, m_scope.firstLine()}
{
    usePlan(Phase::Listening, planToListen(m_scope));
    beginStep(now);
}

void Detector::usePlan(Phase phase, SearchPlan plan)
{
    m_phase = phase;
    m_plan = std::move(plan);
    m_planSize = std::max<std::size_t>(m_plan.size(), 1);
}

double Detector::progress() const
{
    return 1 - static_cast<double>(m_plan.size() + 1) / static_cast<double>(m_planSize + 1);
}

const Family *Detector::likelyFamily() const
{
    if (m_scope.family != nullptr)
        return m_scope.family;
    return m_answeredKnock != nullptr ? m_answeredKnock
                                      : findFamily(m_decoder.state().identity().family);
}

void Detector::noteBytes(const QByteArray &bytes, Instant now)
{
    m_hasHeardBytes = true;
    m_heard += bytes.left(MostKeptBytes - m_heard.size());
    // An answer that has begun is waited for.
    if (m_phase == Phase::Probing && m_step.kind == SearchStep::Kind::Probe)
        m_stepEnd = std::clamp(now + 50ms + m_port.timeFor(10), m_stepEnd, m_stepLimit);
    if (!m_hasKnocked || !m_decoder.state().identity().family.isEmpty())
        return;
    for (const Family *family : m_scope.candidates()) {
        // Amid sentences the answer stands out; in any other traffic it would be chance.
        const bool isAnswer = family->knock
                              && (m_heardOn ? bytes.contains(family->knock->answer)
                                            : m_heard == family->knock->answer);
        if (isAnswer && m_step.kind == SearchStep::Kind::Knock)
            m_stepEnd = now;
        if (isAnswer)
            m_answeredKnock = family;
    }
}

void Detector::offer(const Packet &packet, Instant now)
{
    // What arrives just after a change of speed was still heard at the old one.
    if (!isGood(packet) || now < m_validFrom)
        return;
    m_hasHeardPacket = true;
    if (m_step.kind != SearchStep::Kind::Probe)
        return;
    for (const Family *family : m_scope.candidates()) {
        for (const Request &probe : family->probes) {
            if (probe.classify(packet) == Reply::Done)
                m_answeredProbe = family;
        }
    }
}

void Detector::advance(Instant now)
{
    if (m_finding)
        return;
    if (m_answeredProbe != nullptr) {
        finish({m_answeredProbe, true}, m_step.line);
        return;
    }
    const bool isNoise = m_step.kind == SearchStep::Kind::Glance
                         && m_decoder.counts().noiseBytes - m_noiseAtStart >= NoiseBytes;
    if (now >= m_stepEnd || isNoise || (m_hasHeardPacket && !m_heardOn))
        endStep(now);
}

void Detector::beginConfirming(const LineSettings &line)
{
    if (m_phase != Phase::Confirming)
        m_postponed = m_plan;
    usePlan(Phase::Confirming, planToConfirm(m_scope, line));
    const auto hasKnock = [](const Family *family) { return family->knock.has_value(); };
    if (likelyFamily() == nullptr && !m_plan.empty() && std::ranges::any_of(families(), hasKnock))
        m_plan.push_front({SearchStep::Kind::Knock, line});
}

void Detector::endStep(Instant now)
{
    const std::optional<LineSettings> sevenBits = m_heardOn ? std::nullopt : sevenBitLine();
    if (!m_heardOn && (m_hasHeardPacket || sevenBits)) {
        m_heardOn = m_hasHeardPacket ? m_step.line : sevenBits;
        beginConfirming(m_heardOn.value_or(m_step.line));
    } else if (m_phase == Phase::Probing && m_answeredKnock != nullptr) {
        beginConfirming(m_step.line);
    } else if (m_phase == Phase::Listening && m_heard.isEmpty() && !m_hasProbed) {
        // Silence is the same at every speed. Bytes before it were the end of an answer to
        // whoever had the port last.
        m_plan.clear();
        m_hasHeardBytes = false;
    } else if (m_step.kind == SearchStep::Kind::Glance && m_heard.size() < FewBytes) {
        glanceAtFastestNext(m_plan);
    }

    if (m_heardOn) {
        const Family *family = likelyFamily() != nullptr ? likelyFamily() : &genericFamily();
        const bool hasBeenProbed =
            m_step.kind == SearchStep::Kind::Probe && m_plan.size() < m_planSize;
        const bool isOnlyNmea =
            family->probes.empty() && (hasBeenProbed || m_scope.family != nullptr);
        if (m_plan.empty() || isOnlyNmea) {
            finish({family, false}, *m_heardOn);
            return;
        }
    }
    if (m_plan.empty() && m_phase == Phase::Confirming) {
        m_answeredKnock = nullptr;
        usePlan(Phase::Probing, m_postponed);
    }
    m_hasListened =
        m_hasListened || (m_plan.empty() && m_phase == Phase::Listening && m_hasHeardBytes);
    if (m_plan.empty() && !std::exchange(m_hasProbed, true))
        usePlan(Phase::Probing, planToAsk(m_scope));
    if (m_plan.empty() && m_hasHeardBytes && !m_hasListened)
        usePlan(Phase::Listening, planToListen(m_scope));

    if (m_plan.empty())
        finish({}, m_scope.firstLine());
    else
        beginStep(now);
}

void Detector::beginStep(Instant now)
{
    m_step = m_plan.front();
    m_plan.pop_front();
    qCDebug(lcDetection).noquote() << activityOf(m_step.kind) << "at" << m_step.line.toString();
    if (const std::optional<LineSettings> line = m_port.line(); line && line != m_step.line) {
        m_port.setLine(m_step.line);
        m_validFrom = now + (line->baud == m_step.line.baud ? 0ms : 25ms);
        // Noise from the old speed can look like the start of a packet, and hide what follows.
        if (line->baud != m_step.line.baud)
            m_decoder.flush();
    }
    m_heard.clear();
    m_noiseAtStart = m_decoder.counts().noiseBytes;

    if (m_step.kind == SearchStep::Kind::Probe)
        m_stepEnd = now + sendProbes();
    else if (m_step.kind == SearchStep::Kind::Knock)
        m_stepEnd = now + sendKnocks();
    else
        m_stepEnd = now + std::max(ListenTime, m_port.timeFor(ListenBytes));
    m_stepLimit = m_stepEnd + m_port.timeFor(ListenBytes);
}

Duration Detector::sendKnocks()
{
    m_hasKnocked = true;
    for (const Family *family : m_scope.candidates()) {
        if (family->knock)
            m_port.write(family->knock->send);
    }
    return 130ms + m_port.timeFor(4);
}

// Returns how long to wait for an answer.
Duration Detector::sendProbes()
{
    const Family *known = m_phase == Phase::Confirming ? likelyFamily() : m_scope.family;
    qsizetype bytes = 0;
    for (const Family *family : known != nullptr ? std::vector{known} : families()) {
        for (const Request &probe : family->probes) {
            m_port.write(probe.frame);
            bytes += probe.frame.size();
        }
    }
    if (m_phase == Phase::Probing)
        return 500ms + m_port.timeFor(bytes + 10);
    // The answer of a receiver that is sending comes after its other output.
    return known != nullptr ? 1100ms + m_port.timeFor(bytes + 400)
                            : 900ms + m_port.timeFor(bytes + 100);
}

// Seven bits with parity, read as eight, are sentences with the parity in the top bit.
std::optional<LineSettings> Detector::sevenBitLine() const
{
    if (!m_scope.isSerial || !m_scope.framing.isEmpty() || m_step.line.dataBits != 8)
        return std::nullopt;
    QByteArray masked = m_heard;
    for (char &byte : masked)
        byte = static_cast<char>(byte & 0x7F);
    for (const StoredPacket &packet :
         splitAll(catalogFor(&genericFamily()), Direction::Report, masked)) {
        const ByteView original = view(m_heard).subspan(
            static_cast<std::size_t>(packet.offset), static_cast<std::size_t>(packet.frame.size()));
        if (!packet.isVerified || toByteArray(original) == packet.frame)
            continue;
        const auto odd = std::ranges::count_if(
            original, [](std::uint8_t byte) { return std::popcount(byte) % 2 == 1; });
        if (odd == 0 || odd == std::ssize(original))
            return LineSettings{m_step.line.baud, 7, odd == 0 ? Parity::Even : Parity::Odd};
        return LineSettings{m_step.line.baud, 7, Parity::None, 2};
    }
    return std::nullopt;
}

void Detector::finish(Finding finding, const LineSettings &line)
{
    if (finding.family == nullptr)
        qCDebug(lcDetection, "found no receiver");
    else
        qCDebug(lcDetection, "found %s at %s%s", qUtf8Printable(finding.family->name),
                qUtf8Printable(line.toString()), finding.hasAnswered ? "" : ", by listening only");
    m_finding = finding;
    if (m_port.line() && m_port.line() != line)
        m_port.setLine(line);
}

} // namespace Binnacle
