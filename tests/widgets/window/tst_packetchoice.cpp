#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/packets/newestpacket.h"
#include "widgets/packets/packetinspector.h"
#include "widgets/packets/packetlist.h"
#include "widgets/packets/packetmodel.h"

#include <QLineEdit>
#include <QSettings>

namespace Binnacle::Test {

namespace {

// A window on 600 sentences, a ZDA and a TXT in turn, as a log or from a server.
class ManyPackets
{
public:
    explicit ManyPackets(bool isLive)
    {
        QByteArray bytes;
        for (int i = 0; i < 300; ++i)
            bytes += sentence(QByteArray("GPZDA,12")
                              + QString::asprintf("%02d%02d", i / 60, i % 60).toLatin1()
                              + ",20,12,2026,,")
                     + sentence("GPTXT,01,01,02," + QByteArray::number(i));
        const bool isOpen = isLive ? serve(bytes) : openLog(window, bytes);
        if (!isOpen
            || !QTest::qWaitFor(
                [this] {
                    return window.session().status().counts.good == 600
                           && list().model().rowCount() > 0;
                },
                Patiently))
            throw std::runtime_error("not read");
    }

    PacketList &list() const { return child<PacketList>(window); }
    void filter(const QString &text) const
    {
        child<QLineEdit>(window, "packetFilter").setText(text);
    }
    QByteArray inspected() const
    {
        const std::optional<StoredPacket> &packet = child<PacketInspector>(window).packet();
        return packet ? packet->frame : QByteArray();
    }

    MainWindow window;

private:
    bool serve(const QByteArray &bytes)
    {
        m_server.listen(QHostAddress::LocalHost);
        Source source{Source::Kind::Tcp, "127.0.0.1", m_server.serverPort()};
        source.isListenOnly = true;
        window.show();
        window.open(source);
        return m_server.waitForNewConnection(Patiently)
               && m_server.nextPendingConnection()->write(bytes) == bytes.size();
    }

    QTcpServer m_server;
};

} // namespace

class PacketChoiceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { openPreferences()->clear(); }

    void initTestCase_data()
    {
        QTest::addColumn<bool>("isLive");
        QTest::newRow("live") << true;
        QTest::newRow("replay") << false;
    }

    void keepsTheChosenPacketInView()
    {
        QFETCH_GLOBAL(const bool, isLive);
        const ManyPackets at(isLive);
        at.filter("txt");
        TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 300");
        at.list().choose(100);
        const QByteArray chosen = sentence("GPTXT,01,01,02,100");
        QTRY_COMPARE_WITH_TIMEOUT(at.inspected(), chosen, Patiently);

        // On the way, a filter hides it.
        at.filter("zda");
        QVERIFY(!at.list().chosenRow());
        at.filter({});
        QTRY_COMPARE_WITH_TIMEOUT(at.list().chosenRow(), 201, Patiently);
        QTRY_COMPARE_WITH_TIMEOUT(at.inspected(), chosen, Patiently);
        const PacketModel &shown = at.list().model();
        QVERIFY(shown.topRow() <= 201 && 201 < shown.topRow() + shown.rowCount());
    }

    void showsTheNewestWhenNoneIsChosen()
    {
        QFETCH_GLOBAL(const bool, isLive);
        const ManyPackets at(isLive);
        at.list().choose(3);
        QTRY_COMPARE_WITH_TIMEOUT(at.inspected(), sentence("GPTXT,01,01,02,1"), Patiently);
        QTest::keyClick(&at.list(), Qt::Key_Escape);
        QCOMPARE(at.inspected(), sentence("GPTXT,01,01,02,299"));
    }

    void leavesAMessageThatStopsComing()
    {
        const QByteArray atStart = sentence("GPTXT,01,01,02,a") + sentence("GPGSV,1,1,00");
        const QByteArray ever = sentence("GPZDA,,,,,,") + sentence("GPGSV,1,1,00");
        NewestPacket newest;
        newest.add(decodeAll(atStart.repeated(3)).packets);
        QCOMPARE(newest.packet()->id.toString(), "TXT");
        QVERIFY(newest.add(decodeAll(ever.repeated(3)).packets));
        QCOMPARE(newest.packet()->id.toString(), "GSV");
    }

    void namesAnUnknownField()
    {
        QFETCH_GLOBAL(const bool, isLive);
        const ManyPackets at(isLive);
        for (const char *filter : {"1000 hdopp>2", "gga hdop>2 hdopp<9", "hdopp=1"}) {
            at.filter(filter);
            TRY_SAYS(at.window, "packetFilterResult", "“hdopp”");
        }
        for (const char *filter : {"gga HDOP>2", "gsv satellites.2.elevation>80"}) {
            at.filter(filter);
            TRY_SAYS(at.window, "packetFilterResult", "Matching packets: 0");
        }
    }
};

BINNACLE_TEST(PacketChoiceTest)

} // namespace Binnacle::Test

#include "tst_packetchoice.moc"
