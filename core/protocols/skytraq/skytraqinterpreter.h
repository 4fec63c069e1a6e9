#pragma once

#include "core/protocols/interpreter.h"
#include "core/protocols/skytraq/skytraqrawfeed.h"

namespace Binnacle::SkyTraq {

class SkyTraqInterpreter final : public CopyableInterpreter<SkyTraqInterpreter>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override;

private:
    void add(const Ack &ack, StateBuilder &state);
    void add(const NavigationState &navigation, StateBuilder &state) const;
    void add(const ChannelStatus &status, StateBuilder &state);

    struct UsedCount
    {
        int issue;
        int satellites;
    };

    RawFeed m_raw;
    // Report AE gives only an index, but command 29 can put any parameters behind it.
    std::shared_ptr<const Datum> m_sentDatum;
    std::shared_ptr<const Datum> m_acceptedDatum;
    std::optional<UsedCount> m_used; // empty until a DE has come
};

} // namespace Binnacle::SkyTraq
