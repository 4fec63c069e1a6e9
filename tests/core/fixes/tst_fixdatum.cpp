#include "core/logs/recording/recap.h"
#include "core/model/almanac.h"
#include "core/protocols/families.h"
#include "tests/core/fixes/fixsupport.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

const QByteArray InJapan = "$GPRMC,120000,A,3540.000,N,13945.000,E,,,201226,,*13\r\n";
const QByteArray DatumQuery = hex("A0A1 0001 2D 2D 0D0A");
const QByteArray Datum207 = hex("A0A1 0003 AE 00CF 61 0D0A");
const QByteArray DatumZero = hex("A0A1 0003 AE 0000 AE 0D0A");
const QByteArray Unshifted = "48.116666667 11.500000000";

Traffic heardAt(int second, const QByteArray &bytes, Traffic::Kind kind = Traffic::Kind::Received)
{
    return {kind, bytes, 1797768000000 + second * 1000LL};
}

QList<Traffic> fixesFrom(int first, int last)
{
    QList<Traffic> log;
    for (int second = first; second <= last; ++second)
        log << heardAt(second, rmcAt(secondAfterNoon(second)));
    return log;
}

} // namespace

// Which datum a fix has.
class FixDatumTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void subtractsTheOffsetsOfDtm();
    void convertsFromANamedDatum();
    void namesADatumThatItCannotConvert();
    void appliesARepeatedNameFromTheStart();
    void waitsForTheAnswer();
    void showsNoWgs84PositionWhileItWaits();
    void saysSoIfTheAnswerNeverComes();
    void waitsAgainAfterASilence();
    void leavesEarlierFixesAloneWhenTheDatumIsChanged();
    void recallsTheAlmanacBehindManyEphemerides();
    void beginsACutWithWhatTheReceiverHasTold();
};

void FixDatumTest::subtractsTheOffsetsOfDtm()
{
    const QByteArray dtm = "$GPDTM,999,,0.195,S,0.195,E,0.0,W84*10\r\n";
    QCOMPARE(placesOf(dtm + InJapan), QByteArrayList{"35.669916667 139.746750000"});
    QCOMPARE(placesOf(rmcAt("115959") + dtm + InJapan + sentence("GPDTM,W84,,0.0,N,0.0,E,0.0,W84")
                      + rmcAt("120001")),
             QByteArrayList({Unshifted, "35.669916667 139.746750000", Unshifted}));
}

void FixDatumTest::convertsFromANamedDatum()
{
    // By cs2cs, from +ellps=bessel +towgs84=-148,507,685.
    for (const QByteArray &name :
         QByteArrayList{"$PGRMM,Tokyo*2F\r\n", sentence("GPDTM,TOY,M,,,,,,W84")}) {
        const LatLon place =
            Wgs84Place::of(decodeAll(name + InJapan).fixes().at(0)).position.value();
        COMPARE_NEAR(place.latitude, 35.66993440, 1e-7);
        COMPARE_NEAR(place.longitude, 139.74678222, 1e-7);
    }
    for (const QByteArray name :
         {"NAD27 CONUS", "NAD83", "Ord Srvy GB", "European 1950", "WGS 72", "Hjorsey 1955"})
        QVERIFY2(decodeAll(sentence("PGRMM," + name) + InJapan).fixes().at(0).datum->parameters,
                 name);
    QVERIFY(!decodeAll(sentence("PGRMM,WGS 84") + InJapan).fixes().at(0).datum);
}

void FixDatumTest::namesADatumThatItCannotConvert()
{
    for (const auto &[name, body] :
         {std::pair("User", "PGRMM,User"), std::pair("Minna", "PGRMM,Minna"),
          std::pair("999", "GPDTM,999,,0.0,N,0.0,E,0.0,W84")}) {
        const auto row = rowsOf(exported("csv", sentence(body) + InJapan)).at(0);
        QCOMPARE(row["latitude"] + row["longitude"], "");
        QCOMPARE(row["receiver_datum"], name);
        QCOMPARE(row["receiver_longitude"], "139.750000000");
        QVERIFY(exported("jsonl", sentence(body) + InJapan).contains(name));
    }
}

void FixDatumTest::appliesARepeatedNameFromTheStart()
{
    const QByteArray name = sentence("PGRMM,Tokyo");
    const QByteArrayList places = placesOf(NoonRmc + name + rmcAt("120002") + name);
    QVERIFY(places.at(0) == places.at(1) && places.at(0) != Unshifted);
}

void FixDatumTest::waitsForTheAnswer()
{
    const QByteArray shifted = placesOf(Datum207 + NoonRmc).at(0);
    QVERIFY(shifted != Unshifted);
    QCOMPARE(placesOf(fixesFrom(0, 0)
                      << heardAt(0, DatumQuery, Traffic::Kind::Sent) << fixesFrom(1, 2)
                      << heardAt(2, Datum207) << fixesFrom(3, 3)),
             QByteArrayList(4, shifted));

    // A plain log does not show the question.
    const QByteArray tokyo =
        tsipFrame("8F15 00A5", -147., 506., 687., 6377397.155, 0.0066743722306);
    QCOMPARE(placesOf(tsipLla(1) + tsipLla(2) + tokyo), placesOf(tokyo + tsipLla(1) + tsipLla(2)));

    for (const char *model : {"skytraq", "tsip"}) {
        TestBench bench(model);
        bench.run(3s);
        QCOMPARE(summaryOf(bench.set({{SettingName::Datum, 165.}})), "confirmed");
        bench.bench().conversation().end({});
        bench.run(1500ms);
        bench.bench().conversation().begin(bench.bench().now());
        bench.forgetTraffic();
        bench.run(8s);
        QVERIFY(bench.epochs().size() > 4);
        for (const DecodedEpoch &epoch : bench.epochs()) {
            if (const std::optional<LatLon> place = Wgs84Place::of(epoch.fix).position)
                QVERIFY2(distance(*place, simulation().position) < 30, model);
        }
    }
}

