#include "core/analysis/allandeviation.h"
#include "core/simulator/freeclock.h"
#include "core/simulator/selfsurvey.h"
#include "core/simulator/steeredclock.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <complex>

namespace Binnacle::Test {

namespace {

// No noise, no ageing and a steady room.
constexpr OscillatorModel PerfectOscillator{
    .ageing = 0, .whiteNoise = 0, .flickerNoise = 0, .randomWalk = 0, .dailySwing = 0};
constexpr ReferenceModel PerfectReference{.whiteNoise = 0, .wander = 0, .rateNoise = 0};

void runClock(SteeredClock &clock, int seconds, bool hasReference = true)
{
    for (int i = 0; i < seconds; ++i)
        clock.advance(hasReference);
}

// In ppb, from frequencies in ppb or phases in nanoseconds.
double deviationAt(const AllanDeviation &allan, int tau)
{
    const QList<AllanDeviation::Point> points = allan.points();
    const auto found = std::ranges::find(points, tau, &AllanDeviation::Point::tau);
    return found != points.end() ? found->deviation : 0;
}

// A second-order loop passes the reference's white phase noise below its natural frequency, and
// the oscillator's white frequency noise above it.
double predictedDeviation(const SteeredClockModel &model, const LoopSettings &loop, int tau)
{
    constexpr int Steps = 20000;
    constexpr double Step = 0.5 / Steps;
    double variance = 0;
    for (int i = 0; i < Steps; ++i) {
        const double omega = 2 * std::numbers::pi * (i + 0.5) * Step;
        const std::complex<double> s(0, omega * loop.timeConstant);
        const std::complex<double> stopped = s * s / (s * s + 2 * loop.damping * s + 1.);
        const double density = 2 * std::norm((1. - stopped) * model.reference.whiteNoise)
                               + 2 * std::norm(stopped * model.oscillator.whiteNoise / omega);
        variance += density * 8 * std::pow(std::sin(omega * tau / 2), 4) / (tau * tau) * Step;
    }
    return std::sqrt(variance);
}

} // namespace

class SimulatedClocksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void hasEachNoiseAtItsLevel();
    void followsTheTimeConstantAsTheoryHasIt();
    void steersOutAStepAsItsDampingSays();
    void driftsInHoldoverWithTheAgeing();
    void movesItsVoltageWithAgeAndTemperature();
    void recoversByAJamOrWithinItsLimit();
    void warmsUpBeforeItLocks();
    void runsToItsLimitWithTheWrongGain();
    void takesAVoltageOnlyWithTheLoopOff();
    void placesAFreeClocksPulseOnATick();
    void holdsTheMeanOfItsSurvey();
};

void SimulatedClocksTest::hasEachNoiseAtItsLevel()
{
    const std::array<std::pair<double OscillatorModel::*, double>, 3> slopes{
        {{&OscillatorModel::whiteNoise, -0.5},
         {&OscillatorModel::flickerNoise, 0},
         {&OscillatorModel::randomWalk, 0.5}}};
    for (const auto &[level, slope] : slopes) {
        OscillatorModel model = PerfectOscillator;
        model.*level = 0.01;
        Oscillator oscillator(model, 1);
        AllanDeviation allan;
        for (int i = 0; i < 40000; ++i) {
            oscillator.advance();
            allan.addFrequency(oscillator.frequency());
        }
        for (const int tau : {5, 20, 100})
            COMPARE_NEAR(deviationAt(allan, tau) / (0.01 * std::pow(tau, slope)), 1, 0.12);
    }
}

void SimulatedClocksTest::followsTheTimeConstantAsTheoryHasIt()
{
    SteeredClockModel model{PerfectOscillator, PerfectReference};
    model.oscillator.whiteNoise = 0.01;
    model.reference.whiteNoise = 3;
    std::map<double, double> atTenSeconds;
    for (const double timeConstant : {30., 300.}) {
        const LoopSettings loop{.timeConstant = timeConstant};
        SteeredClock clock(model, loop, 1);
        AllanDeviation allan;
        for (int i = 0; i < 60000; ++i) {
            clock.advance(true);
            allan.addPhase(clock.phase());
        }
        for (const int tau : {10, 100, 1000})
            COMPARE_NEAR(deviationAt(allan, tau) / predictedDeviation(model, loop, tau), 1, 0.12);
        atTenSeconds[timeConstant] = deviationAt(allan, 10);
    }
    QVERIFY(atTenSeconds[30] > 5 * atTenSeconds[300]);
}

