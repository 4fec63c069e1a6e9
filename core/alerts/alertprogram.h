#pragma once

#include "core/alerts/alert.h"

#include <QProcess>
#include <QQueue>
#include <QTimer>

namespace Binnacle {

// Runs a program for each alert, one at a time and in their order, with no shell and no arguments.
// The details are in its environment, and what it prints goes to stderr.
class AlertProgram final : public QObject
{
    Q_OBJECT

public:
    static constexpr int MostWaiting = 1000;
    static constexpr std::chrono::seconds UsualTimeout{30};

    // The full path of a program that is named by a path, or found in PATH.
    static Result<QString> find(const QString &name);

    AlertProgram(const QString &path, QString source, Duration timeout);
    ~AlertProgram() override;
    Q_DISABLE_COPY_MOVE(AlertProgram)

    // Returns at once. If too many wait, the oldest is left out.
    void run(const Alert &alert);
    bool isIdle() const { return !m_running && m_waiting.isEmpty(); }
    // Ends the program, and leaves out those that wait.
    void cancel();

Q_SIGNALS:
    void failed(const QString &problem);
    void becameIdle();

private:
    void startNext();
    void kill();
    void finishRun(const QString &problem);
    void reportFailure(const Alert &alert, const QString &problem);

    QString m_source;
    QProcess m_process;
    QTimer m_timeout;
    QQueue<Alert> m_waiting;
    std::optional<Alert> m_running;
    bool m_wasKilled = false;
};

} // namespace Binnacle
