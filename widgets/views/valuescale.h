#pragma once

#include "core/base/valuescale.h"
