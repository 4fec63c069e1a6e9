#pragma once

#include "core/replay/historypart.h"

namespace Binnacle {

// Reads a part of a log or of a connection again, a little at a time.
class PartReader
{
public:
    PartReader() = default;
    virtual ~PartReader() = default;
    Q_DISABLE_COPY_MOVE(PartReader)

    // Takes a few milliseconds. The part, once it has been read.
    virtual std::optional<HistoryPart> readOn() = 0;
    // True after the final part.
    virtual bool isDone() const = 0;
    virtual double progress() const = 0;
};

} // namespace Binnacle
