#pragma once

#include "core/model/orbit.h"
