#pragma once

#include "core/protocols/family.h"
#include "core/wire/catalog.h"

namespace Binnacle {

const std::vector<const Family *> &families();
// Null if there is none of that name.
const Family *findFamily(const QString &name);
// The family that stands for any receiver that is only known to speak NMEA.
const Family &genericFamily();
QStringList familyNames();

// The messages of the family's protocols and all sentences, which any receiver may mix in. With
// null, everything.
const Catalog &catalogFor(const Family *family);

const SimulatedModel *findSimulatedModel(const QString &name);
const Family *familyOfModel(const QString &name);
QStringList simulatedModelNames();

} // namespace Binnacle
