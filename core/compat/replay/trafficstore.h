#pragma once

#include "core/logs/cursor/trafficstore.h"
