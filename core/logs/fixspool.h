#pragma once

#include "core/logs/csvexporter.h"
#include "core/wire/result.h"

#include <QTemporaryFile>

namespace Binnacle {

// Keeps a connection's fixes as CSV in a temporary file, so that memory does not grow with time.
class FixSpool
{
public:
    FixSpool();

    void add(const Fix &fix);
    qint64 count() const { return m_count; }
    // A file that is there already is replaced only by a complete one. Returns the rows written.
    Result<qint64> saveAs(const QString &path);

private:
    void spill();

    CsvExporter m_exporter;
    TextBuffer m_pending;
    QTemporaryFile m_file;
    qint64 m_count = 0;
    QString m_error;
};

} // namespace Binnacle
