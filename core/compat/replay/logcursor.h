#pragma once

#include "core/logs/cursor/logcursor.h"
