#include "core/session/clockremote.h"

#include "core/base/tr.h"
#include "core/session/sessionworker.h"

namespace Binnacle {

std::optional<Error> ClockRemote::start(const ClockOptions &options, QObject *context,
                                        Session::Callback<ClockStatus> changed)
{
    const std::optional<Source> &source = m_session.source();
    if (std::optional<Error> error = source ? checkClockSource(*source) : std::nullopt)
        return error;
    if (!m_session.isLive())
        return Error{Tr::tr("no receiver is connected")};
    if (!options.hasOutput())
        return Error{Tr::tr("name chrony's socket or a shared memory unit")};
    m_session.inWorker([options, report = m_session.inOwnThread(context, std::move(changed))](
                           SessionWorker &worker) { worker.startClockFeed(options, report); });
    return std::nullopt;
}

void ClockRemote::stop()
{
    m_session.inWorker(&SessionWorker::stopClockFeed);
}

} // namespace Binnacle
