#pragma once

#include "core/base/os.h"
