#pragma once

#include "core/session/clockfeed.h"
#include "core/session/session.h"

namespace Binnacle {

// Runs a ClockFeed on a session's thread, until it is stopped or another source is opened.
class ClockRemote
{
public:
    explicit ClockRemote(Session &session)
        : m_session(session)
    {}

    std::optional<Error> start(const ClockOptions &options, QObject *context,
                               Session::Callback<ClockStatus> changed);
    void stop();

private:
    Session &m_session;
};

} // namespace Binnacle