void SimulatedClocksTest::steersOutAStepAsItsDampingSays()
{
    // Critically damped, the error goes as (1 - t/T) exp(-t/T).
    SteeredClock clock({PerfectOscillator, PerfectReference}, {.damping = 1}, 1);
    clock.setPulseOffset(-100);
    runClock(clock, 1);
    COMPARE_NEAR(clock.pulseError(), 100, 0.1);
    runClock(clock, 99);
    COMPARE_NEAR(clock.pulseError(), 0, 1);
    runClock(clock, 100);
    COMPARE_NEAR(clock.pulseError(), -100 * std::exp(-2), 0.5);
    runClock(clock, 1500);
    COMPARE_NEAR(clock.phase(), -100, 0.2);
}

void SimulatedClocksTest::driftsInHoldoverWithTheAgeing()
{
    for (const double ageing : {1., -3.}) {
        SteeredClockModel model{PerfectOscillator, PerfectReference};
        model.oscillator.ageing = ageing;
        SteeredClock clock(model, {}, 1);
        runClock(clock, 2000);
        runClock(clock, 1, false);
        const quint32 held = clock.dacValue();
        runClock(clock, 43200, false);
        QCOMPARE(clock.state(), Disciplining::Holdover);
        QCOMPARE(clock.holdoverSeconds(), 43200U);
        QCOMPARE(clock.dacValue(), held);
        // Half the ageing times the square of the time; a fast oscillator's pulse is early.
        COMPARE_NEAR(clock.phase() / (-ageing / 86400 * 43200 * 43200 / 2), 1, 0.04);
    }
}

void SimulatedClocksTest::movesItsVoltageWithAgeAndTemperature()
{
    const SteeredClockModel model;
    SteeredClock clock(model, {}, 1);
    runClock(clock, 6 * 3600);
    QCOMPARE(clock.state(), Disciplining::Locked);
    const double faster =
        model.oscillator.ageing / 4
        + model.oscillator.perDegree * (clock.temperature() - model.oscillator.temperature);
    QVERIFY(faster > 0.08);
    double sum = 0;
    for (int i = 0; i < 600; ++i) {
        clock.advance(true);
        sum += (model.tunedVoltage - clock.voltage()) * model.gain * 100;
    }
    COMPARE_NEAR(sum / 600, faster, 0.04);
}

void SimulatedClocksTest::recoversByAJamOrWithinItsLimit()
{
    for (const double threshold : {300., 0.}) {
        SteeredClock clock({}, {.jamThreshold = threshold, .recoveryLimit = 5}, 1);
        runClock(clock, 10, false);
        clock.setPulseOffset(2000);
        double largestStep = 0;
        int seconds = 0;
        for (; clock.state() != Disciplining::Locked && seconds < 1000; ++seconds) {
            const double before = clock.phase();
            clock.advance(true);
            largestStep = std::max(largestStep, std::abs(clock.phase() - before));
        }
        COMPARE_NEAR(largestStep, threshold > 0 ? 2000 : 5, 0.2);
        COMPARE_NEAR(seconds, threshold > 0 ? 60 : 400, 5);
        COMPARE_NEAR(clock.phase(), 2000, 25);
        QCOMPARE(clock.holdoverSeconds(), 9U);
    }
}

