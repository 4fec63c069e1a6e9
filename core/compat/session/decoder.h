#pragma once

#include "core/decoding/decoder.h"
