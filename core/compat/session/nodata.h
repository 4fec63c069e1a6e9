#pragma once

#include "core/source/nodata.h"
