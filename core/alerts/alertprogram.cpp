#include "core/alerts/alertprogram.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QStandardPaths>

#ifdef Q_OS_UNIX
#include <csignal>
#include <unistd.h>
#endif

namespace Binnacle {

Result<QString> AlertProgram::find(const QString &name)
{
    const QFileInfo file(name.contains(u'/') ? name : QStandardPaths::findExecutable(name));
    if (file.isFile() && file.isExecutable())
        return file.absoluteFilePath();
    if (file.exists())
        return Error{Tr::tr("%1 is not an executable file").arg(name)};
    return Error{Tr::tr("there is no program “%1”; give its path, with no arguments").arg(name)};
}

AlertProgram::AlertProgram(const QString &path, QString source, Duration timeout)
    : m_source(std::move(source))
{
    m_process.setProgram(path);
    m_process.setStandardInputFile(QProcess::nullDevice());
    m_process.setProcessChannelMode(QProcess::ForwardedChannels);
#ifdef Q_OS_UNIX
    // A session of its own, so that what it has started can be ended with it.
    m_process.setChildProcessModifier([] {
        ::setsid();
        ::dup2(STDERR_FILENO, STDOUT_FILENO);
    });
#else
    m_process.setStandardOutputFile(QProcess::nullDevice());
#endif
    m_timeout.setSingleShot(true);
    m_timeout.setInterval(timeout);
    connect(&m_timeout, &QTimer::timeout, this, &AlertProgram::kill);
    connect(&m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            finishRun(Tr::tr("it did not start: %1").arg(m_process.errorString()));
    });
    connect(&m_process, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        if (status == QProcess::NormalExit)
            finishRun(code == 0 ? QString() : Tr::tr("its exit status was %1").arg(code));
        else if (m_wasKilled)
            finishRun(Tr::tr("it took too long, and was ended"));
        else
            finishRun(Tr::tr("it crashed"));
    });
}

AlertProgram::~AlertProgram()
{
    disconnect();
    cancel();
    m_process.disconnect(this);
}

void AlertProgram::run(const Alert &alert)
{
    if (m_waiting.size() == MostWaiting)
        reportFailure(m_waiting.dequeue(), Tr::tr("too many alerts were waiting for it"));
    m_waiting.enqueue(alert);
    startNext();
}

void AlertProgram::startNext()
{
    if (m_running)
        return;
    if (m_waiting.isEmpty()) {
        Q_EMIT becameIdle();
        return;
    }
    m_running = m_waiting.dequeue();
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const auto &[name, value] : alertVariables(*m_running, m_source))
        environment.insert(name, value);
    m_process.setProcessEnvironment(environment);
    m_wasKilled = false;
    m_timeout.start();
    m_process.start();
}

void AlertProgram::kill()
{
    m_wasKilled = true;
#ifdef Q_OS_UNIX
    if (const auto group = static_cast<pid_t>(m_process.processId()); group > 0)
        ::kill(-group, SIGKILL);
#endif
    m_process.kill();
}

void AlertProgram::cancel()
{
    if (const qsizetype count = std::exchange(m_waiting, {}).size(); count > 0)
        Q_EMIT failed(Tr::tr("%1 was not run for the last alerts: %2")
                          .arg(m_process.program(), QString::number(count)));
    if (m_process.state() != QProcess::NotRunning) {
        kill();
        m_process.waitForFinished(1000);
    }
}

void AlertProgram::finishRun(const QString &problem)
{
    m_timeout.stop();
    if (const std::optional<Alert> alert = std::exchange(m_running, {});
        alert && !problem.isEmpty())
        reportFailure(*alert, problem);
    // A process cannot be started again from within its own signal.
    QTimer::singleShot(0, this, &AlertProgram::startNext);
}

void AlertProgram::reportFailure(const Alert &alert, const QString &problem)
{
    Q_EMIT failed(
        Tr::tr("%1 failed for “%2”: %3").arg(m_process.program(), alert.message(), problem));
}

} // namespace Binnacle
