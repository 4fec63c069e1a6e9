#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QList>
#include <QProcess>
#include <QTest>

// What tests take from outside their own process: captures, peers and the built programs.
namespace Binnacle::Test {

// A file or folder below ../shared, whether or not it is there.
QString sharedPath(const QString &relative);
// Likewise below the project's own root.
QString projectPath(const QString &relative);
QString programPath(const QString &name);
// Empty if the peer is not installed.
QString peerPath(const QString &name);
QByteArray readFile(const QString &path);
bool writeFile(const QString &path, const QByteArray &bytes);

struct Finished
{
    int exitCode = -1; // also if it crashed or hung
    QByteArray out;
    QString err;

    QList<QJsonObject> jsonLines() const;
    QJsonObject json() const { return jsonLines().value(0); }
};

// Events go on meanwhile, so a simulator in this process keeps running.
Finished runProgram(const QString &program, const QStringList &arguments,
                    const QByteArray &input = {});
Finished runCli(const QStringList &arguments, const QByteArray &input = {});

// `binnacle-cli simulate` for as long as this lives.
class SimulatorProcess
{
public:
    explicit SimulatorProcess(const QStringList &arguments);
    ~SimulatorProcess();
    Q_DISABLE_COPY_MOVE(SimulatorProcess)

    // The device or address that it printed.
    const QString &source() const { return m_source; }
    void stop();

private:
    QProcess m_process;
    QString m_source;
};

} // namespace Binnacle::Test

// CI sets BINNACLE_NO_SKIPS, so that a missing capture or peer fails there.
#define BINNACLE_NEED(condition, what)                                                             \
    do {                                                                                           \
        if (!(condition) && qEnvironmentVariableIsSet("BINNACLE_NO_SKIPS"))                        \
            QFAIL(what " is missing");                                                             \
        if (!(condition))                                                                          \
            QSKIP(what " is missing");                                                             \
    } while (false)

#define NEED_SHARED(relative)                                                                      \
    BINNACLE_NEED(QFile::exists(Binnacle::Test::sharedPath(relative)), "../shared/" relative)
#define NEED_PEER(name) BINNACLE_NEED(!Binnacle::Test::peerPath(name).isEmpty(), name)
