#pragma once

#include "core/base/bytes.h"
#include "core/model/statebuilder.h"
#include "core/protocols/nmea/sentences.h"

// What the fields of one sentence mean, whatever came before it.
namespace Binnacle::Nmea {

// These give Unknown for a code that has no known meaning.
FixKind kindOf(const Gga &gga);
FixKind kindOf(const Gns &gns);
FixKind kindOf(const Rmc &rmc);
FixKind kindOf(const Gll &gll);

// The milliseconds that the last digit of a time stands for. Fields count from 1.
int resolutionOfTime(ByteView frame, int field);

// The GSA as it was meant, if it has more or fewer fields than usual and so has been misread.
std::optional<Gsa> mended(const Gsa &given, ByteView frame);

// The standard has no sentences for the antenna and the identity, so makers say them in text.
void addText(const Txt &txt, StateBuilder &state);

} // namespace Binnacle::Nmea
