#pragma once

#include "core/compat/replay/stretch.h"
#include "core/logs/cursor/logcursor.h"
