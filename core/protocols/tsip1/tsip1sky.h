#pragma once

#include "core/model/statebuilder.h"
#include "core/protocols/tsip1/tsip1reports.h"

namespace Binnacle::Tsip1 {

// Collects a second's A2-00, one for each signal, and then replaces the satellites as a whole.
class SkyCollector
{
public:
    // From A3-11.
    void expect(int signalCount, StateBuilder &state);
    void add(const SignalReport &report, StateBuilder &state);
    // Without A3-11, only this shows that the list is whole.
    void endSecond(StateBuilder &state);

private:
    void publish(StateBuilder &state);

    std::vector<Satellite> m_satellites; // ordered by id
    std::optional<int> m_expected;
    int m_lastNumber = 0;
    bool m_hasNews = false;
};

} // namespace Binnacle::Tsip1
