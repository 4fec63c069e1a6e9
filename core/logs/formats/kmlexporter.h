#pragma once

#include "core/logs/formats/track.h"

namespace Binnacle {

// A placemark for each line: a gx:Track if its points have times, else a plain geometry.
class KmlExporter final : public LineExporter
{
public:
    void begin(TextBuffer &out) override;

private:
    void addLine(const std::vector<TrackPoint> &points, TextBuffer &out) override;
    void addEnd(TextBuffer &out) override;
};

} // namespace Binnacle
