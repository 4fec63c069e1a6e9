#pragma once

#include "core/base/calendar.h"