void FixDatumTest::showsNoWgs84PositionWhileItWaits()
{
    Decoder decoder(nullptr);
    decoder.feed(view(NoonRmc));
    decoder.feedSent(view(DatumQuery), nullptr);
    QVERIFY(decoder.state().snapshot().fix.hasPosition());
    QVERIFY(!Wgs84Place::of(decoder.state().snapshot().fix).position);
    decoder.feed(view(DatumZero));
    QCOMPARE(Wgs84Place::of(decoder.state().snapshot().fix).position.value().longitude, 11.5);
}

void FixDatumTest::saysSoIfTheAnswerNeverComes()
{
    const QList<Traffic> asked = QList{heardAt(0, DatumQuery, Traffic::Kind::Sent)}
                                 << fixesFrom(0, 9);
    const auto datumCells = [](const QList<Traffic> &log) {
        QByteArrayList cells;
        for (const auto &row : rowsOf(exported({findExportFormat("csv")}, log)))
            cells << row["longitude"] + row["receiver_datum"];
        return cells;
    };
    // Any receiver gets that query as a probe, and only a SkyTraq owes an answer.
    QCOMPARE(datumCells(asked), QByteArrayList(10, "11.500000000"));
    const QList<Traffic> owed = QList{heardAt(0, "$SkyTraq,Venus6\r\n")} << asked;
    QCOMPARE(datumCells(owed), QByteArrayList(10, "11.500000000unconfirmed"));
    QVERIFY(exported({findExportFormat("jsonl")}, owed).contains(R"("datum_confirmed":false)"));

    Decoder decoder(nullptr);
    int epochs = 0;
    decoder.state().setEpochSink([&epochs](const Fix &, const auto &) { ++epochs; });
    for (const Traffic &traffic : owed)
        decoder.play(traffic);
    QCOMPARE(epochs, 9);
    QVERIFY(decoder.state().health().find("Datum") != nullptr);
    decoder.feed(view(DatumZero));
    QVERIFY(decoder.state().health().find("Datum") == nullptr);
}

void FixDatumTest::waitsAgainAfterASilence()
{
    const QByteArrayList places =
        placesOf(QList{heardAt(0, Datum207)} << fixesFrom(0, 0) << fixesFrom(9, 10)
                                             << heardAt(10, DatumQuery, Traffic::Kind::Sent)
                                             << heardAt(10, DatumZero));
    QVERIFY(places.at(0) != Unshifted);
    QCOMPARE(places.mid(1), QByteArrayList(2, Unshifted));
}

void FixDatumTest::leavesEarlierFixesAloneWhenTheDatumIsChanged()
{
    const Result<QByteArray> command = commandFrame("skytraq", "29", "datum=207 dx=100");
    QVERIFY2(command, qPrintable(command.error()));
    const QByteArrayList places =
        placesOf(fixesFrom(0, 0) << heardAt(0, *command, Traffic::Kind::Sent)
                                 << heardAt(0, hex("A0A1 0002 83 29 AA 0D0A")) << fixesFrom(1, 1));
    QVERIFY(places.at(0) == Unshifted && places.at(1) != Unshifted);
}

void FixDatumTest::recallsTheAlmanacBehindManyEphemerides()
{
    TestBench bench("tsip");
    bench.run(3s);
    for (int prn = 1; prn <= 3; ++prn)
        bench.send("38", "type=2 prn=" + QString::number(prn));
    const ReceiverState live = bench.state();
    QVERIFY(live.almanac);

    Recap recap;
    recap.add({.bytes = bench.receivedBytes()});
    for (quint8 i = 0; i < 60; ++i)
        recap.add({.bytes = tsipFrame("58 02 06 01 A7", QByteArray(166, 0), i)});
    Decoder decoder(nullptr);
    for (const Traffic &traffic : recap.traffic(std::nullopt))
        decoder.play(traffic);
    decoder.feed(view(tsipLla(43300)));
    const ReceiverState recalled = decoder.state().snapshot();
    QVERIFY(recalled.almanac);
    QCOMPARE(recalled.almanac->orbits.size(), live.almanac->orbits.size());
    QCOMPARE(recalled.identity.firmware, live.identity.firmware);
    QCOMPARE(recalled.fix.time.value().utc.date, QDate(2026, 12, 20));
}

void FixDatumTest::beginsACutWithWhatTheReceiverHasTold()
{
    const Result<TimeRange> range = TimeRange::fromText("12:00:02", "");
    QVERIFY(range);
    QCOMPARE(exported("raw", Datum207 + NoonRmc + rmcAt("120001") + rmcAt("120002"), *range),
             Datum207 + rmcAt("120002"));

    const QByteArray told =
        tsipFrame("45 07 4A 04 15 63 0A 02 06 08 5C")
        + tsipFrame("8F15 00A5", -147., 506., 687., 6377397.155, 0.0066743722306);
    const QByteArray log =
        told + tsipLla(43218) + tsipTime(43218.5) + tsipLla(43219) + tsipLla(43220);
    const Decoded cut = decodeAll(exported("raw", log, *range));
    QCOMPARE(cut.state.identity.firmware, "7.74");
    QCOMPARE(cut.fixes().size(), 1U);
    QCOMPARE(cut.fixes().at(0).datum->index, 165);
    QCOMPARE(cut.fixes().at(0).time.value().utc.toIso(), "2026-12-20T12:00:02.000Z");
}

BINNACLE_TEST(FixDatumTest)

} // namespace Binnacle::Test

#include "tst_fixdatum.moc"
