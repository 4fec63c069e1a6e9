#include "core/source/linkstatus.h"

#include "core/base/tr.h"

namespace Binnacle {

QString LinkStatus::title() const
{
    switch (phase) {
    case Phase::Opening:
        return Tr::tr("opening");
    case Phase::Searching:
        return Tr::tr("searching");
    case Phase::Receiving:
        return Tr::tr("receiving");
    case Phase::NoAnswer:
        return Tr::tr("receiving, no answer");
    case Phase::NoData:
        return Tr::tr("no data");
    case Phase::Unreadable:
        return Tr::tr("unreadable");
    case Phase::Lost:
        return Tr::tr("lost");
    case Phase::Finished:
        return Tr::tr("read to the end");
    case Phase::Failed:
        break;
    }
    return Tr::tr("failed");
}

QString LinkStatus::advice() const
{
    switch (phase) {
    case Phase::NoAnswer:
        return isSearching ? QString()
                           : Tr::tr("receiving, no answer to commands; check the wire to the "
                                    "receiver's input, and the parity");
    case Phase::NoData:
        return Tr::tr("no data; check the receiver's power and cable, and that its transmit line "
                      "goes to the port's receive line");
    case Phase::Unreadable:
        return Tr::tr("bytes arrive but form no packets; check the baud rate, the protocol and the "
                      "voltage levels");
    case Phase::Lost:
        return Tr::tr("%1; waiting to reconnect").arg(problem);
    case Phase::Finished:
    case Phase::Failed:
        return problem;
    default:
        return {};
    }
}

} // namespace Binnacle
