#include "core/session/liveepochs.h"

namespace Binnacle {

namespace {

constexpr std::size_t EpochsRemembered = 10;

unsigned valuesOf(const Fix &fix)
{
    unsigned values = 0;
    for (const bool isPresent :
         {fix.kind != FixKind::Unknown, fix.isValid() && fix.kind != FixKind::Valid,
          fix.time.has_value(), fix.time && fix.time->utc.date.isValid(), fix.position.has_value(),
          fix.heightMsl.has_value(), fix.heightEllipsoid.has_value(), fix.speed.has_value(),
          fix.climb.has_value(), fix.satellitesUsed.has_value(), fix.dop.horizontal.has_value(),
          fix.dop.position.has_value(), fix.horizontalError.has_value(),
          fix.datumStatus != DatumStatus::Awaited}) {
        values = values << 1U | (isPresent ? 1U : 0U);
    }
    return values;
}

// Its position could be hundreds of metres off, and by the time that is known it is old.
bool isWithheld(const Fix &fix)
{
    return fix.isValid() && fix.datumStatus == DatumStatus::Awaited;
}

} // namespace

LiveEpochs::LiveEpochs(StateBuilder &state, StateBuilder::EpochSink sink)
    : m_state(state)
    , m_sink(std::move(sink))
{
    state.setEpochSink(std::bind_front(&LiveEpochs::onEpochClosed, this),
                       StateBuilder::Delivery::Prompt);
    m_quietTimer.setSingleShot(true);
    m_quietTimer.setInterval(Quiet);
    m_quietTimer.callOnTimeout([this] { publishIfComplete(true); });
}

LiveEpochs::~LiveEpochs()
{
    m_state.setEpochSink({});
}

void LiveEpochs::update()
{
    const unsigned values = valuesOf(m_state.judgedOpenFix());
    if (std::exchange(m_openValues, values) == values)
        return;
    m_quietTimer.start();
    publishIfComplete(false);
}

void LiveEpochs::publishIfComplete(bool isQuiet)
{
    const Fix fix = m_state.judgedOpenFix();
    if (m_publishedValid || isWithheld(fix) || (!fix.hasPosition() && fix.kind != FixKind::None))
        return;
    unsigned inAny = 0;
    unsigned inAll = m_recentValues.empty() || !fix.isValid() ? 0 : ~0U;
    for (const unsigned values : m_recentValues) {
        inAny |= values;
        inAll &= values;
    }
    const unsigned awaited = isQuiet ? inAll : inAny;
    if ((awaited & ~m_openValues) != 0 || (!isQuiet && (m_recentValues.empty() || !fix.isValid())))
        return;
    m_publishedValid = fix.isValid();
    m_sink(fix, m_state.snapshot().satellites);
}

void LiveEpochs::onEpochClosed(const Fix &fix, const std::vector<Satellite> &satellites)
{
    m_quietTimer.stop();
    m_openValues = 0;
    if (fix.hasPosition()) {
        m_recentValues.push_back(valuesOf(fix));
        if (m_recentValues.size() > EpochsRemembered)
            m_recentValues.pop_front();
    }
    // A later message may have changed the fix that was published.
    if (std::exchange(m_publishedValid, std::nullopt) != fix.isValid() && !isWithheld(fix))
        m_sink(fix, satellites);
}

} // namespace Binnacle
