#include "core/logs/profile.h"
#include "core/protocols/timingsettings.h"
#include "core/session/offlinedriver.h"
#include "tests/support/registry.h"
#include "tests/support/settingchecks.h"
#include "tests/support/testedfamilies.h"

#include <QRegularExpression>

// What has to hold for every setting of every simulated model. What each one does is in
// tests/core/effects.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

std::vector<SettingValue> neighboursOf(const SettingInfo &info, const SettingValue &current)
{
    using Kind = SettingInfo::Kind;
    if (info.name == SettingName::FixedPosition) {
        const Geodetic here = simulation().position;
        return {positionValue({here.latitude, here.longitude, here.height + 20})};
    }
    if (info.name == SettingName::Constellations)
        return {"gps", "gps,galileo"};
    switch (info.kind) {
    case Kind::Flag:
        return {true, false};
    case Kind::Text:
        // The 4000's schedule of RTCM messages has a grammar of its own.
        return {info.name.endsWith("-schedule") ? "3:10" : "AB12"};
    case Kind::Satellites:
        return {"3:10", "1-6,8-32"};
    case Kind::DatumDefinition:
        return {"6377563.396 299.3249646 375 -111 431"};
    case Kind::Number:
    case Kind::Integer:
    case Kind::Choice:
        break;
    }
    std::vector<SettingValue> values;
    const double *number = std::get_if<double>(&current);
    for (const Range range : info.ranges) {
        const double usual =
            info.kind == Kind::Integer ? 1 : std::min(1., (range.maximum - range.minimum) / 4);
        const double step = std::max(usual, 4 * info.tolerance);
        if (number != nullptr)
            values.insert(values.end(), {*number + step, *number - step});
        values.emplace_back(range.minimum);
    }
    // The choices behind the present one, and then those before it, the nearest first.
    const auto present = std::ranges::find(info.choices, current);
    values.insert(values.end(), present, info.choices.end());
    values.insert(values.end(), std::make_reverse_iterator(present), info.choices.rend());
    return values;
}

// A value that the setting allows, and that is near `current` without being it.
SettingValue anotherValue(const SettingInfo &info, const SettingValue &current)
{
    for (const SettingValue &value : neighboursOf(info, current)) {
        if (!info.whyNotAllowed(value) && !info.areSame(value, current))
            return value;
    }
    throw std::out_of_range(info.name.toStdString() + " has no second value");
}

QStringList configurableModels(bool (*applies)(const Family &))
{
    QStringList models = testedModels();
    models.removeIf([applies](const QString &model) { return !applies(*familyOfModel(model)); });
    models.removeAll("tripmate"); // it starts in NMEA mode
    return models;
}

bool hasReadableSettings(const Family &family)
{
    return std::ranges::any_of(family.settings, &SettingInfo::canBeRead);
}

// Its change may rightly change other settings.
bool affectsOthers(const SettingInfo &info)
{
    return info.page == SettingPage::Datum || info.name == SettingName::Output
           || info.name == SettingName::FixedPosition || info.name == "fix-mode";
}

SettingResult readOne(TestBench &bench, const QString &name)
{
    return readAll(bench, {name}).at(0);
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
    void keepsEarlierChanges_data();
    void keepsEarlierChanges();
    void isOnSomeModel();
    void survivesAsAProfile_data();
    void survivesAsAProfile();
    void hasCommandsWithoutAReceiver();
    void hasActionsThatWork_data();
    void hasActionsThatWork();
};

