#pragma once

#include "core/session/liveepochs.h"
