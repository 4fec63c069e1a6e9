#pragma once

#include "core/base/result.h"
