#include "tests/core/effects/effects.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"
#include "tests/support/testedfamilies.h"

#include <QRegularExpression>

namespace Binnacle::Test::Effects {

using namespace std::chrono_literals;

namespace {

const std::vector<Table> &tables()
{
    static const std::vector<Table> tested = [] {
        std::vector<Table> all{zodiacTable(), skyTraqTable(), tsipTable(), trimble4000Table(),
                               tsip1Table()};
        std::erase_if(all, [](const Table &table) {
            return std::ranges::count(testedFamilies(), findFamily(table.family)) == 0;
        });
        return all;
    }();
    return tested;
}

// Gives the measure, or nothing if this model lacks one of the settings.
Result<std::optional<double>> measured(const Table &table, const Effect &effect,
                                       const QString &model, bool isChanged)
{
    const Family &family = *findFamily(table.family);
    SimulationOptions options = simulation(effect.faults);
    options.firmware = model.section(' ', 1);
    options.speed = effect.speed;
    const QString name = model.section(' ', 0, 0);
    Conversation::Options host =
        SimulatedBench::settledOn(family, findSimulatedModel(name)->create(options)->line());
    host.isMonitoring = effect.isPolled;
    TestBench bench(name, options, host);
    bench.run(3s);

    const Settings change = settingsFromText(family, effect.change);
    for (const Settings &step :
         {settingsFromText(family, table.given), settingsFromText(family, effect.given),
          isChanged ? change : Settings()}) {
        if (step.isEmpty())
            continue;
        const SettingResults results = bench.set(step, Persistence::UntilPowerOff, Hazards::Accept);
        if (std::ranges::all_of(results, &SettingResult::isSuccess))
            continue;
        if (std::ranges::count(readAll(bench, step.names()), SettingResult::Kind::Unavailable,
                               &SettingResult::kind)
                > 0
            || summaryOf(results).contains("is not known to take"))
            return std::optional<double>();
        return Error{summaryOf(results)};
    }
    // Between the bursts of two epochs, so that whole ones are counted.
    bench.run(2950ms - bench.bench().now() % 1s);
    bench.forgetTraffic();
    return std::optional(effect.measure(bench));
}

} // namespace

class SettingEffectsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        for (const Family *family : testedFamilies()) {
            QVERIFY2(family->settings.empty()
                         || std::ranges::count(tables(), family->name, &Table::family) == 1,
                     qPrintable(family->name + " needs a table of effects"));
        }
        skipIfNone(std::ssize(tables()));
    }
    void init() { QTest::failOnWarning(QRegularExpression(".*")); }
    void coversEverySetting();
    void shows_data();
    void shows();
};

void SettingEffectsTest::coversEverySetting()
{
    for (const Table &table : tables()) {
        QStringList left = factorySettings(*findFamily(table.family)).names();
        for (const Effect &effect : table.effects)
            left.removeAll(effect.change.section('=', 0, 0));
        for (const NoEffect &none : table.noEffects) {
            for (const QString &pattern : none.names.split(' ')) {
                const QRegularExpression names = QRegularExpression::fromWildcard(pattern);
                left.removeIf([&names](const QString &name) { return name.contains(names); });
            }
        }
        QCOMPARE(left.join(' '), "");
    }
}

void SettingEffectsTest::shows_data()
{
    QTest::addColumn<std::size_t>("tableIndex");
    QTest::addColumn<std::size_t>("effectIndex");
    for (std::size_t t = 0; t < tables().size(); ++t) {
        const Table &table = tables().at(t);
        for (std::size_t e = 0; e < table.effects.size(); ++e) {
            const Effect &effect = table.effects.at(e);
            const QString which = effect.model.isEmpty() ? table.family : effect.model;
            QTest::addRow("%s %s", qPrintable(which), qPrintable(effect.change)) << t << e;
        }
    }
}

void SettingEffectsTest::shows()
{
    QFETCH(const std::size_t, tableIndex);
    QFETCH(const std::size_t, effectIndex);
    const Table &table = tables().at(tableIndex);
    const Effect &effect = table.effects.at(effectIndex);
    QStringList models;
    for (const SimulatedModel &model : findFamily(table.family)->models)
        models << model.name;

    int shown = 0;
    for (const QString &model : effect.model.isEmpty() ? models : QStringList{effect.model}) {
        const auto with = measured(table, effect, model, true);
        QVERIFY2(with, qPrintable(model + ": " + with.error()));
        if (!*with)
            continue;
        const auto without = measured(table, effect, model, false);
        QVERIFY2(without, qPrintable(model + ": " + without.error()));
        const double from = without->value_or(Absent);
        const double to = with->value_or(Absent);
        QVERIFY2(effect.verdict(from, to), qPrintable(QString("%1: %2 without, %3 with")
                                                          .arg(model)
                                                          .arg(from, 0, 'g', 9)
                                                          .arg(to, 0, 'g', 9)));
        ++shown;
    }
    QVERIFY2(shown > 0, "no model has it");
}

BINNACLE_TEST(SettingEffectsTest)

} // namespace Binnacle::Test::Effects

#include "tst_settingeffects.moc"
