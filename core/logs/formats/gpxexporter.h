#pragma once

#include "core/logs/formats/track.h"

namespace Binnacle {

// One GPX 1.1 track.
class GpxExporter final : public TrackExporter
{
public:
    void begin(TextBuffer &out) override;
    Result<bool> end(const ReceiverState &, const Family *, TextBuffer &out) override;

private:
    void addPoint(const TrackPoint &point, const Fix &fix, TextBuffer &out) override;

    int m_openSegment = 0;
};

} // namespace Binnacle
