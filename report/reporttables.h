#pragma once

#include "core/report/report.h"
#include "report/document.h"

// The tables of a report. One with nothing to tell has no rows.
namespace Binnacle {

// A document lists this many; its JSON has them all.
inline constexpr qsizetype MostEventsPrinted = 300;

Document::Table verdictTable(const Report &report);
Document::Table notJudgedTable(const Report &report);
Document::Table receiverTable(const Report &report);
Document::Table settingsTable(const Report &report);
Document::Table availabilityTable(const Report &report);
Document::Table outageTable(const Report &report);
Document::Table placeTable(const Report &report);
Document::Table scatterTable(const Report &report);
Document::Table statisticsTable(const Report &report);
Document::Table timingTable(const Report &report);
Document::Table eventTable(const Report &report);

} // namespace Binnacle
