#include "core/logs/export/exportjob.h"
#include "core/session/session.h"
#include "tests/core/recording/recordingsupport.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/support/testedfamilies.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

class QuittingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() { addModelRows(modelsOfEachFamily({"jupiter"})); }

    // The port is free again at once, and the receiver is none the worse.
    void duringDetection()
    {
        QFETCH_GLOBAL(const QString, model);
        const SimulatorProcess simulator({model, "--pty"});
        {
            Session session;
            session.open(*Source::parse(simulator.source()));
            QEventLoop loop;
            connect(&session, &Session::updated, &loop, &QEventLoop::quit);
            loop.exec();
            QVERIFY(session.status().isSearching);
        }
        Session session;
        session.open(*Source::parse(simulator.source()));
        QTRY_VERIFY_WITH_TIMEOUT(session.state().fix.hasPosition() || !session.isActive(),
                                 AtLength);
        QCOMPARE(session.status().problem, QString());
    }

    // A log of this size would keep a destructor that reads to the end for an hour.
    void duringIndexing()
    {
        const QTemporaryDir folder;
        QVERIFY(writeEndlessLog(folder.filePath("log")));
        {
            Session session;
            session.open(*Source::parse(folder.filePath("log")));
            QTRY_VERIFY_WITH_TIMEOUT(session.state().fix.hasPosition(), AtLength);
            QVERIFY(session.isActive());
            QString answer;
            session.send("?", this, [&](const Outcome &outcome) { answer = outcome.describe(); });
            QTRY_COMPARE_WITH_TIMEOUT(answer, "commands cannot be sent to a file", AtLength);
        }
        for (const QFileInfo &descriptor : QDir("/proc/self/fd").entryInfoList())
            QVERIFY(descriptor.symLinkTarget() != folder.filePath("log"));
    }

    void duringAnExport()
    {
        const QTemporaryDir folder;
        const QString log = folder.filePath("log");
        const QString track = folder.filePath("track.gpx");
        QVERIFY(writeEndlessLog(log) && writeFile(track, "the last export"));
        {
            ExportJob job(*Source::parse(log), log, {findExportFormat("gpx")}, track);
            job.start();
            QTRY_VERIFY_WITH_TIMEOUT(job.progress() > 0, AtLength);
            QVERIFY(job.isRunning());
        }
        QCOMPARE(readFile(track), "the last export");
        QCOMPARE(filesIn(folder), QStringList({log, track}));
    }

private:
    // The rest of it is a hole, which takes no room.
    static bool writeEndlessLog(const QString &path)
    {
        QFETCH_GLOBAL(const QString, model);
        TestBench bench(model);
        bench.run(10s);
        return writeFile(path, bench.receivedBytes()) && QFile::resize(path, qint64{1} << 39);
    }
};

BINNACLE_TEST(QuittingTest)

} // namespace Binnacle::Test

#include "tst_quitting.moc"
