#pragma once

#include "core/logs/formats/track.h"

namespace Binnacle {

// A FeatureCollection as in RFC 7946, with a feature for each line.
class GeoJsonExporter final : public LineExporter
{
public:
    void begin(TextBuffer &out) override;

private:
    void addLine(const std::vector<TrackPoint> &points, TextBuffer &out) override;
    void addEnd(TextBuffer &out) override;

    bool m_hasFeatures = false;
};

} // namespace Binnacle
