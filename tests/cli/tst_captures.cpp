#include "core/protocols/registry.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"

#include <QDateTime>
#include <QDirIterator>

// The output of real receivers, against the fixes on which other decoders agree.
namespace Binnacle::Test {

namespace {

struct Table
{
    explicit Table(const QByteArray &csv)
    {
        for (const QString &line :
             QString::fromUtf8(csv).remove('\r').split('\n', Qt::SkipEmptyParts))
            rows << line.split(',');
        header = rows.isEmpty() ? QStringList() : rows.takeFirst();
    }
    QString cell(const QStringList &row, const char *column) const
    {
        return row.value(header.indexOf(column));
    }
    qint64 time(const QStringList &row) const
    {
        return QDateTime::fromString(cell(row, "time"), Qt::ISODateWithMs).toMSecsSinceEpoch();
    }

    QStringList header;
    QList<QStringList> rows;
};

} // namespace

class CapturesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        NEED_SHARED("captures");
        NEED_SHARED("more-captures");
    }
    void exportsTheExpectedFixes_data();
    void exportsTheExpectedFixes();
    void isTakenForItsOwnProtocolOnly_data() { exportsTheExpectedFixes_data(); }
    void isTakenForItsOwnProtocolOnly();
    void findsNoReceiverInOtherFiles();
};

void CapturesTest::exportsTheExpectedFixes_data()
{
    QTest::addColumn<QString>("capture");
    QStringList folders{"captures"};
    for (const QString &protocol : registry().names())
        folders << "more-captures/" + protocol;
    for (const QString &folder : std::as_const(folders)) {
        for (QDirIterator file(sharedPath(folder), {"*.expected.csv"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString capture = file.next().remove(".expected.csv");
            QTest::newRow(qPrintable(QFileInfo(capture).fileName())) << capture;
        }
    }
}

void CapturesTest::exportsTheExpectedFixes()
{
    QFETCH(const QString, capture);
    const Table expected(readFile(capture + ".expected.csv"));
    QVERIFY(!expected.rows.isEmpty());
    const Finished run = runCli(
        {"export", capture, "--format", "csv", "--date", expected.rows.first().first().left(10)});
    QCOMPARE(run.exitCode, 0);
    const Table got(run.out);

    QStringList times;
    for (const QStringList &row : got.rows) {
        times << got.cell(row, "time");
        for (const char *column : {"latitude", "longitude"})
            QVERIFY2(std::abs(got.cell(row, column).toDouble()
                              - expected.cell(expected.rows.first(), column).toDouble())
                         < 0.5,
                     qPrintable(row.join(',')));
    }
    times.removeAll(QString());
    QCOMPARE(times.removeDuplicates(), 0);

    for (const QStringList &want : expected.rows) {
        const auto found = std::ranges::find_if(got.rows, [&](const QStringList &row) {
            return std::abs(got.time(row) - expected.time(want)) <= 2;
        });
        QVERIFY2(found != got.rows.end(), qPrintable(want.first()));
        for (const auto &[column, tolerance] : {std::pair("latitude", 1e-6),
                                                {"longitude", 1e-6},
                                                {"height_msl", 0.02},
                                                {"height_ellipsoid", 0.02}}) {
            const QString value = got.cell(*found, column);
            const bool isRight =
                !value.isEmpty()
                && std::abs(value.toDouble() - expected.cell(want, column).toDouble()) <= tolerance;
            QVERIFY2(isRight || expected.cell(want, column).isEmpty(),
                     qPrintable(want.join(',') + " / " + found->join(',')));
        }
    }
}

void CapturesTest::isTakenForItsOwnProtocolOnly()
{
    QFETCH(const QString, capture);
    const QString protocol = QFileInfo(capture).dir().dirName();
    QCOMPARE(runCli({"detect", capture}).json()["protocol"].toString(), protocol);
    for (const QJsonObject &packet : runCli({"decode", capture}).jsonLines()) {
        // A maker's own sentences belong to its family.
        if (packet["status"] == "ok" && !packet["hex"].toString().startsWith("24"))
            QCOMPARE(packet["protocol"].toString(), protocol);
    }
}

void CapturesTest::findsNoReceiverInOtherFiles()
{
    for (const char *file :
         {"almanac/week862.yuma", "rtcm2/testglo.rtcm2", "trimble4000/07590920.05o"}) {
        const Finished run = runCli({"detect", sharedPath("captures/") + file});
        QCOMPARE(run.exitCode, 1);
        QVERIFY2(run.err.contains("no receiver data"), qPrintable(run.err));
    }
}

BINNACLE_TEST(CapturesTest)

} // namespace Binnacle::Test

#include "tst_captures.moc"
