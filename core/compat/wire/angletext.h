#pragma once

#include "core/base/angletext.h"
