#pragma once

#include "widgets/common/monitor.h"

#include <QElapsedTimer>

namespace Binnacle {

class FirstFixTimer;

// Waits for the time to first fix, which the event log measures.
class StartTimer final : public QObject
{
    Q_OBJECT

public:
    explicit StartTimer(Monitor &monitor, QObject *parent = nullptr);

    // Before the restart is sent.
    void start();
    void stop() { m_ticker.stop(); }

Q_SIGNALS:
    void waiting(int seconds);
    void fixed(double seconds);
    // The receiver went on giving fixes as before.
    void neverLost();

private:
    void checkForFix();
    void take(const FirstFixTimer &timer);

    Monitor &m_monitor;
    QElapsedTimer m_elapsed;
    QTimer m_ticker;
    std::optional<int> m_startsBefore;
};

} // namespace Binnacle
