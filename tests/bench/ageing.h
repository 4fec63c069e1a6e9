#pragma once

namespace Binnacle::Bench {

// Prints what a second of four constellations costs in each layout, at first and after `days`.
void timeAgeing(int days);

} // namespace Binnacle::Bench
