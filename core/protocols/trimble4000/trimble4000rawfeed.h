#pragma once

#include "core/model/measurementfeed.h"
#include "core/protocols/trimble4000/trimble4000messages.h"

namespace Binnacle::Trimble4000 {

// Makes measurements of 57 and 55.
class RawFeed
{
public:
    // A report, or the record that its pages make.
    void take(const AnyMessage &message, StateBuilder &state);

private:
    void add(const SurveyRecord &record, StateBuilder &state);
    void add(const SvDataReport &data, StateBuilder &state);

    MeasurementFeed m_feed;
    std::map<int, std::pair<int, int>> m_slipCounts; // of L1 and L2, by PRN
};

} // namespace Binnacle::Trimble4000