void EverySettingTest::isPutInPlainWords()
{
    static const QRegularExpression plain("^[a-z][a-z0-9]*(-[a-z0-9]+)*$");
    for (const Family *family : testedFamilies()) {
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
            const bool isNumber =
                info.kind == SettingInfo::Kind::Number || info.kind == SettingInfo::Kind::Integer;
            QVERIFY2(!isNumber || !info.ranges.empty() || !info.choices.empty(), which);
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
    qsizetype rows = 0;
    for (const QString &model : testedModels()) {
        for (const SettingInfo &info : familyOfModel(model)->settings)
            QTest::addRow("%s %s", qPrintable(model), qPrintable(info.name)) << model << info.name;
        rows += std::ssize(familyOfModel(model)->settings);
    }
    skipIfNone(rows);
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
    if (before.kind == SettingResult::Kind::Unavailable || summary.contains("without confirmation")
        || summary.contains("is not known to take")) {
        QVERIFY2(!results.at(0).isSuccess(), qPrintable(summary));
        QCOMPARE(bench.get(), expected);
        return;
    }
    const bool isRead = readOne(bench, name).value.has_value();
    QVERIFY(info.canBeRead || !isRead);
    QVERIFY(isRead || !before.value);
    QCOMPARE(summary, isRead ? "confirmed" : "unconfirmed (sent, not confirmed)");
    bench.run(3s);
    QCOMPARE(bench.status().title(), "receiving");

    // Commands carry several settings at once, and must leave the others as they were.
    const bool isEntangled = affectsOthers(info);
    for (const Setting &setting : bench.get()) {
        const SettingValue *old =
            setting.name == name ? &wanted : (isEntangled ? nullptr : expected.find(setting.name));
        QVERIFY2(old == nullptr
                     || findSetting(familyOfModel(model)->settings, setting.name)
                            ->areSame(*old, setting.value),
                 qPrintable(setting.name));
    }
}

void EverySettingTest::keepsEarlierChanges_data()
{
    QStringList models = modelsOfEachFamily();
    models.removeIf(
        [](const QString &model) { return !hasReadableSettings(*familyOfModel(model)); });
    addModelRows(models);
}

// A driver that fills the rest of a command with factory values passes the test above. Each change
// is made on a new connection, which knows nothing of those before.
void EverySettingTest::keepsEarlierChanges()
{
    QFETCH(const QString, model);
    const Family &family = *familyOfModel(model);
    TestBench bench(model);
    bench.run(4s);
    Settings changed;
    for (const Setting &setting : bench.get()) {
        const SettingInfo &info = *findSetting(family.settings, setting.name);
        if (affectsOthers(info) || isLineSetting(info.name))
            continue;
        bench.bench().conversation().begin(bench.bench().now());
        const SettingValue wanted = anotherValue(info, setting.value);
        if (bench.set({{info.name, wanted}}).at(0).kind == SettingResult::Kind::Confirmed)
            changed.set(info.name, wanted);
    }
    QVERIFY(!changed.isEmpty());
    bench.bench().conversation().begin(bench.bench().now());
    QCOMPARE(differencesFrom(bench.get(), changed, family).names().join(' '), "");
}

void EverySettingTest::isOnSomeModel()
{
    for (const Family *family : testedFamilies()) {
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
    addModelRows(configurableModels(hasReadableSettings));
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
    for (const Family *family : testedFamilies()) {
        // A family with no capabilities has no way to save.
        const Persistence persistence =
            family->capabilitiesFor ? Persistence::Permanent : Persistence::UntilPowerOff;
        for (const SettingInfo &info : family->settings) {
            // Only the receiver knows the index of its user's ellipsoid, and its signs.
            if (family->name == "trimble4000" && info.name == "user-datum")
                continue;
            const Result<QList<QByteArray>> frames = framesWithoutReceiver(
                *family, {{info.name, anotherValue(info, info.factoryValue)}}, persistence);
            QVERIFY2(frames && !frames->isEmpty(),
                     qPrintable(family->name + ' ' + info.name + ": " + frames.error()));
        }
    }
}

void EverySettingTest::hasActionsThatWork_data()
{
    addModelRows(
        configurableModels([](const Family &family) { return !family.actionInfos.empty(); }));
}

void EverySettingTest::hasActionsThatWork()
{
    QFETCH(const QString, model);
    const Family &family = *familyOfModel(model);
    for (const ActionInfo &action : family.actionInfos) {
        TestBench bench(model, simulation(), Conversation::Options{{.family = &family}});
        bench.run(6s);
        const auto own = capabilitiesOf(family, bench.state().identity).actionCommands;
        const Result<QList<QByteArray>> frames =
            own.contains(action.name)
                ? own.value(action.name)
                : action.commands(
                    {simulation().position, UtcTime::fromDateTime(simulation().start.addSecs(6))});
        QVERIFY2(frames && !frames->isEmpty(), qPrintable(frames.error()));
        QVERIFY(!action.erasesSettings || !hazardOf(family, *frames).isEmpty());
        if (!whyUnavailable(action, family, bench.state().identity).isEmpty()) {
            // The command of a self-test is also that of a hot start.
            if (action.name != ActionName::SelfTest)
                QCOMPARE(bench.send(frames->first()).kind, Outcome::Kind::NotSent);
            continue;
        }
        for (const QByteArray &frame : *frames) {
            const Outcome outcome = bench.send(frame);
            QVERIFY2(outcome.isSuccess(), qPrintable(action.name + ": " + outcome.describe()));
        }
        if (action.name == ActionName::ColdStart || action.name == ActionName::WarmStart)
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
