#pragma once

#include "core/decoding/trafficsplitter.h"
