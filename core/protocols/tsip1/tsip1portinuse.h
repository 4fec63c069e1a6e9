#pragma once

#include "core/protocols/tsip1/tsip1settingpackets.h"
#include "core/wire/packet.h"

namespace Binnacle::Tsip1 {

// A report names its port as A or B. The answer to a command for "this port" shows which that is.
class PortInUse
{
public:
    // Takes every packet, and says whether it is a report of another port's settings.
    bool isOfOtherPort(const Packet &packet)
    {
        if (const OfOnePort *command = addressIn<CommandFor>(packet))
            m_wasThisAsked = command->port == ThisPort;
        const OfOnePort *report = addressIn<ReportOf>(packet);
        if (report == nullptr)
            return false;
        if (m_wasThisAsked && !m_port && report->port != ThisPort)
            m_port = report->port;
        return !is(report->port);
    }
    bool is(int port) const { return port == ThisPort || port == m_port; }
    bool isKnown() const { return m_port.has_value(); }

private:
    template <template <class> class Kind>
    static const OfOnePort *addressIn(const Packet &packet)
    {
        const OfOnePort *address = packet.as<Kind<PortValues>>();
        return address != nullptr ? address : packet.as<Kind<OutputValues>>();
    }

    std::optional<int> m_port;
    bool m_wasThisAsked = true; // a plain log does not show what was asked
};

} // namespace Binnacle::Tsip1
