#include "core/protocols/nmea/nmeasky.h"

#include <bitset>
#include <numeric>

namespace Binnacle::Nmea {

namespace {

constexpr int RunLifetime = 30; // seconds
constexpr std::size_t MostRuns = 64;

bool holds(const std::vector<SatelliteId> &ids, SatelliteId id)
{
    return std::ranges::find(ids, id) != ids.end();
}

BINNACLE_INLINE std::optional<Constellation> constellationOf(Talker talker, Count system)
{
    static constexpr std::array BySystem{Constellation::Gps,     Constellation::Glonass,
                                         Constellation::Galileo, Constellation::BeiDou,
                                         Constellation::Qzss,    Constellation::NavIC};
    if (system && *system >= 1 && *system <= std::ssize(BySystem))
        return BySystem.at(static_cast<std::size_t>(*system) - 1);
    switch (talker) {
    case Talker::Glonass:
        return Constellation::Glonass;
    case Talker::Galileo:
        return Constellation::Galileo;
    case Talker::BeiDou:
    case Talker::BeiDouOld:
        return Constellation::BeiDou;
    case Talker::Qzss:
    case Talker::QzssOld:
        return Constellation::Qzss;
    case Talker::NavIC:
    case Talker::NavICOld:
        return Constellation::NavIC;
    default:
        return std::nullopt;
    }
}

BINNACLE_INLINE SatelliteId identify(int number, std::optional<Constellation> named)
{
    const SatelliteId shared = SatelliteId::fromSharedNumber(number);
    if (!named || named == Constellation::Gps || named == shared.constellation)
        return shared;
    if (named == Constellation::Qzss && number > 192)
        return {*named, number - 192};
    // Makers add various hundreds to a constellation's own numbers.
    return {*named, number % 100};
}

} // namespace

SkyAssembler::Run &SkyAssembler::runOf(const Gsv &gsv)
{
    const int signal = gsv.signal.value_or(0);
    for (Run &run : m_runs) {
        if (run.talker == gsv.talker && run.signal == signal)
            return run;
    }
    m_knownCount.reset();
    if (m_runs.size() == MostRuns)
        m_runs.erase(m_runs.begin());
    return m_runs.emplace_back(Run{gsv.talker, signal});
}

BINNACLE_HOT void SkyAssembler::add(const Gsv &gsv, StateBuilder &state)
{
    Run &run = runOf(gsv);
    const int sentence = gsv.sentence.value_or(1);
    if (sentence <= run.lastSentence) {
        dropUnlisted(run, state);
        run.previous.swap(run.current);
        run.current.clear();
        run.lastSentence = 0;
        run.isUnbroken = true;
    }
    run.isUnbroken = run.isUnbroken && sentence == run.lastSentence + 1;
    run.lastSentence = sentence;
    run.secondsUnheard = 0;

    const std::optional<Constellation> own = constellationOf(gsv.talker, std::nullopt);
    for (const Gsv::Entry &entry : gsv.satellites) {
        if (!entry.number || *entry.number <= 0
            || run.current.size() >= StateBuilder::MostSatellites)
            continue;
        const SatelliteId id = identify(*entry.number, own);
        run.current.push_back(id);
        Satellite &satellite = state.satellite(id);
        if (entry.elevation && entry.azimuth)
            satellite.setDirection(*entry.azimuth, *entry.elevation);
        satellite.setLevel(entry.level, run.signal);
    }
    // After a lost sentence, the satellites in it keep their values for one more run.
    if (run.isUnbroken && sentence == gsv.sentences)
        dropUnlisted(run, state);
}

void SkyAssembler::dropUnlisted(Run &run, StateBuilder &state)
{
    if (run.previous == run.current)
        run.previous.clear();
    for (const SatelliteId id : run.previous) {
        if (holds(run.current, id))
            continue;
        state.satellite(id).setLevel(std::nullopt, run.signal);
        m_knownCount.reset();
    }
    run.previous.clear();
    dropUnknown(state);
}

void SkyAssembler::dropUnknown(StateBuilder &state)
{
    if (std::vector<Satellite> &all = state.satellites(); m_knownCount != all.size())
        eraseUnknown(all);
}

Q_NEVER_INLINE void SkyAssembler::eraseUnknown(std::vector<Satellite> &satellites)
{
    std::erase_if(satellites, [this](const Satellite &satellite) {
        const auto listsIt = [&satellite](const Run &run) {
            return holds(run.current, satellite.id) || holds(run.previous, satellite.id);
        };
        return !satellite.isUsed && std::ranges::none_of(m_runs, listsIt);
    });
    m_knownCount = satellites.size();
}

BINNACLE_HOT void SkyAssembler::add(const Gsa &gsa, StateBuilder &state)
{
    if (!std::exchange(m_isUsedListOpen, true)) {
        m_used.clear();
        m_listedCounts = {};
    }
    const bool isSkyWanted = state.isSkyWanted();
    // Each sentence speaks for the constellations that it names; the others wait for theirs.
    std::bitset<ConstellationCount> named;
    const std::optional<Constellation> own = constellationOf(gsa.talker, gsa.system);
    if (own)
        named.set(static_cast<std::size_t>(*own));
    for (const Count &number : gsa.satellites) {
        if (!number || *number <= 0 || m_used.ids().size() >= StateBuilder::MostSatellites)
            continue;
        const SatelliteId id = identify(*number, own);
        const auto constellation = static_cast<std::size_t>(id.constellation);
        named[constellation] = true;
        if (m_used.contains(id))
            continue;
        m_used.add(id);
        ++m_listedCounts[constellation];
        if (isSkyWanted)
            state.satellite(id).isUsed = true;
    }
    for (std::size_t constellation = 0; constellation < ConstellationCount; ++constellation) {
        if (named[constellation])
            m_usedCounts[constellation] = m_listedCounts[constellation];
    }
    if (!isSkyWanted)
        return;
    for (Satellite &satellite : state.satellites()) {
        if (named[static_cast<std::size_t>(satellite.id.constellation)])
            dropUseIfUnlisted(satellite);
    }
}

BINNACLE_INLINE void SkyAssembler::dropUseIfUnlisted(Satellite &satellite)
{
    if (!satellite.isUsed || m_used.contains(satellite.id))
        return;
    satellite.isUsed = false;
    m_knownCount.reset();
}

void SkyAssembler::endUsedList(StateBuilder &state)
{
    if (!std::exchange(m_isUsedListOpen, false))
        return;
    m_usedCounts = m_listedCounts;
    for (Satellite &satellite : state.satellites())
        dropUseIfUnlisted(satellite);
    if (m_runs.empty())
        dropUnknown(state);
}

int SkyAssembler::usedCount() const
{
    return std::accumulate(m_usedCounts.begin(), m_usedCounts.end(), 0);
}

bool SkyAssembler::usesSeveralConstellations() const
{
    const int sbas = m_usedCounts[static_cast<std::size_t>(Constellation::Sbas)];
    return std::ranges::max(m_usedCounts) + sbas < usedCount();
}

void SkyAssembler::noteTime(int secondOfDay, StateBuilder &state)
{
    const int elapsed =
        std::clamp(secondOfDay - m_second.value_or(secondOfDay), 0, RunLifetime / 3);
    m_second = secondOfDay;
    for (Run &run : m_runs) {
        run.secondsUnheard += elapsed;
        if (run.secondsUnheard <= RunLifetime)
            continue;
        run.previous.insert(run.previous.end(), run.current.begin(), run.current.end());
        run.current.clear();
        dropUnlisted(run, state);
    }
    std::erase_if(m_runs, [](const Run &run) { return run.secondsUnheard > RunLifetime; });
}

} // namespace Binnacle::Nmea
