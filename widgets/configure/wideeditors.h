#pragma once

#include "widgets/configure/settingeditor.h"

// The controls that take more than a line.
namespace Binnacle {

SettingEditor *createDatumEditor(Configuration &configuration);
SettingEditor *createSatellitesEditor();
SettingEditor *createDatumDefinitionEditor(bool takesRotations);

} // namespace Binnacle
