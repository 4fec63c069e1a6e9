#include "core/base/controlcharacters.h"
#include "core/logs/packetcomparison.h"
#include "core/logs/packetsummary.h"
#include "core/logs/packettext.h"
#include "core/logs/specimen.h"
#include "core/protocols/families.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

#include <QRegularExpression>

namespace Binnacle::Test {

namespace {

StoredPacket onlyPacketOf(const QByteArray &frame)
{
    return decodeAll(frame).packets.at(0);
}

QStringList decodedLines(const QByteArray &bytes, const QStringList &options)
{
    QStringList lines = QString::fromUtf8(runCli(QStringList{"decode", "-"} + options, bytes).out)
                            .split(u'\n', Qt::SkipEmptyParts);
    for (QString &line : lines)
        line = line.simplified();
    return lines;
}

const QByteArray FixWithHdop1 =
    sentence("GPGGA,120000,4807.000,N,01130.000,W,1,08,1.0,500.0,M,47.0,M,,");
const QByteArray FixWithHdop3 =
    sentence("GPGGA,120001,4807.000,N,01130.000,W,1,08,3.0,500.0,M,47.0,M,,");
const QByteArray TwoInView = sentence("GPGSV,1,1,02,07,40,083,45,09,10,200,");

} // namespace

class ReadablePacketsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sumsUp_data()
    {
        QTest::addColumn<QByteArray>("frame");
        QTest::addColumn<QString>("summary");
        const auto add = [](const char *name, const QByteArray &frame, const char *summary) {
            QTest::newRow(name) << frame << summary;
        };
        add("a fix", FixWithHdop1,
            "quality: autonomous, 48.116667° N, 11.500000° W, height msl 500 m, time 12:00:00, "
            "satellites used 8, hdop 1, geoid separation 47 m");
        add("a list", TwoInView, "2 satellites, sentences 1, sentence 1, in view 2");
        add("empty places", sentence("GPGSA,A,3,07,,,,,,,,,,,,2.0,1.0,1.7"),
            "dimensions: 3D, 1 satellite, pdop 2, hdop 1, selection: automatic, vdop 1.7");
        add("a date", sentence("GPZDA,120001,20,12,2026,,"), "time 12:00:01, date 2026-12-20");
        add("text", sentence("GPTXT,01,01,02,<b>open</b>"),
            "text “<b>open</b>”, sentences 1, sentence 1, kind 2");
        add("no sequence number", hex("FF81 6F04 0400 0000 8E79 4200 0000 0100 0C00 B1FF"),
            "prn 0, data id: elevation mask");
        add("damage", "$GPZDA,120001,20,12,2026,,*4e\r\n",
            "Damaged: wrong checksum (4E, should be 4D)");
        add("unknown", sentence("PXYZ,1,2"), "“$PXYZ,1,2*08”");
        add("noise", hex("0001 0203"), "00 01 02 03");
    }

    void sumsUp()
    {
        QFETCH(const QByteArray, frame);
        QTEST(summaryOf(onlyPacketOf(frame)), "summary");
    }

    void sumsUpEveryMessageInOneLine()
    {
        for (const MessageType &type : catalogFor(nullptr).types()) {
            const FieldNode tree = fieldsOf(*specimenOf(type));
            const bool hasNumber = std::ranges::any_of(leavesOf(tree), [](const FieldLeaf &leaf) {
                return std::isfinite(leaf.node->number);
            });
            const QString summary = summaryOf(tree);
            const QByteArray shown = type.info->id + (": " + summary.toUtf8());
            QVERIFY2(!hasNumber || !summary.isEmpty(), shown);
            QVERIFY2(summary.size() < 400 && !summary.contains(u'_'), shown);
            QVERIFY2(std::ranges::none_of(summary, isControlCharacter), shown);
        }
    }

    void countsNoEmptyChannel()
    {
        const QByteArray channels = "PRWIZCH,07,7,09,7" + QByteArray(",00,0").repeated(10);
        QCOMPARE(summaryOf(onlyPacketOf(sentence(channels))), "2 channels");
    }

    void findsFieldsWithinARepeat()
    {
        const QStringList paths{"satellites.1.azimuth", "satellites.N.cno", "hdop"};
        QCOMPARE(fieldValues(onlyPacketOf(TwoInView), paths, ValueForm::Shown),
                 QStringList({"200 °", "45 – dB-Hz", ""}));
        QCOMPARE(fieldValues(onlyPacketOf(TwoInView), paths, ValueForm::Plain),
                 QStringList({"200", "45 –", ""}));
    }

