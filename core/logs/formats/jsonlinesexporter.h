#pragma once

#include "core/logs/exporter.h"

namespace Binnacle {

// A line for each epoch, also for one with no fix, with its satellites.
class JsonLinesExporter final : public Exporter
{
public:
    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
};

} // namespace Binnacle
