#pragma once

// The library's entry. docs/library.md describes it, with examples.

// Results and bytes
#include "core/base/bytes.h"
#include "core/base/result.h"

// What a receiver reports, in the same terms for every family
#include "core/model/fix.h"
#include "core/model/place.h"
#include "core/model/receiverstate.h"
#include "core/model/satellite.h"
#include "core/model/setting.h"

// Bytes to packets and state, and commands to bytes
#include "core/decoding/decoder.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"

// Receivers and logs
#include "core/logs/export/exportjob.h"
#include "core/session/preferences.h"
#include "core/session/replayremote.h"
#include "core/session/session.h"
#include "core/source/source.h"
