#include "core/link/portlock.h"

// Elsewhere it is left to QSerialPort and the system to keep a port to one program.
namespace Binnacle {

PortLock::PortLock(QString device, QStringList lockFolders)
    : m_device(std::move(device))
    , m_lockFolders(std::move(lockFolders))
{}

PortLock::~PortLock() = default;

QStringList PortLock::usualLockFolders()
{
    return {};
}

std::optional<Error> PortLock::acquire()
{
    return std::nullopt;
}

void PortLock::release() {}

QString PortLock::otherReader() const
{
    return {};
}

bool PortLock::isPresent() const
{
    return false;
}

} // namespace Binnacle
