#pragma once

#include "core/logs/exporter.h"

namespace Binnacle {

// A header, and a row for each epoch that has a position.
class CsvExporter final : public Exporter
{
public:
    void begin(TextBuffer &out) override;
    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
};

// A header, and a row for each satellite in each epoch.
class SatelliteCsvExporter final : public Exporter
{
public:
    void begin(TextBuffer &out) override;
    bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) override;
};

} // namespace Binnacle
