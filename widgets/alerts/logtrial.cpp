#include "widgets/alerts/logtrial.h"

#include "core/alerts/logalerts.h"

namespace Binnacle {

LogTrial::LogTrial(const Source &log, const AlertRules &rules, QObject *parent)
    : QObject(parent)
    , m_thread(QThread::create([this, log, rules] { read(log, rules); }))
{
    connect(m_thread.get(), &QThread::finished, this, &LogTrial::finished);
    m_thread->start();
}

LogTrial::~LogTrial()
{
    m_thread->requestInterruption();
    m_thread->wait();
}

void LogTrial::read(const Source &log, const AlertRules &rules)
{
    QList<AlertCenter::Entry> &entries = m_outcome.entries;
    // Ids count from 1.
    AlertEngine engine(rules, [&](const Alert &alert) {
        m_outcome.count = std::max(m_outcome.count, alert.id);
        if (alert.id <= entries.size())
            entries[alert.id - 1].alert = alert;
        else if (entries.size() < AlertCenter::MostEntries)
            entries << AlertCenter::Entry{alert, log.toString()};
    });
    LogAlerts feeder(engine);
    m_outcome.problem = playStoredLog(log, feeder.reader(), [](double) {
                            return !QThread::currentThread()->isInterruptionRequested();
                        }).error();
    m_outcome.unreported = engine.unreportedLimits();
}

} // namespace Binnacle
