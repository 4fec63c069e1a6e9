#pragma once

#include "core/source/source.h"
