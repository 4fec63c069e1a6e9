#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/tsip/timingreports.h"

// What a simulated receiver saves, and what it has after a restart.
namespace Binnacle::Tsip {

using namespace std::chrono_literals;

namespace {

enum Segment : int {
    SegmentOfReceiver = 3,
    SegmentOfOutput,
    SegmentOfPort,
    SegmentOfPulse,
    SegmentOfPosition,
    SegmentOfSurvey,
    SegmentOfLoop,
};

constexpr Duration RestartTime = 1500ms;
constexpr Duration SavingTime = 300ms;

bool includes(int chosen, Segment segment)
{
    return chosen == segment || chosen == AllSegments;
}

} // namespace

void SimulatedTsip::Memory::takeSegment(int segment, const Memory &from)
{
    const auto take = [&](auto... members) { ((this->*members = from.*members), ...); };
    if (segment == AllSegments) {
        *this = from;
    } else if (segment == SegmentOfReceiver) {
        take(&Memory::navigation, &Memory::filters, &Memory::referenceAltitude,
             &Memory::clockSatellite);
    } else if (segment == SegmentOfOutput) {
        take(&Memory::io, &Memory::datum, &Memory::broadcast, &Memory::written);
    } else if (segment == SegmentOfPort) {
        take(&Memory::ports);
    } else if (segment == SegmentOfPulse) {
        take(&Memory::scales, &Memory::edge);
        clock.pulse = from.clock.pulse;
        clock.condition = from.clock.condition;
    } else if (segment == SegmentOfSurvey) {
        clock.survey = from.clock.survey;
    } else if (segment == SegmentOfLoop) {
        clock.loop = from.clock.loop;
    }
}

bool SimulatedTsip::obeySaving(const AnyMessage &message)
{
    if (const auto *save = message.as<SaveSegment>()) {
        m_saved.takeSegment(save->segment, m_memory);
        // The later models save their position only on 8E-A6.
        if (includes(save->segment, SegmentOfPosition) && m_board == Board::ThunderBolt)
            m_clock.savePosition();
        after(SavingTime, [this, segment = save->segment] { report(SegmentSaved{segment}); });
    } else if (const auto *revert = message.as<RevertSegment>()) {
        revertSegment(revert->segment);
    } else if (message.as<SaveSettings>() != nullptr) {
        m_saved = m_memory;
        if (m_board == Board::ThunderBoltE)
            restart(Start::Warm);
        else
            after(SavingTime, [this] { report(SettingsSaved{}); });
    } else {
        return false;
    }
    return true;
}

// The answer goes out on the old line.
void SimulatedTsip::revertSegment(int segment)
{
    report(SegmentReverted{{segment}});
    m_memory.takeSegment(segment, factoryMemory());
    m_saved.takeSegment(segment, m_memory);
    changeLine(m_memory.ports[0].line().value_or(line()));
    if (includes(segment, SegmentOfPosition)) {
        applyRules();
        m_clock.deletePosition();
        m_clock.surveyAgain();
    }
}

bool SimulatedTsip::obeyReset(const AnyMessage &message)
{
    const auto *reset = message.as<ClearAndReset>();
    if (message.as<SoftReset>() != nullptr) {
        restart(Start::Hot);
    } else if (reset == nullptr || (reset->kind == ClearAndReset::Warm && !isClock())) {
        return false;
    } else if (reset->kind == ClearAndReset::Warm) {
        restart(Start::Warm);
    } else {
        if (reset->kind == ClearAndReset::Factory) {
            m_saved = factoryMemory();
            m_clock.deletePosition();
        }
        m_hasTime = m_hasAlmanac = false;
        m_enteredTimeError.reset();
        m_issues.clear();
        restart(Start::Cold);
    }
    return true;
}

void SimulatedTsip::restart(Start start)
{
    if (start != Start::Hot)
        m_memory = m_saved;
    m_isRestarting = true;
    m_disabled = m_healthIgnored = 0;
    m_corrections.clear();
    m_lastFix.reset();
    m_testTimeError.reset();
    m_requestedReports = 0;
    applyRules();
    m_clock.restart(start);
    changeLine(m_memory.ports[0].line().value_or(line()));
    navigator().restart(start);
    if (start == Start::Cold)
        m_listensFrom = now() + deafTime();
    after(RestartTime, [this] {
        m_isRestarting = false;
        // The line floats while a 360's processor starts.
        if (isOf360Generation())
            sendFrame(QByteArray::fromHex("00 FF"));
        powerUp();
    });
}

} // namespace Binnacle::Tsip
