#include "core/link/link.h"

#include "core/link/filelink.h"
#include "core/link/seriallink.h"
#include "core/link/simulatorlink.h"
#include "core/link/tcplink.h"
#include "core/protocols/families.h"

namespace Binnacle {

std::unique_ptr<Link> createLink(const Source &source, const LineSettings &line)
{
    switch (source.kind) {
    case Source::Kind::Serial:
        return std::make_unique<SerialLink>(source.location, line);
    case Source::Kind::Tcp:
        return std::make_unique<TcpLink>(source);
    case Source::Kind::Simulator:
        return std::make_unique<SimulatorLink>(
            findSimulatedModel(source.location)->create(source.simulation));
    default:
        return std::make_unique<FileLink>(source);
    }
}

} // namespace Binnacle
