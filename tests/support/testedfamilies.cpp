#include "tests/support/testedfamilies.h"

#include "core/protocols/registry.h"
#include "core/simulator/simulatedreceiver.h"

#include <QTest>

namespace Binnacle::Test {

const std::vector<const Family *> &testedFamilies()
{
    static const std::vector<const Family *> tested = [] {
        std::vector<const Family *> named;
        for (const QString &name :
             qEnvironmentVariable("BINNACLE_FAMILY").split(u',', Qt::SkipEmptyParts)) {
            named.push_back(findFamily(name));
            if (named.back() == nullptr)
                qFatal("BINNACLE_FAMILY takes %s", qPrintable(familyNames().join(u", ")));
        }
        return named.empty() ? families() : named;
    }();
    return tested;
}

bool isTested(const Protocol &protocol)
{
    if (testedFamilies() == families())
        return true;
    const Family &owner = registry().familyOf(protocol);
    const bool isListed = findFamily(owner.name) == &owner;
    return std::ranges::any_of(testedFamilies(), [&](const Family *family) {
        return isListed ? family == &owner : std::ranges::count(family->protocols, &protocol) > 0;
    });
}

bool isModelTested(const QString &model)
{
    return std::ranges::count(testedFamilies(), familyOfModel(model)) > 0;
}

QStringList testedModels()
{
    QStringList models = simulatedModelNames();
    models.removeIf(std::not_fn(isModelTested));
    return models;
}

QStringList modelsOfEachFamily(const QStringList &chosen)
{
    QStringList models;
    for (const Family *family : testedFamilies()) {
        QStringList own = chosen;
        own.removeIf([family](const QString &model) { return familyOfModel(model) != family; });
        models << (own.isEmpty() ? QStringList{family->models.at(0).name} : own);
    }
    return models;
}

void addModelRows(const QStringList &models)
{
    QTest::addColumn<QString>("model");
    for (const QString &model : models)
        QTest::newRow(qPrintable(model)) << model;
    skipIfNone(models.size());
}

void skipIfNone(qsizetype rows)
{
    if (rows == 0)
        QSKIP("it does not apply to the families of BINNACLE_FAMILY");
}

Persistence mostLasting(const QString &model)
{
    return familyOfModel(model)->capabilitiesFor ? Persistence::Permanent
                                                 : Persistence::UntilPowerOff;
}

int otherSpeedOf(const QString &model, const QList<int> &wished)
{
    const SettingInfo *info = findSetting(familyOfModel(model)->settings, SettingName::Baud);
    const int present = findSimulatedModel(model)->create({})->line().baud;
    QList<int> speeds = wished;
    std::ranges::copy(LineSettings::UsualSpeeds, std::back_inserter(speeds));
    speeds.removeIf([&](int baud) {
        return info == nullptr || baud == present || info->whyNotAllowed(static_cast<double>(baud));
    });
    return speeds.value(0);
}

} // namespace Binnacle::Test
