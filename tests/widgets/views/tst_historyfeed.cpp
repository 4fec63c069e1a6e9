#include "core/session/replayremote.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "widgets/views/historyfeed.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

constexpr int FeedPatience = 60000;

// The height is the number of the second, and there is no fix from 500 to 509.
QByteArray climbingFixes(int from, int end)
{
    QByteArray log;
    for (int second = from; second < end; ++second)
        log += sentence("GPGGA," + QTime(0, 0).addSecs(second).toString("HHmmss").toLatin1()
                        + ",4807.000,N,01130.000,E," + (second / 10 == 50 ? '0' : '1') + ",08,1.0,"
                        + QByteArray::number(second) + ".0,M,47.0,M,,");
    return log;
}

qint64 positionsIn(const History &history)
{
    return history.positions.summary().value_or(PositionSpread::Summary()).count;
}

double heightAt(const History &history, Duration elapsed)
{
    const std::optional<Series::Point> point = history.series(Quantity::HeightMsl).pointAt(elapsed);
    return point ? point->mean() : -1;
}

} // namespace

class HistoryFeedTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void followsTheSelectionAndTheZoom_data()
    {
        QTest::addColumn<bool>("isLive");
        QTest::newRow("a log") << false;
        QTest::newRow("a connection") << true;
    }

    void followsTheSelectionAndTheZoom()
    {
        QFETCH(bool, isLive);
        const QTemporaryDir folder;
        QTcpServer server;
        Monitor monitor;
        HistoryFeed feed(monitor, nullptr);
        feed.addReader();
        QVERIFY(writeFile(folder.filePath("log"), climbingFixes(0, 9000)));
        if (isLive) {
            QVERIFY(server.listen(QHostAddress::LocalHost));
            Source source =
                *Source::parse(QStringLiteral("tcp://127.0.0.1:%1").arg(server.serverPort()));
            source.isListenOnly = true;
            monitor.session().open(source);
            QTRY_VERIFY_WITH_TIMEOUT(server.hasPendingConnections(), FeedPatience);
            server.nextPendingConnection()->write(readFile(folder.filePath("log")));
            QTRY_COMPARE_WITH_TIMEOUT(monitor.status().counts.good, 9000, FeedPatience);
            feed.addReader();
        } else {
            monitor.session().open(*Source::parse(folder.filePath("log")));
        }
        QTRY_VERIFY_WITH_TIMEOUT(feed.history()->axis.length() >= 8998s, FeedPatience);

        // The first selection's figures must never pass for the second's.
        QSet<qint64> countsSeen;
        const auto watch = connect(&feed, &HistoryFeed::changed, this,
                                   [&] { countsSeen << positionsIn(feed.selected()); });
        feed.selectBetween(10s, 19s);
        QThread::msleep(100);
        feed.selectBetween(599s, 505s);
        QVERIFY(feed.selectionProgress());
        QCOMPARE(monitor.selectedTime()->times.from->timeText().left(8), "00:08:25");
        QCOMPARE(feed.events().size(), 1);
        QCOMPARE(feed.events().first().elapsed, 510s);
        QTRY_VERIFY_WITH_TIMEOUT(!feed.selectionProgress(), FeedPatience);
        QCOMPARE(countsSeen, (QSet<qint64>{0, 90}));
        QCOMPARE(feed.problem(), QString());
        disconnect(watch);

        const auto showsSingleEpochs = [&feed] {
            return heightAt(feed.plotted(), 4001s) == 4001
                   && heightAt(feed.plotted(), 4002s) == 4002;
        };
        feed.setZoom(TimeSpan{4000s, 4010s});
        QVERIFY(feed.isZoomPending() && !showsSingleEpochs());
        QVERIFY(heightAt(feed.plotted(), 4001s) > 3990);
        QTRY_VERIFY_WITH_TIMEOUT(!feed.isZoomPending(), FeedPatience);
        QVERIFY(showsSingleEpochs());
        QCOMPARE(positionsIn(feed.selected()), 90);

        monitor.selectTime(std::nullopt);
        QVERIFY(positionsIn(feed.selected()) >= 8989);
        QCOMPARE(feed.events().size(), 3);

        feed.selectBetween(10s, 19s);
        monitor.session().open(*Source::parse(folder.filePath("log")));
        QVERIFY(!feed.zoom() && !feed.selectionProgress());
        QCOMPARE(positionsIn(feed.selected()), 0);
    }

    void findsThePacketsOfATime()
    {
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("log"), climbingFixes(0, 100)));
        Session session;
        session.open(*Source::parse(folder.filePath("log")));
        QTRY_VERIFY_WITH_TIMEOUT(!session.isActive(), FeedPatience);
        ReplayRemote remote(session);
        remote.setQuery({}, TimeSpan{20s, 29s});
        QList<qint64> answers;
        for (const Duration elapsed : {0ms, 25500ms, 90000ms})
            remote.findRow(elapsed, this, [&answers](qint64 row) { answers << row; });
        remote.findPackets(25500ms, this, [&answers](const PacketRange &range) {
            answers << range.first << range.end;
        });
        QTRY_COMPARE_WITH_TIMEOUT(answers.size(), 5, FeedPatience);
        QCOMPARE(answers, (QList<qint64>{0, 5, 9, 25, 26}));
        QTRY_COMPARE_WITH_TIMEOUT(session.replay()->rows, 10, FeedPatience);
    }
};

BINNACLE_TEST(HistoryFeedTest)

} // namespace Binnacle::Test

#include "tst_historyfeed.moc"
