#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/place.h"
#include "core/model/satellite.h"

#include <QStringList>

namespace Binnacle {

// Writes epochs in one format, as they come.
class Exporter
{
public:
    Exporter() = default;
    virtual ~Exporter() = default;
    Q_DISABLE_COPY_MOVE(Exporter)

    virtual void begin(TextBuffer & /*out*/) {}
    // Returns whether the epoch was written.
    virtual bool add(const Fix &fix, const std::vector<Satellite> &satellites, TextBuffer &out) = 0;
};

QStringList exportFormats();
// Null if there is no such format.
std::unique_ptr<Exporter> createExporter(const QString &format);

} // namespace Binnacle
