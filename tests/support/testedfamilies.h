#pragma once

#include "core/protocols/families.h"

// The rows of the suites that hold for every family. The environment variable BINNACLE_FAMILY,
// such as "tsip" or "tsip,nmea", leaves out those of all other families.
namespace Binnacle::Test {

const std::vector<const Family *> &testedFamilies();
// A protocol that is no family's own goes with each family that speaks it.
bool isTested(const Protocol &protocol);
bool isModelTested(const QString &model);
QStringList testedModels();
// For a costly test: each family's first model, unless some of its models are among `chosen`.
QStringList modelsOfEachFamily(const QStringList &chosen = {});

// Adds the column "model", with a row for each.
void addModelRows(const QStringList &models);
// Ends a data function; QtTest would run a test that has no rows with no data.
void skipIfNone(qsizetype rows);

// Permanent, unless the model's family has no way to save.
Persistence mostLasting(const QString &model);
// The first of `wished` that the model can be set to and does not have at first, or else any such.
int otherSpeedOf(const QString &model, const QList<int> &wished);

} // namespace Binnacle::Test
