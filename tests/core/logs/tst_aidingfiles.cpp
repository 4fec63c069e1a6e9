#include "core/logs/aidingfile.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace Binnacle::Test {

class AidingFilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void opensVersionOne();
    void refusesStaleForeignOrDamagedData();
    void goesFromOneReceiverToTheNext_data();
    void goesFromOneReceiverToTheNext();
};

namespace {

AidingFile sampleAiding()
{
    return *AidingFile::load(projectPath("tests/samples/aiding-1.json"));
}

const Identity SampleJupiter{.family = "zodiac", .firmware = "02.30", .firmwareDate = "07/18/02"};

} // namespace

void AidingFilesTest::opensVersionOne()
{
    const AidingFile file = sampleAiding();
    const Result<QList<QByteArray>> commands =
        file.commandsFor(*findFamily("zodiac"), SampleJupiter, file.saved.addDays(1));
    QVERIFY2(commands, qPrintable(commands.error()));
    // 1310 has the words of 1110 from the issue number on.
    QCOMPARE(commands->size(), 1);
    QCOMPARE(commands->first().mid(2, 2), QByteArray::fromHex("1E05"));
    QCOMPARE(commands->first().mid(12, 26), file.frames.first().mid(16, 26));
}

void AidingFilesTest::refusesStaleForeignOrDamagedData()
{
    AidingFile file = sampleAiding();
    const Family &zodiac = *findFamily("zodiac");
    QVERIFY(file.commandsFor(zodiac, SampleJupiter, file.saved.addYears(40))
                .error()
                .startsWith("this aiding data has expired"));
    QVERIFY(file.commandsFor(zodiac, SampleJupiter, file.saved.addDays(-1))
                .error()
                .contains("in the future"));
    QVERIFY(file.commandsFor(zodiac, {.firmware = "01.80"}, file.saved)
                .error()
                .contains("only for the receiver that it came from"));
    QVERIFY(file.commandsFor(*findFamily("tsip"), {}, file.saved)
                .error()
                .startsWith("this aiding data is from a Zodiac / Jupiter receiver"));
    file.frames.first()[20] = 'x';
    QCOMPARE(file.commandsFor(zodiac, SampleJupiter, file.saved).error(),
             "packet 1 of this aiding data is damaged");
    QVERIFY(AidingFile::load(projectPath("tests/samples/profile-1.json"))
                .error()
                .contains("is not an aiding file"));
}

void AidingFilesTest::goesFromOneReceiverToTheNext_data()
{
    QTest::addColumn<QString>("model");
    for (const char *model : {"jupiter", "skytraq", "tsip"})
        QTest::newRow(model) << model;
}

void AidingFilesTest::goesFromOneReceiverToTheNext()
{
    QFETCH(const QString, model);
    const QTemporaryDir folder;
    const QString path = folder.filePath("aiding.json");
    const Finished saved = runCli({"aiding", "sim:" + model, "save", path, "--baud", "19200"});
    QVERIFY2(saved.exitCode == 0, qPrintable(saved.err));
    const Finished restored = runCli(
        {"aiding", "sim:" + model, "restore", path, "--baud", "19200", "--force", "--cold-start"});
    QVERIFY2(restored.exitCode == 0, qPrintable(restored.err));
}

BINNACLE_TEST(AidingFilesTest)

} // namespace Binnacle::Test

#include "tst_aidingfiles.moc"
