#pragma once

#include "core/protocols/tsip/outputpackets.h"
#include "core/simulator/solution.h"

// What a simulated module sends on a port that is set to TAIP, Trimble's text protocol for
// vehicles.
namespace Binnacle::Tsip {

bool isTaipDue(const TaipValues &options, GpsTime time);
// The regular message from its id on, such as "ID1234". Those other than CP and ID are sent as PV.
QByteArray taipReport(const TaipValues &options, const Solution &solution);
QByteArray taipFrame(const TaipValues &options, const QByteArray &report);

} // namespace Binnacle::Tsip
