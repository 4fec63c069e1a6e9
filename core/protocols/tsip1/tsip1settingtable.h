#pragma once

#include "core/protocols/settingtable.h"
#include "core/protocols/tsip1/tsip1settingpackets.h"

namespace Binnacle::Tsip1 {

// The port and the output are those of the port in use.
struct Configuration
{
    GnssValues gnss{};
    PulseValues pulse{};
    SurveyValues survey{};
    OutputValues output{};
    PortValues port{};
};

enum class Block { Gnss, Pulse, Survey, Output, Port };

const SettingTable<Configuration, Block> &settingTable();

} // namespace Binnacle::Tsip1
