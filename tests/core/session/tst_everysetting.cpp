#include "core/protocols/families.h"
#include "core/session/offlinedriver.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"

#include <QRegularExpression>

// What has to hold for every setting of every simulated model. Each family's own tests show what
// its settings do.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// A value that the setting allows, and that is near `current` without being it.
SettingValue anotherValue(const SettingInfo &info, const SettingValue &current)
{
    std::vector<SettingValue> candidates;
    if (const double *number = std::get_if<double>(&current);
        number != nullptr && !info.ranges.empty()) {
        const Range range = info.ranges.front();
        const double step = std::max(info.kind == SettingInfo::Kind::Integer
                                         ? 1
                                         : std::min(1., (range.maximum - range.minimum) / 4),
                                     4 * info.tolerance);
        candidates = {*number + step, *number - step, range.minimum, range.maximum};
    }
    for (const Range range : info.ranges)
        candidates.emplace_back(range.minimum);
    const auto next = std::ranges::find(info.choices, current);
    candidates.insert(candidates.end(), next, info.choices.end());
    candidates.insert(candidates.end(), std::make_reverse_iterator(next), info.choices.rend());
    for (const Range range : info.ranges)
        candidates.emplace_back(range.maximum);
    for (const SettingValue &other : std::initializer_list<SettingValue>{
             true, false, "3:10", "1-6,8-32", "6377563.396 299.3249646 375 -111 431", "AB12", "A"})
        candidates.push_back(other);
    return *std::ranges::find_if(candidates, [&](const SettingValue &value) {
        return !info.whyNotAllowed(value) && !info.areSame(value, current);
    });
}

SettingResult readOne(TestBench &bench, const QString &name)
{
    SettingResults results;
    bench.bench().conversation().readSettings(
        {name}, [&results](const SettingResults &given) { results = given; });
    bench.runUntil([&results] { return !results.empty(); }, 5min);
    return results.at(0);
}

} // namespace

class EverySettingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void isPutInPlainWords();
    void isSetAndReadBackAlone_data();
    void isSetAndReadBackAlone();
    void isOnSomeModel();
    void survivesAsAProfile_data();
    void survivesAsAProfile();
    void hasCommandsWithoutAReceiver();
    void noFaultLeavesTheReceiverOutOfReach_data();
    void noFaultLeavesTheReceiverOutOfReach();
    void hasActionsThatWork_data() { survivesAsAProfile_data(); }
    void hasActionsThatWork();
};

void EverySettingTest::isPutInPlainWords()
{
    static const QRegularExpression plain("^[a-z][a-z0-9]*(-[a-z0-9]+)*$");
    for (const Family *family : families()) {
        QStringList names;
        for (const SettingInfo &info : family->settings) {
            const QByteArray which = (family->name + ' ' + info.name).toUtf8();
            names << info.name;
            QVERIFY2(plain.match(info.name).hasMatch(), which);
            QVERIFY2(!info.title.isEmpty() && info.title.size() <= 44 && !info.group.isEmpty()
                         && info.explanation.endsWith('.'),
                     which);
            QVERIFY2(info.choiceTitles.isEmpty()
                         || info.choiceTitles.size() == std::ssize(info.choices),
                     which);
            const Result<SettingValue> again = info.parse(settingToText(info.factoryValue));
            QVERIFY2(again && info.areSame(*again, info.factoryValue), which);
        }
        QCOMPARE(names.removeDuplicates(), 0);
    }
}

void EverySettingTest::isSetAndReadBackAlone_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<QString>("name");
    for (const QString &model : simulatedModelNames()) {
        for (const SettingInfo &info : familyOfModel(model)->settings)
            QTest::addRow("%s %s", qPrintable(model), qPrintable(info.name)) << model << info.name;
    }
}

void EverySettingTest::isSetAndReadBackAlone()
{
    QFETCH(const QString, model);
    QFETCH(const QString, name);
    const SettingInfo &info = *findSetting(familyOfModel(model)->settings, name);
    TestBench bench(model);
    bench.run(4s);
    Settings expected = bench.get();
    const SettingResult before = readOne(bench, name);
    const SettingValue wanted = anotherValue(info, before.value.value_or(info.factoryValue));
    const SettingResults results = bench.set({{name, wanted}});
    const QString summary = summaryOf(results);
    if (before.kind == SettingResult::Kind::Unavailable
        || summary.contains("without confirmation")) {
        QVERIFY2(!results.at(0).isSuccess(), qPrintable(summary));
        QCOMPARE(bench.get(), expected);
        return;
    }
    QCOMPARE(summary, info.canBeRead ? "confirmed" : "unconfirmed (sent, not confirmed)");
    bench.run(3s);
    QCOMPARE(bench.status().title(), "receiving");

    // Commands carry several settings at once, and must leave the others as they were.
    const bool isEntangled = info.page == SettingPage::Datum || name == SettingName::Output;
    for (const Setting &setting : bench.get()) {
        const SettingValue *old =
            setting.name == name ? &wanted : (isEntangled ? nullptr : expected.find(setting.name));
        QVERIFY2(old == nullptr
                     || findSetting(familyOfModel(model)->settings, setting.name)
                            ->areSame(*old, setting.value),
                 qPrintable(setting.name));
    }
}

