#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/widgetsupport.h"
#include "widgets/common/textcache.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetlist.h"
#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"

#include <QPainter>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QTableView>
#include <QTcpServer>
#include <QTcpSocket>

#include <random>

namespace Binnacle::Test {

namespace {

// A window that listens to a socket which the test writes to.
class FedWindow
{
public:
    FedWindow()
    {
        m_server.listen(QHostAddress::LocalHost);
        Source source =
            *Source::parse(QStringLiteral("tcp://127.0.0.1:%1").arg(m_server.serverPort()));
        source.isListenOnly = true;
        window.show();
        window.open(source);
        if (!QTest::qWaitForWindowExposed(&window, Patiently)
            || !QTest::qWaitFor([this] { return m_server.hasPendingConnections(); }, Patiently))
            throw std::runtime_error("no window, or no connection");
        m_line = m_server.nextPendingConnection();
    }

    // Returns when they are painted.
    void feed(const QByteArrayList &bodies)
    {
        for (const QByteArray &body : bodies)
            m_line->write(sentence(body));
        m_packets += bodies.size();
        if (!QTest::qWaitFor([this] { return window.session().status().counts.good == m_packets; },
                             Patiently))
            throw std::runtime_error("packets were lost");
        settle();
    }

    // A change of a label takes a round for each layout above it.
    static void settle()
    {
        for (int round = 0; round < 10; ++round)
            QCoreApplication::processEvents();
    }

    // Whether the screen shows what painting all of the widget anew would.
    bool isCurrent(const QWidget &widget)
    {
        const QRect area(widget.mapTo(&window, QPoint()), widget.size());
        const QImage shown = window.screen()->grabWindow(window.winId()).copy(area).toImage();
        return shown.convertedTo(QImage::Format_RGB32)
               == window.grab().copy(area).toImage().convertedTo(QImage::Format_RGB32);
    }

    MainWindow window;

private:
    QTcpServer m_server;
    QTcpSocket *m_line = nullptr;
    qint64 m_packets = 0;
};

class PaintWatch final : public QObject
{
public:
    explicit PaintWatch(QWidget &widget) { widget.installEventFilter(this); }

    QRegion painted;

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Paint)
            painted += static_cast<QPaintEvent *>(event)->region();
        return false;
    }
};

struct Seen
{
    int elevation = 40;
    int level = 40;
};

QByteArrayList reportsOf(const QList<Seen> &sky)
{
    const auto count = static_cast<int>(sky.size());
    QByteArrayList bodies;
    for (int number = 1; number <= count; ++number) {
        const Seen &seen = sky.at(number - 1);
        bodies << QString::asprintf("GPGSV,%d,%d,%d,%d,%d,%d,%d", count, number, count, number,
                                    seen.elevation, number * 11, seen.level)
                      .toLatin1();
    }
    return bodies;
}

const QByteArray OfNoSatellite = "GPVTG,10.0,T,,M,1.0,N,1.9,K,A";

} // namespace

class RepaintingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void leavesNothingOldOnScreen_data()
    {
        QTest::addColumn<int>("satellites");
        QTest::addColumn<QSize>("mostRoom");
        QTest::newRow("wide bars") << 6 << QSize(700, 400);
        QTest::newRow("narrow bars") << 31 << QSize(700, 400);
        QTest::newRow("rows of bars") << 31 << QSize(400, 400);
        QTest::newRow("no room for bars") << 31 << QSize(260, 180);
    }
    void leavesNothingOldOnScreen()
    {
        QFETCH(const int, satellites);
        QFETCH(const QSize, mostRoom);
        FedWindow fed;
        auto &chart = child<SignalChart>(fed.window);
        chart.setMaximumSize(mostRoom);
        QList<Seen> sky(satellites);
        fed.feed(reportsOf(sky));
        auto &list = child<PacketList>(fed.window);
        std::mt19937 random(7);
        const auto upTo = [&random](int most) {
            return std::uniform_int_distribution(1, most)(random);
        };
        for (int step = 0; step < 40; ++step) {
            for (int count = upTo(3); count > 0; --count)
                sky[upTo(satellites) - 1] = {upTo(6) == 1 ? upTo(90) : 40, upTo(52)};
            QByteArrayList bodies =
                step % 3 == 0 ? QByteArrayList(upTo(4), OfNoSatellite) : reportsOf(sky);
            if (step % 8 == 7)
                bodies << "GPGSA,A,3," + QByteArray::number(upTo(satellites))
                              + ",2,3,,,,,,,,,,2,1,1";
            if (step % 10 == 5)
                QTest::keyClick(&chart, Qt::Key_Right);
            if (step == 30)
                list.choose(list.topRow() + 2);
            if (step == 35)
                list.deselect();
            if (step % 15 == 14)
                list.reveal(list.topRow() - 1);
            fed.feed(bodies);
            QVERIFY2(fed.isCurrent(chart), QByteArray::number(step));
            QVERIFY2(fed.isCurrent(child<SkyPlot>(fed.window)), QByteArray::number(step));
            QVERIFY2(fed.isCurrent(list), QByteArray::number(step));
            if (step % 15 == 14)
                list.deselect();
        }
        QCOMPARE(std::ssize(chart.marks()), satellites);
    }

    void paintsOnlyWhatAPacketChanges()
    {
        FedWindow fed;
        QList<Seen> sky(8);
        fed.feed(QByteArrayList(500, OfNoSatellite));
        fed.feed(reportsOf(sky));
        auto &chart = child<SignalChart>(fed.window);
        const PaintWatch plot(child<SkyPlot>(fed.window));
        const PaintWatch bars(chart);
        const PaintWatch scrollBar(child<QScrollBar>(fed.window, "packetScroll"));
        sky[2].level = 25;
        fed.feed(reportsOf(sky));
        QCOMPARE(plot.painted, QRegion());
        QCOMPARE(scrollBar.painted, QRegion());
        QVERIFY(bars.painted.contains(chart.marks().at(2).area.center().toPoint()));
        QVERIFY(!bars.painted.contains(chart.marks().at(3).area.center().toPoint()));

        const auto &table = child<QTableView>(fed.window, "packetList");
        const PaintWatch rows(*table.viewport());
        fed.feed({OfNoSatellite});
        QCOMPARE(rows.painted.boundingRect().height(), table.rowHeight(0));
    }

    void unmarksTheTrailOfASatelliteThatHasSet()
    {
        Monitor monitor;
        SkyPlot sky(monitor);
        sky.show();
        QVERIFY(QTest::qWaitForWindowExposed(&sky));
        monitor.select(SatelliteId{Constellation::Gps, 7});
        FedWindow::settle();
        const PaintWatch watch(sky);
        monitor.select(std::nullopt);
        FedWindow::settle();
        QVERIFY(!watch.painted.isEmpty());
    }

    void inspectsTheLastOfABurst()
    {
        FedWindow fed;
        for (int level = 30; level < 34; ++level)
            fed.feed(reportsOf({{.level = level}}));
        const auto &inspector = child<PacketInspector>(fed.window);
        QTRY_COMPARE_WITH_TIMEOUT(inspector.packet().value().frame,
                                  sentence(reportsOf({{.level = 33}}).first()), Patiently);
    }

    void keepsCachedTextPlainShortAndFew()
    {
        QImage image(200, 20, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        TextCache texts;
        QVERIFY(texts.widthOf(painter.font(), "<b>a</b>") > 4 * texts.widthOf(painter.font(), "a"));

        const QImage blank = image.copy(0, 0, 100, 20);
        texts.drawElided(painter, {0, 0, 100, 20}, Qt::AlignLeft, QString(50, u'M'));
        QVERIFY(image.copy(0, 0, 100, 20) != blank);
        QCOMPARE(image.copy(100, 0, 100, 20), blank);

        QImage lines(100, 100, QImage::Format_RGB32);
        lines.fill(Qt::white);
        QPainter linePainter(&lines);
        texts.draw(linePainter, {0, 0, 100, 20}, Qt::AlignLeft, "one\ntwo\u2028three");
        QCOMPARE(lines.copy(0, 20, 100, 20), blank);

        for (int number = 0; number < 2 * TextCache::MostTexts; ++number)
            texts.drawCentred(painter, {}, QString::number(number));
        QVERIFY(texts.size() <= TextCache::MostTexts);
    }
};

BINNACLE_TEST(RepaintingTest)

} // namespace Binnacle::Test

#include "tst_repainting.moc"
