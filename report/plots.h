#pragma once

#include "core/report/report.h"
#include "report/document.h"

// The figures of a report. Each refers to the report, which has to outlast it.
namespace Binnacle {

struct PlottedSeries
{
    const Series *series;
    QString name{}; // for the key, where a plot has two
};

// In the words of the report: "Differential fix", "No data".
QString stateTitle(Quality quality);

Document::Figure availabilityPlot(const Report &report);
// Of one or two series; empty if they are. The axis has no step finer than `finest`.
std::optional<Document::Figure> timePlot(const Report &report, const QString &title,
                                         QList<PlottedSeries> lines, double finest);
// These two need measured positions.
Document::Figure scatterPlots(const Report &report);
Document::Figure trackPlot(const Report &report);
// The signal by elevation, beside the sky.
Document::Figure signalPlots(const Report &report);

} // namespace Binnacle
