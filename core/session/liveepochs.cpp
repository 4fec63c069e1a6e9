#include "core/session/liveepochs.h"

namespace Binnacle {

namespace {

constexpr std::size_t EpochsRemembered = 10;

unsigned valuesOf(const Fix &fix)
{
    unsigned values = 0;
    for (const bool isThere :
         {fix.kind != FixKind::Unknown, fix.isValid() && fix.kind != FixKind::Valid,
          fix.time.has_value(), fix.time && fix.time->utc.date.isValid(), fix.position.has_value(),
          fix.heightMsl.has_value(), fix.heightEllipsoid.has_value(), fix.speed.has_value(),
          fix.climb.has_value(), fix.satellitesUsed.has_value(), fix.dop.horizontal.has_value(),
          fix.dop.position.has_value(), fix.horizontalError.has_value(),
          fix.datumStatus != DatumStatus::Awaited}) {
        values = values << 1U | (isThere ? 1U : 0U);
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
    state.setEpochSink(std::bind_front(&LiveEpochs::takeClosed, this),
                       StateBuilder::Delivery::Prompt);
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(Quiet);
    m_quiet.callOnTimeout([this] { handOnIfComplete(true); });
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
    m_quiet.start();
    handOnIfComplete(false);
}

void LiveEpochs::handOnIfComplete(bool isQuiet)
{
    const Fix fix = m_state.judgedOpenFix();
    if (m_handedOnValid || isWithheld(fix) || (!fix.hasPosition() && fix.kind != FixKind::None))
        return;
    unsigned ever = 0;
    unsigned always = m_recentValues.empty() || !fix.isValid() ? 0 : ~0U;
    for (const unsigned values : m_recentValues) {
        ever |= values;
        always &= values;
    }
    const unsigned awaited = isQuiet ? always : ever;
    if ((awaited & ~m_openValues) != 0 || (!isQuiet && (m_recentValues.empty() || !fix.isValid())))
        return;
    m_handedOnValid = fix.isValid();
    m_sink(fix, m_state.snapshot().satellites);
}

void LiveEpochs::takeClosed(const Fix &fix, const std::vector<Satellite> &satellites)
{
    m_quiet.stop();
    m_openValues = 0;
    if (fix.hasPosition()) {
        m_recentValues.push_back(valuesOf(fix));
        if (m_recentValues.size() > EpochsRemembered)
            m_recentValues.pop_front();
    }
    // A later message may have overruled the one that was handed on.
    if (std::exchange(m_handedOnValid, std::nullopt) != fix.isValid() && !isWithheld(fix))
        m_sink(fix, satellites);
}

} // namespace Binnacle