void SimulatedClocksTest::warmsUpBeforeItLocks()
{
    SteeredClock clock({}, {}, 1);
    clock.restart(true);
    clock.advance(true);
    QVERIFY(clock.temperature() < 25 && clock.frequencyError() > 100);
    QList<LoopActivity> steps;
    for (int i = 0; i < 200; ++i) {
        if (!steps.endsWith(clock.activity()))
            steps << clock.activity();
        clock.advance(true);
    }
    using enum LoopActivity;
    QCOMPARE(steps,
             QList({WarmingUp, FrequencyLocking, PlacingPulse, StartingFilter, PhaseLocking}));
    QCOMPARE(clock.state(), Disciplining::Locked);
    COMPARE_NEAR(clock.pulseError(), 0, 10);
    COMPARE_NEAR(clock.voltage(), 0.52, 0.001);

    clock.restart(false);
    runClock(clock, 1000, false);
    QCOMPARE(clock.state(), Disciplining::PowerUp);
}

void SimulatedClocksTest::runsToItsLimitWithTheWrongGain()
{
    SteeredClock clock({}, {.gain = 5, .lowestVoltage = -1, .highestVoltage = 2}, 1);
    runClock(clock, 2000);
    QCOMPARE(clock.state(), Disciplining::Recovery);
    QVERIFY(clock.headroom() < 0.05);
    QVERIFY(clock.voltage() > -1.0001 && clock.voltage() < 2.0001);
}

void SimulatedClocksTest::takesAVoltageOnlyWithTheLoopOff()
{
    SteeredClock clock({}, {}, 1);
    QVERIFY(!clock.setVoltage(0.53));
    clock.setDisciplining(false);
    QVERIFY(clock.setVoltage(0.53));
    runClock(clock, 100);
    COMPARE_NEAR(clock.voltage(), 0.53, 10. / (1 << 20));
    COMPARE_NEAR(clock.frequencyError(), 5, 0.1); // 10 mV at -5 Hz/V, of 10 MHz
    COMPARE_NEAR(clock.pulseError(), 500, 10);
    clock.setDisciplining(true);
    runClock(clock, 70);
    QCOMPARE(clock.state(), Disciplining::Locked);

    clock.setManualHoldover(true);
    runClock(clock, 30);
    QCOMPARE(clock.state(), Disciplining::ManualHoldover);
    clock.setManualHoldover(false);
    runClock(clock, 1);
    QCOMPARE(clock.state(), Disciplining::Recovery);
    QCOMPARE(clock.holdoverSeconds(), 30U);
}

void SimulatedClocksTest::placesAFreeClocksPulseOnATick()
{
    FreeClock clock({.tick = 30}, 1);
    double squares = 0;
    for (int i = 0; i < 3000; ++i) {
        const double before = clock.bias();
        clock.advance(true);
        COMPARE_NEAR(clock.bias() - before, clock.rate(), 5);
        COMPARE_NEAR(clock.pulseError(), clock.sawtooth(), 15);
        QVERIFY(std::abs(clock.sawtooth()) <= 15);
        squares += clock.sawtooth() * clock.sawtooth();
    }
    COMPARE_NEAR(std::sqrt(squares / 3000), 30 / std::sqrt(12), 0.5);
    for (int i = 0; i < 7200; ++i)
        clock.advance(false);
    QVERIFY(std::abs(clock.pulseError()) > 1000);
    QCOMPARE(clock.secondsWithoutReference(), 7200U);
}

void SimulatedClocksTest::holdsTheMeanOfItsSurvey()
{
    SelfSurvey survey;
    QVERIFY(!survey.add({48, 11, 0}) && !survey.position());
    survey.start(4);
    for (const double height : {100., 102., 104.})
        QVERIFY(!survey.add({48, 11, height}));
    QCOMPARE(survey.progress(), 75);
    COMPARE_NEAR(survey.position()->height, 102, 1e-6);
    COMPARE_NEAR(survey.spread(), 2, 1e-6);
    QVERIFY(survey.add({48, 11, 110}) && survey.isHolding());
    QVERIFY(!survey.add({48, 11, 900}));
    COMPARE_NEAR(survey.position()->height, 104, 1e-6);
    QCOMPARE(survey.progress(), 100);
}

BINNACLE_TEST(SimulatedClocksTest)

} // namespace Binnacle::Test

#include "tst_simulatedclocks.moc"
