#pragma once

#include "core/session/session.h"

#include <QTimer>

namespace Binnacle {

// What Qt's position and satellite sources have in common: running or not, single requests with
// a timeout, the update interval, and the errors of the session.
class UpdatePacer final : public QObject
{
    Q_OBJECT

public:
    // For a request with no timeout of its own; long enough to find an unknown receiver.
    static constexpr int UsualTimeout = 60000;
    static constexpr int LeastInterval = 20;

    explicit UpdatePacer(Session &session, QObject *parent);

    void start();
    void stop();
    void request(int timeout);
    // Returns the interval that is used. With 0, each update is due at once.
    int setInterval(int interval);
    // There is something new to deliver.
    void offer();
    // The receiver has no fix.
    void noteLoss();

Q_SIGNALS:
    void due();
    void timedOut();
    void failed(); // the source could not be opened
    void closed();

private:
    void deliver();
    void followLink(const SessionUpdate &update);

    QTimer m_request;
    QTimer m_interval;
    LinkStatus::Phase m_phase = LinkStatus::Phase::Opening;
    bool m_isRunning = false;
    bool m_isPending = false;
    bool m_isReceiving = false;
};

} // namespace Binnacle
