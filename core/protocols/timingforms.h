#pragma once

#include "core/model/textform.h"

// How the timing settings are typed that are more than a number or a choice.
namespace Binnacle::Stock {

const TextForm &cableDelayForm();
const TextForm &positionForm();
const TextForm &constellationsForm();

} // namespace Binnacle::Stock
