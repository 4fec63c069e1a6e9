#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/tsip1/tsip1portinuse.h"
#include "core/protocols/tsip1/tsip1sky.h"

namespace Binnacle::Tsip1 {

// Only A1-00 has the time, so it opens each epoch, and the reports behind it belong to that.
class Tsip1Interpreter final : public CopyableInterpreter<Tsip1Interpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    // The latest report of a kind, for as long as it can be taken to hold.
    template <class T>
    struct Recent
    {
        std::optional<T> report{};
        int age = 0; // seconds

        // Returns whether that was its end.
        bool growOlder()
        {
            constexpr int Lifetime = 15;
            if (!report || ++age <= Lifetime)
                return false;
            report.reset();
            return true;
        }
    };
    struct OpenEpoch
    {
        quint64 number;
        std::optional<FixKind> kindOfPosition{}; // once A1-11 has come
    };

    void add(const TimeReport &report, StateBuilder &state);
    void add(const PositionReport &report, StateBuilder &state);
    void addOther(const Packet &packet, StateBuilder &state);
    void judge(StateBuilder &state) const;
    bool isOpen(const StateBuilder &state) const
    {
        return m_epoch && m_epoch->number == state.epochNumber();
    }

    SkyCollector m_sky;
    PortInUse m_port;
    Recent<Alarms> m_alarms;
    bool m_isNotTracking = false; // by the last alarms, however old: nothing else can take it back
    Recent<StatusReport> m_status;
    std::optional<TimeReport> m_time;
    std::optional<OpenEpoch> m_epoch;
};

} // namespace Binnacle::Tsip1
