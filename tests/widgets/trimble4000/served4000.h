#pragma once

#include "core/link/posix/simulatorpty.h"
#include "core/protocols/trimble4000/simulated4000.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "tests/widgets/widgetsupport.h"

namespace Binnacle::Test {

// A simulated 4000 behind a pty, which a test can look into.
class Served4000
{
public:
    explicit Served4000(const SimulationOptions &options = {})
        : Served4000(std::make_unique<Trimble4000::Simulated4000>(options))
    {}

    Trimble4000::Simulated4000 &receiver() const { return m_receiver; }
    const Trimble4000::SurveyFile &file() const { return m_receiver.survey().files().back(); }
    Source source()
    {
        Source source = *Source::parse(*m_pty.open());
        source.family = &Trimble4000::family();
        source.baud = Trimble4000::FactoryLine.baud;
        source.framing = Trimble4000::FactoryLine.framing();
        return source;
    }

private:
    explicit Served4000(std::unique_ptr<Trimble4000::Simulated4000> receiver)
        : m_receiver(*receiver)
        , m_pty(std::move(receiver))
    {}

    Trimble4000::Simulated4000 &m_receiver;
    SimulatorPty m_pty;
};

} // namespace Binnacle::Test

#define VERIFY_SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, Binnacle::Test::Patiently)
#define COMPARE_SOON(actual, expected)                                                             \
    QTRY_COMPARE_WITH_TIMEOUT(actual, expected, Binnacle::Test::Patiently)
