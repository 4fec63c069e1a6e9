#pragma once

#include "core/logs/cursor/stretch.h"
