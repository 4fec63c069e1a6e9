#pragma once

#include "core/session/replay.h"
