#pragma once

#include "core/decoding/decoder.h"
#include "core/session/port.h"
#include "core/session/searchplan.h"

namespace Binnacle {

// Finds the speed, framing and family of the receiver on a link. It listens first, and sends
// only the families' harmless probes.
class Detector
{
public:
    struct Finding
    {
        const Family *family = nullptr; // null if nothing was found
        bool hasAnswered = false;
    };

    Detector(Port &port, Decoder &decoder, SearchScope scope, Instant now);

    // These only record; advance() acts.
    void noteBytes(const QByteArray &bytes, Instant now);
    void offer(const Packet &packet, Instant now);
    void advance(Instant now);
    Instant nextEvent() const { return m_finding ? Never : m_stepEnd; }

    // Empty while the search goes on. The port is left on the line that was found.
    const std::optional<Finding> &finding() const { return m_finding; }
    // Whether packets have been received, and the receiver is now being probed.
    bool isConfirming() const { return m_heardOn.has_value(); }
    // From 0 to 1.
    double progress() const;

private:
    enum class Phase { Listening, Probing, Confirming };

    void endStep(Instant now);
    void beginStep(Instant now);
    Duration sendProbes();
    Duration sendKnocks();
    void usePlan(Phase phase, SearchPlan plan);
    void beginConfirming(const LineSettings &line);
    void finish(Finding finding, const LineSettings &line);
    const Family *likelyFamily() const;
    std::optional<LineSettings> sevenBitLine() const;

    Port &m_port;
    Decoder &m_decoder;
    SearchScope m_scope;
    Phase m_phase = Phase::Listening;
    SearchPlan m_plan;
    SearchPlan m_postponed; // what is left if a knock's answer turns out to be chance
    std::size_t m_planSize = 1;
    SearchStep m_step;
    Instant m_stepEnd{0};
    Instant m_stepLimit{0};
    Instant m_validFrom{0};
    qint64 m_noiseAtStart = 0;
    QByteArray m_heard; // in this step
    bool m_hasHeardBytes = false;
    bool m_hasHeardPacket = false;
    bool m_hasListened = false; // at every speed
    bool m_hasProbed = false;
    bool m_hasKnocked = false;
    std::optional<LineSettings> m_heardOn;
    const Family *m_answeredKnock = nullptr;
    const Family *m_answeredProbe = nullptr;
    std::optional<Finding> m_finding;
};

} // namespace Binnacle
