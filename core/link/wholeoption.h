#pragma once

#include "core/base/result.h"

class QCommandLineParser;

namespace Binnacle {

// A command-line option that takes a whole number.
struct WholeOption
{
    const char *name;
    const char *unit;
    qint64 minimum;
    qint64 maximum;
};

// Reads it as the options of a source are read. It is `usual` if it was not given.
Result<qint64> wholeOption(const QCommandLineParser &parser, const WholeOption &option,
                           qint64 usual);

} // namespace Binnacle
