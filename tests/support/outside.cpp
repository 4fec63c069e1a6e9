#include "tests/support/outside.h"

#include <QEventLoop>
#include <QFile>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QTimer>

namespace Binnacle::Test {

QString sharedPath(const QString &relative)
{
    return projectPath("../shared/" + relative);
}

QString projectPath(const QString &relative)
{
    return BINNACLE_SOURCE_DIR "/" + relative;
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + '/' + name;
}

QString peerPath(const QString &name)
{
    const QString onPath = QStandardPaths::findExecutable(name);
    return onPath.isEmpty() ? QStandardPaths::findExecutable(
               name, {"/usr/sbin", projectPath("build/peers/usr/sbin")})
                            : onPath;
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool writeFile(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size();
}

QList<QJsonObject> Finished::jsonLines() const
{
    QList<QJsonObject> lines;
    for (const QByteArray &line : out.split('\n')) {
        if (!line.isEmpty())
            lines << QJsonDocument::fromJson(line).object();
    }
    return lines;
}

Finished runProgram(const QString &program, const QStringList &arguments, const QByteArray &input)
{
    QProcess process;
    QEventLoop loop;
    QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
    QTimer::singleShot(std::chrono::minutes(2), &loop, &QEventLoop::quit);
    process.start(program, arguments);
    if (!process.waitForStarted())
        return {-1, {}, process.errorString()};
    process.write(input);
    process.closeWriteChannel();
    loop.exec();
    const bool hasExited =
        process.state() == QProcess::NotRunning && process.exitStatus() == QProcess::NormalExit;
    return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

Finished runCli(const QStringList &arguments, const QByteArray &input)
{
    return runProgram(programPath("binnacle-cli"), arguments, input);
}

SimulatorProcess::SimulatorProcess(const QStringList &arguments)
{
    // The duration ends it even if this process dies first.
    m_process.start(programPath("binnacle-cli"),
                    QStringList{"simulate", "--duration", "600"} + arguments);
    while (!m_process.canReadLine() && m_process.waitForReadyRead()) {}
    m_source = QString::fromUtf8(m_process.readLine()).trimmed();
}

SimulatorProcess::~SimulatorProcess()
{
    stop();
}

void SimulatorProcess::stop()
{
    m_process.terminate();
    m_process.waitForFinished();
}

} // namespace Binnacle::Test
