#pragma once

#include "core/analysis/timing/deviations.h"
#include "core/analysis/timing/oscillatorfit.h"

#include <span>

// Deviations and fits as JSON, as CSV and as columns of text.
namespace Binnacle {

class JsonWriter;

// The members of an object.
void writeStability(JsonWriter &json, const Stability &stability);
void writeOscillatorFit(JsonWriter &json, const OscillatorFit &fit, std::optional<double> gain);
// An array.
void writeDeviationPoints(JsonWriter &json, const QList<DeviationPoint> &points);

QByteArray stabilityCsv(std::span<const Stability> all, std::span<const Deviation> kinds);
// A header and a row for each tau.
QList<QStringList> stabilityRows(const Stability &stability);

} // namespace Binnacle
