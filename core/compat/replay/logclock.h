#pragma once

#include "core/logs/cursor/logclock.h"
