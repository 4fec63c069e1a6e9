#pragma once

#include "widgets/common/monitor.h"

#include <QElapsedTimer>

namespace Binnacle {

// Measures the time to first fix: from a restart until the fix, having gone, is back.
class StartTimer final : public QObject
{
    Q_OBJECT

public:
    explicit StartTimer(Monitor &monitor, QObject *parent = nullptr);

    void start();
    void stop() { m_ticker.stop(); }

Q_SIGNALS:
    void waiting(int seconds);
    void fixed(double seconds);
    // The receiver went on giving fixes as before.
    void neverLost();

private:
    void look();

    Monitor &m_monitor;
    QElapsedTimer m_elapsed;
    QTimer m_ticker;
    qint64 m_lastFixAt = 0;
    bool m_wasLost = false;
};

} // namespace Binnacle
