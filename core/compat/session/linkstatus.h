#pragma once

#include "core/source/linkstatus.h"