    void comparesListsOfDifferentLength()
    {
        const StoredPacket one = onlyPacketOf(sentence("GPGSV,1,1,02,07,41,083,45"));
        QStringList changes;
        for (const ComparedField &field : compareFields(onlyPacketOf(TwoInView), one)) {
            if (field.differs)
                changes << changeText(field);
        }
        QCOMPARE(changes.join(u"; "),
                 "count: 2 → 1; satellites.0.elevation: 40 ° → 41 °; satellites.1.number: 9 → ∅; "
                 "satellites.1.elevation: 10 ° → ∅; satellites.1.azimuth: 200 ° → ∅; "
                 "satellites.1.cno: – → ∅");
        QCOMPARE(differingBytes("abcd", "aXc"), QList({1, 3}));
    }

    void marksChangesSinceAPacketThatTheFilterHides()
    {
        const QStringList lines =
            decodedLines(FixWithHdop1 + TwoInView + FixWithHdop3,
                         {"--filter", "gga hdop>2", "--field", "hdop", "--changes"});
        QCOMPARE(lines.size(), 3);
        QVERIFY(lines[0].startsWith("109 < GGA [hdop 3] Fix data – quality: autonomous, "));
        QCOMPARE(lines.mid(1), QStringList({"time: 12:00:00.000 → 12:00:01.000", "hdop: 1 → 3"}));
    }

    void filtersJsonLinesToo()
    {
        const Finished run = runCli({"decode", "-", "--filter", "gsv"}, FixWithHdop1 + TwoInView);
        QCOMPARE(run.jsonLines().size(), 1);
        QCOMPARE(run.json()["offset"].toInt(), FixWithHdop1.size());
    }

    void saysWhatIsWrongWithACall()
    {
        const auto failure = [](const QStringList &options) {
            const Finished run = runCli(QStringList{"decode", "-"} + options, FixWithHdop1);
            return QString::number(run.exitCode) + u' ' + run.err;
        };
        const auto matches = [](const QString &text, const char *pattern) {
            return text.contains(QRegularExpression(pattern));
        };
        QVERIFY(matches(failure({"--filter", "hdop>x"}), "^2 .*“x” is not a number"));
        QVERIFY(matches(failure({"--compare", "0"}), "^2 .*two packets"));
        QVERIFY(matches(failure({"--compare", "0,0", "--summary"}), "^2 .*goes with none"));
        QVERIFY(matches(failure({"--compare", "0,5"}), "(?s)^1 .*no packet begins at offset 5"));
        QVERIFY(matches(failure({"--field", "hdopp"}), "^0 .*“hdopp”"));
        QVERIFY(matches(failure(QStringList(9, "--field=hdop")), "^2 .*8 times at most"));
    }

    void debugsAProtocol()
    {
        const SimulatorProcess receiver({"zodiac", "--tcp", "0"});
        const Finished live = runCli({"decode", receiver.source(), "--duration", "5", "--filter",
                                      "1000", "--field", "utc_seconds", "--changes"});
        QCOMPARE(live.exitCode, 0);
        const QString text = QString::fromUtf8(live.out);
        QList<QRegularExpressionMatch> rows;
        const QRegularExpression row(R"((?m)^ *\d+ < (\S+) +\[utc_seconds (\d+)\] (.*)$)");
        for (const QRegularExpressionMatch &match : row.globalMatch(text))
            rows << match;
        QVERIFY2(rows.size() >= 2 && rows.size() == text.count(" < "), live.out);
        QCOMPARE(rows[1].captured(1), "1000");
        QVERIFY(rows[1].captured(3).startsWith("Geodetic position status – "));
        QVERIFY(rows[1].captured(3).contains("° N, 11.5"));
        QVERIFY(text.contains(QStringLiteral(" utc_seconds: %1 → %2\n")
                                  .arg(rows[0].captured(2), rows[1].captured(2))));

        // A setting's report from before and after a command, and what differs between the two.
        const auto settings = [&receiver] {
            const QJsonObject reply =
                runCli({"send", receiver.source(), "1012"}).jsonLines().value(1);
            return QByteArray::fromHex(reply["hex"].toString().toLatin1());
        };
        const QByteArray before = settings();
        const Finished sent = runCli({"send", receiver.source(), "1212", "elevation_mask=15"});
        QCOMPARE(sent.json()["id"].toString(), "ACK");
        const QStringList differences =
            decodedLines(before + settings(), {"--compare", "0," + QString::number(before.size())});
        QVERIFY(differences.value(0).startsWith("A 0 < 1012 User settings – "));
        QVERIFY2(differences.contains("elevation_mask: 4.985 ° → 15.011 °"),
                 qPrintable(differences.join(u'\n')));
        // 87 and 262 milliradians.
        QCOMPARE(differences.filter(QRegularExpression("^byte 2[23]")),
                 QStringList({"byte 22: 57 → 06", "byte 23: 00 → 01"}));
    }
};

BINNACLE_TEST(ReadablePacketsTest)

} // namespace Binnacle::Test

#include "tst_readablepackets.moc"
