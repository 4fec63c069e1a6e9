#include "core/compat/replay/stretch.h"
#include "core/compat/replay/tickbacklog.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

// The released means of splitting a log ahead of its interpreters.
class SplitAheadTest : public QObject
{
    Q_OBJECT

    static QByteArray fixAt(const QByteArray &time, const QByteArray &satellites)
    {
        return sentence("GPGGA," + time + ",4807.000,N,01130.000,E,1," + satellites
                        + ",0.9,545.4,M,46.9,M,,");
    }

    // Three fixes, in two pieces that cut through the second. The bytes are only lent.
    static void fill(Stretch &stretch)
    {
        QByteArray bytes = fixAt("120000", "05") + fixAt("120001", "06") + fixAt("120002", "07");
        const qsizetype half = bytes.size() / 2;
        stretch.add({.bytes = QByteArray::fromRawData(bytes.constData(), half)});
        stretch.add({.bytes = bytes.mid(half)});
        bytes.fill('x');
    }

private Q_SLOTS:
    void decoderPlaysPacketsThatWereKept()
    {
        Decoder decoder(nullptr);
        QList<int> used;
        QByteArray frames;
        decoder.setPacketSink([&](const Packet &packet) { frames += toByteArray(packet.frame); });
        decoder.state().setEpochSink(
            [&](const Fix &fix, const auto &) { used << fix.satellitesUsed.value_or(0); });
        TrafficSplitter splitter = decoder.splitter();
        Stretch stretch;
        for (int round = 0; round < 2; ++round) {
            stretch.clear();
            fill(stretch);
            QVERIFY(stretch.split(splitter));
        }
        stretch.forEachPiece([&](const Traffic &traffic, std::span<const Packet> packets) {
            decoder.play(traffic, packets);
        });
        const QByteArray last = fixAt("120003", "08");
        splitter.feed(view(last).first(10), {});
        decoder.setSplitter(splitter);
        decoder.feed(view(last).subspan(10));
        decoder.finish();
        QCOMPARE(used, QList({5, 6, 7, 8}));
        QCOMPARE(frames,
                 fixAt("120000", "05") + fixAt("120001", "06") + fixAt("120002", "07") + last);
    }

    void leavesAHugePieceUnsplit()
    {
        Stretch stretch;
        stretch.add({.bytes = QByteArray(LogReader::LargestPiece + 1, 'x')});
        TrafficSplitter splitter = Decoder(nullptr).splitter();
        QVERIFY(!stretch.split(splitter));
        QVERIFY(!stretch.splitterAtEnd());
    }

    void cursorPlaysAStretchIntoABacklog()
    {
        LogCursor cursor(0, nullptr, QDate());
        TrafficSplitter splitter = cursor.decoder().splitter();
        Stretch stretch;
        fill(stretch);
        QVERIFY(stretch.split(splitter));
        TickBacklog backlog;
        const LogCursor::Watcher watcher{
            .tick = [&](const Tick &tick) { backlog.addTick(tick, std::nullopt); },
            .epoch = [&](const Tick &, const Fix &fix,
                         std::span<const Sighting> sky) { backlog.addEpoch(fix, sky); }};
        cursor.play(stretch, watcher);
        cursor.finish(watcher);
        QCOMPARE(cursor.packets(), 3);

        History history;
        Timeline timeline;
        backlog.moveTo(history, timeline);
        QCOMPARE(timeline.length(), std::chrono::seconds(2));
        QList<double> used;
        for (const Series::Point &point : history.series(Quantity::SatellitesUsed).points())
            used << point.mean();
        QCOMPARE(used, QList({5.0, 6.0, 7.0}));

        for (qsizetype i = 0; i < TickBacklog::MostTicks; ++i) {
            QVERIFY(!backlog.isFull());
            backlog.addTick({}, std::nullopt);
        }
        QVERIFY(backlog.isFull());
    }
};

BINNACLE_TEST(SplitAheadTest)

} // namespace Binnacle::Test

#include "tst_splitahead.moc"
