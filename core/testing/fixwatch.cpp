#include "core/testing/fixwatch.h"

#include "core/model/place.h"

namespace Binnacle {

using namespace std::chrono_literals;

namespace {

// To FirstFixTimer, a longer step between fixes is a restart.
constexpr Duration LongestFixStep = 1700ms;
constexpr Duration FixLifetime = 3s;

} // namespace

FixWatch::FixWatch(qint64 origin, Instant now)
    : m_origin(origin)
    , m_cursor(0, nullptr, {}, Checksums::Ignored)
    , m_lastFixAt(now)
{}

void FixWatch::add(const Packet &packet, Instant now)
{
    // What is left has had its checksum checked as the user wants.
    if (packet.status == PacketStatus::Noise || packet.isDamaged())
        return;
    const Traffic::Kind kind =
        packet.direction == Direction::Command ? Traffic::Kind::Sent : Traffic::Kind::Received;
    m_cursor.play({kind, toByteArray(packet.frame), m_origin + now.count()},
                  {.tick = [&](const Tick &tick) { addTick(tick, now); },
                   .epoch =
                       [this](const Tick &tick, const Fix &fix, std::span<const Sighting>) {
                           if (tick.hasFix() && fix.position)
                               m_lastFix = fix;
                       }});
}

void FixWatch::noteRestart(Instant now)
{
    m_hadFixAtRestart = steadySince(now).has_value();
    m_restartAt = now;
    m_steadySince.reset();
    m_longSteps = 0;
    m_timer.start(m_origin + now.count(), m_last, m_cursor.decoder().state().openFix().isValid());
}

// Such as a last fix that the receiver repeats, or its first one on the way as the command left.
bool FixWatch::isFromBefore(const Tick &tick, Instant now) const
{
    if (!tick.hasFix() || m_timer.state() != FirstFixTimer::State::Waiting)
        return false;
    if (!m_hadFixAtRestart && now < m_restartAt + FixLifetime)
        return true;
    if (!tick.time || !m_lastFix.time)
        return false;
    const Duration age = timeBetween(*tick.time, m_lastFix.time->utc);
    return age >= 0s && age < FixLifetime;
}

void FixWatch::addTick(const Tick &tick, Instant now)
{
    if (isFromBefore(tick, now))
        return;
    m_timer.add(tick);
    const Tick last = std::exchange(m_last, tick);
    const bool areBothFixes = last.hasFix() && tick.hasFix();
    const bool isLongStep = tick.elapsed - last.elapsed > LongestFixStep;
    m_longSteps = areBothFixes && isLongStep ? m_longSteps + 1 : 0;
    // One lost epoch does not cost the receiver its ephemerides.
    if (!areBothFixes || now > m_lastFixAt + FixLifetime)
        m_steadySince.reset();
    else if (!isLongStep && m_timer.state() != FirstFixTimer::State::Waiting)
        m_steadySince = m_steadySince.value_or(now);
    if (tick.hasFix())
        m_lastFixAt = now;
}

std::optional<Instant> FixWatch::steadySince(Instant now) const
{
    return now <= m_lastFixAt + FixLifetime ? m_steadySince : std::nullopt;
}

bool FixWatch::areFixesRare() const
{
    return m_longSteps >= 4;
}

Whereabouts FixWatch::whereabouts(Instant now) const
{
    Whereabouts known{
        Wgs84Place::of(m_lastFix).point(),
        UtcTime::fromDateTime(QDateTime::fromMSecsSinceEpoch(m_origin + now.count(), Qt::UTC))};
    if (known.position && std::isnan(known.position->height))
        known.position->height = 0;
    // The host's clock may be too far off for a hot start. An epoch ends a second after its time.
    if (m_lastFix.time && m_lastFix.time->utc.date.isValid() && steadySince(now)) {
        const std::chrono::duration<double> since = now - m_lastFixAt + 1s;
        known.time = toUtc(toGps(m_lastFix.time->utc) + since.count());
    }
    return known;
}

} // namespace Binnacle
