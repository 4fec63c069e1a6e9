#pragma once

#include "core/base/tr.h"
