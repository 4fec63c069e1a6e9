#pragma once

#include "tests/core/export/exportsupport.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"

namespace Binnacle::Test {

// A temporary folder, in which scripts find the programs and keep their preferences.
struct ScriptFolder : QTemporaryDir
{
    QStringList shellArguments(const QString &script) const
    {
        return {"-c",
                R"(cd "$0" || exit 99; PATH=$1:$PATH; unset DISPLAY WAYLAND_DISPLAY; )"
                R"(export XDG_CONFIG_HOME=$0/.config; )"
                    + script,
                path(), programPath({})};
    }
    Finished run(const QString &script, const QByteArray &input = {}) const
    {
        return runProgram("sh", shellArguments(script), input);
    }
    // The script's one command becomes the process.
    void start(QProcess &process, const QString &command) const
    {
        process.start("sh", shellArguments("exec " + command));
    }
    QByteArray read(const QString &name) const { return readFile(filePath(name)); }
    bool write(const QString &name, const QByteArray &bytes) const
    {
        return writeFile(filePath(name), bytes);
    }
    QStringList files() const { return QDir(path()).entryList(QDir::Files | QDir::Hidden); }
};

inline QByteArray logOfFixes(int count)
{
    QByteArray log;
    for (int second = 0; second < count; ++second)
        log += fixAt(QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1());
    return log;
}

} // namespace Binnacle::Test

#define VERIFY_FAILS(call, code, words)                                                            \
    do {                                                                                           \
        const Finished failed = (call);                                                            \
        QVERIFY2(failed.err.contains(words), qPrintable(failed.err));                              \
        QCOMPARE(failed.exitCode, code);                                                           \
    } while (false)

#define VERIFY_SUCCEEDS(call)                                                                      \
    do {                                                                                           \
        const Finished succeeded = (call);                                                         \
        QVERIFY2(succeeded.exitCode == 0, qPrintable(succeeded.err));                              \
    } while (false)
