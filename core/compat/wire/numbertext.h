#pragma once

#include "core/base/numbertext.h"