void EverySettingTest::isOnSomeModel()
{
    for (const Family *family : families()) {
        QStringList untried = factorySettings(*family).names();
        for (const SimulatedModel &model : family->models) {
            for (const QString &firmware : QStringList{QString()} + model.firmwares) {
                SimulationOptions options = simulation();
                options.firmware = firmware;
                TestBench bench(model.name, options);
                bench.run(4s);
                untried.removeIf(
                    [&bench](const QString &name) { return readOne(bench, name).isSuccess(); });
            }
        }
        QCOMPARE(untried.join(' '), "");
    }
}

void EverySettingTest::survivesAsAProfile_data()
{
    QTest::addColumn<QString>("model");
    for (const Family *family : families()) {
        for (const SimulatedModel &model : family->models) {
            if (!family->settings.empty() && model.name != "tripmate") // it starts in NMEA mode
                QTest::newRow(qPrintable(model.name)) << model.name;
        }
    }
}

void EverySettingTest::survivesAsAProfile()
{
    QFETCH(const QString, model);
    TestBench bench(model);
    bench.run(4s);
    const Settings profile = bench.get();
    QVERIFY(!profile.isEmpty());
    for (const SettingResult &result : bench.set(profile))
        QVERIFY2(result.kind == SettingResult::Kind::Confirmed,
                 qPrintable(result.name + ": " + result.detail));
    QCOMPARE(bench.get(), profile);
}

void EverySettingTest::hasCommandsWithoutAReceiver()
{
    for (const Family *family : families()) {
        for (const SettingInfo &info : family->settings) {
            // Only the receiver knows the index of its user's ellipsoid, and its signs.
            if (family->name == "trimble4000" && info.name == "user-datum")
                continue;
            const Result<QList<QByteArray>> frames =
                framesWithoutReceiver(*family, {{info.name, anotherValue(info, info.factoryValue)}},
                                      Persistence::Permanent);
            QVERIFY2(frames && !frames->isEmpty(),
                     qPrintable(family->name + ' ' + info.name + ": " + frames.error()));
        }
    }
}

void EverySettingTest::noFaultLeavesTheReceiverOutOfReach_data()
{
    QTest::addColumn<QString>("model");
    QTest::addColumn<int>("fault");
    for (const Family *family : families()) {
        for (int fault = 0; fault < faultNames().size() && !family->settings.empty(); ++fault)
            QTest::addRow("%s %s", qPrintable(family->name), qPrintable(faultNames().at(fault)))
                << family->models.front().name << fault;
    }
}

// The fault strikes briefly or for long, from each moment of the change in turn.
void EverySettingTest::noFaultLeavesTheReceiverOutOfReach()
{
    QFETCH(const QString, model);
    QFETCH(const int, fault);
    for (const Duration lasting : {3s, 40s}) {
        for (Duration onset = 0ms; onset < 1600ms; onset += 200ms) {
            SimulationOptions options = simulation();
            options.seed = static_cast<quint32>(onset.count());
            TestBench bench(model, options,
                            Conversation::Options{{.family = familyOfModel(model)}});
            bench.run(6s);
            bool isOver = false;
            bench.bench().conversation().writeSettings(
                {{SettingName::Baud, 19200.}}, Persistence::Permanent,
                [&isOver](const SettingResults &) { isOver = true; });
            bench.run(onset);
            bench.bench().receiver().setFaults({static_cast<Fault>(fault)});
            bench.run(lasting);
            bench.bench().receiver().setFaults({});
            const auto isInReach = [&] {
                return isOver && bench.status().title() == "receiving"
                       && bench.status().line == bench.receiverLine();
            };
            QVERIFY2(bench.runUntil(isInReach, 2min),
                     qPrintable(
                         QString("from %1 ms for %2 ms").arg(onset.count()).arg(lasting.count())));
            QCOMPARE(bench.get({SettingName::Baud}).number(SettingName::Baud),
                     bench.receiverLine().baud);
        }
    }
}

void EverySettingTest::hasActionsThatWork()
{
    QFETCH(const QString, model);
    const Family &family = *familyOfModel(model);
    QVERIFY(!family.actions.empty());
    for (const Action action : family.actions) {
        TestBench bench(model, simulation(), Conversation::Options{{.family = &family}});
        bench.run(6s);
        const Result<QList<QByteArray>> frames = family.commandsFor(
            action, {simulation().position, UtcTime::fromDateTime(simulation().start.addSecs(6))});
        QVERIFY2(frames && !frames->isEmpty(), qPrintable(frames.error()));
        QVERIFY(action != Action::FactoryReset || !hazardOf(family, *frames).isEmpty());
        for (const QByteArray &frame : *frames) {
            const Outcome outcome = bench.send(frame);
            QVERIFY2(outcome.isSuccess(), qPrintable(QString("action %1: %2")
                                                         .arg(static_cast<int>(action))
                                                         .arg(outcome.describe())));
        }
        if (action == Action::ColdStart)
            QVERIFY(bench.runUntil(
                [&] { return std::ranges::none_of(bench.state().satellites, &Satellite::isUsed); },
                15s));
        bench.run(15s);
        QVERIFY(bench.runUntil(
            [&] {
                return bench.state().fix.hasPosition() && bench.status().title() == "receiving";
            },
            2min));
    }
}

BINNACLE_TEST(EverySettingTest)

} // namespace Binnacle::Test

#include "tst_everysetting.moc"
