#pragma once

#include "core/logs/export/logselection.h"
#include "core/logs/export/timerange.h"
#include "core/logs/rinex/rinexexporter.h"

#include <QStringList>

namespace Binnacle {

struct ExportFormat;

struct ExportOptions
{
    const ExportFormat *format = nullptr;
    TimeRange range{};
    QString message{}; // the id, for a table of one message
    RinexVersion rinexVersion = RinexVersion::Three;
    std::optional<LogSelection> selection{}; // counts instead of `range`
    Source source{}; // which a recording names, and whose options it is decoded with
};

struct ExportFormat
{
    // What a format is made of, and what is counted.
    enum class Content { Fixes, Epochs, Message, Bytes, Measurements };

    QString name; // as in --format NAME
    QString extension;
    QString title;
    QString description;
    Content content;
    std::unique_ptr<Exporter> (*create)(const ExportOptions &);
};

const std::vector<ExportFormat> &exportFormats();
QStringList exportFormatNames();
// Both are null if there is none.
const ExportFormat *findExportFormat(const QString &name);
const ExportFormat *exportFormatOfFile(const QString &path);

} // namespace Binnacle
