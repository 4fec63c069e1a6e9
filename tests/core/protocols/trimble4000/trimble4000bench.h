#pragma once

#include "core/protocols/trimble4000/simulated4000.h"
#include "tests/support/testbench.h"

namespace Binnacle::Test {

// A bench with a simulated 4000, spoken to in message structs.
class Trimble4000Bench : public TestBench
{
public:
    explicit Trimble4000Bench(const SimulationOptions &options = simulation())
        : TestBench("trimble4000", options)
    {}

    static SimulationOptions withVersion(const QString &version)
    {
        SimulationOptions options = simulation();
        options.firmware = version;
        return options;
    }

    Trimble4000::Simulated4000 &receiver()
    {
        return static_cast<Trimble4000::Simulated4000 &>(bench().receiver());
    }
    Outcome::Kind tell(const auto &command) { return send(*encode(command)).kind; }
    bool accepts(const auto &command) { return tell(command) == Outcome::Kind::Answered; }
    bool refuses(const auto &command) { return tell(command) == Outcome::Kind::Refused; }
    template <class Report>
    Report ask(auto query)
    {
        return firstOf<Report>(send(*encode(query)).replies);
    }
    bool reaches(Trimble4000::SurveyState wanted, Duration limit = std::chrono::seconds(20))
    {
        return runUntil([&] { return receiver().survey().state() == wanted; }, limit);
    }
};

} // namespace Binnacle::Test
