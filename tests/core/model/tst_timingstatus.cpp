#include "core/analysis/history.h"
#include "tests/support/outside.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// An 8F-AC from its mode to its minor alarms, with 2.5 V on the oscillator if it is steered.
TimingStatus statusFrom8fAc(const char *modeToAlarms, bool isSteered)
{
    const QByteArray packet = hex("10 8F AC") + hex(modeToAlarms) + QByteArray(16, '\0')
                              + hex(isSteered ? "40200000" : "00000000") + QByteArray(4, '\0')
                              + hex("3FEAE00000000000 3FC9B00000000000 4080000000000000")
                              + QByteArray(8, '\0') + hex("10 03");
    return decodeAll(packet).state.health.timingStatus().value();
}

} // namespace

class TimingStatusTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void fillsTheOlderReport()
    {
        Health health;
        QVERIFY(!health.timingStatus() && !health.isInHoldover());
        health.reportTiming({.pulseOffset = 1,
                             .oscillatorOffset = 2,
                             .temperature = 3,
                             .controlVoltage = 4,
                             .holdover = 5});
        const TimingReport full = health.timing.value();
        QCOMPARE((QList{full.pulseOffset, full.oscillatorOffset, full.temperature,
                        full.controlVoltage.value(), full.holdover}),
                 (QList<double>{1, 2, 3, 4, 5}));

        health.reportTiming({.sawtooth = -7});
        QCOMPARE(health.timing->number, full.number + 1);
        QVERIFY(std::isnan(health.timing->pulseOffset));
        QCOMPARE(health.timing->holdover, 0);
        QCOMPARE(health.timingStatus()->sawtooth, -7);
        QVERIFY(!health.timingStatus()->pulseOffset);
    }

    void followsAnOlderReportThatIsSetDirectly()
    {
        Health health;
        health.timing = TimingReport{.pulseOffset = 12, .holdover = 30};
        QCOMPARE(health.timingStatus()->pulseOffset, 12);
        QVERIFY(health.isInHoldover());
        health.reportTiming({.pulseOffset = 13});
        QVERIFY(!health.isInHoldover());
        health.timing = TimingReport{health.timing->number + 1, 14};
        QCOMPARE(health.timingStatus()->pulseOffset, 14);
        health.timing.reset();
        QVERIFY(!health.timingStatus());
    }

    void readsTheStatesOfTsip()
    {
        const TimingStatus holding = statusFrom8fAc("07 03 64 0000002A 0000 0080", true);
        QCOMPARE(holding.disciplining, Disciplining::ManualHoldover);
        QCOMPARE(holding.holdover, 42);
        QCOMPARE(holding.controlVoltage, 2.5);
        QCOMPARE(holding.isLeapSecondPending, true);
        QCOMPARE(holding.isPositionHeld, true);
        QVERIFY(!holding.surveyProgress);

        const TimingStatus surveying = statusFrom8fAc("04 00 25 0000002A 0000 0020", true);
        QCOMPARE(surveying.disciplining, Disciplining::Locked);
        QCOMPARE(surveying.holdover, 0);
        QCOMPARE(surveying.surveyProgress, 37);
        QCOMPARE(surveying.isPositionHeld, false);

        const TimingStatus unsteered = statusFrom8fAc("07 00 64 00000000 0000 0000", false);
        QVERIFY(!unsteered.disciplining && !unsteered.holdover && !unsteered.controlVoltage);
        QVERIFY(!unsteered.sawtooth);
    }

    void keepsNoHistoryOfWhatAResolutionLacks()
    {
        NEED_SHARED("captures/tsip/trimble-smtx.log");
        LogCursor cursor(0, nullptr, {});
        History history;
        cursor.play({.bytes = readFile(sharedPath("captures/tsip/trimble-smtx.log"))},
                    history.watcher(cursor));
        QVERIFY(!history.series(Quantity::PulseOffset).points().isEmpty());
        QVERIFY(history.series(Quantity::ControlVoltage).points().isEmpty());
        QVERIFY(history.series(Quantity::Holdover).points().isEmpty());
        const TimingStatus status = cursor.decoder().state().health().timingStatus().value();
        COMPARE_NEAR(status.sawtooth, 0, 16);
    }

    void takesNoAbsentOffsetForZero()
    {
        Health health;
        History history;
        for (int second = 0; second < 20; ++second) {
            health.reportTiming({.pulseOffset = second % 2, .sawtooth = 3});
            Tick tick;
            tick.elapsed = second * 1s;
            history.addTick(tick, health.timing);
        }
        QVERIFY(!history.pulseStability.points().isEmpty());
        QVERIFY(history.oscillatorStability.points().isEmpty());
        QVERIFY(history.series(Quantity::OscillatorOffset).points().isEmpty());
        QVERIFY(history.series(Quantity::Temperature).points().isEmpty());
    }
};

BINNACLE_TEST(TimingStatusTest)

} // namespace Binnacle::Test

#include "tst_timingstatus.moc"
