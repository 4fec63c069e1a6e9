#pragma once

#include "widgets/alerts/alertcenter.h"

namespace Binnacle {

// Runs rules over a stored log, in a thread of its own. Deleting it stops that.
class LogTrial final : public QObject
{
    Q_OBJECT

public:
    struct Outcome
    {
        QList<AlertCenter::Entry> entries; // the first ones
        qint64 count = 0;
        QStringList unreported;
        QString problem;
    };

    LogTrial(const Source &log, const AlertRules &rules, QObject *parent);
    ~LogTrial() override;
    Q_DISABLE_COPY_MOVE(LogTrial)

    // Only once it has finished.
    const Outcome &outcome() const { return m_outcome; }

Q_SIGNALS:
    void finished();

private:
    void read(const Source &log, const AlertRules &rules);

    Outcome m_outcome;
    std::unique_ptr<QThread> m_thread;
};

} // namespace Binnacle
