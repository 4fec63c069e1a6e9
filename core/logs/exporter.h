#pragma once

#include "core/logs/textbuffer.h"
#include "core/model/place.h"
#include "core/model/satellite.h"
#include "core/wire/result.h"

#include <QStringList>

namespace Binnacle {

struct Family;
struct Measurement;
struct ReceiverState;

// Writes epochs in one format, as they come.
class Exporter
{
public:
    Exporter() = default;
    virtual ~Exporter() = default;
    Q_DISABLE_COPY_MOVE(Exporter)

    virtual void begin(TextBuffer & /*out*/) {}
    // These return whether they took what they were given.
    virtual bool add(const Fix &, const std::vector<Satellite> &, TextBuffer & /*out*/)
    {
        return false;
    }
    virtual bool addMeasurement(const Measurement &, TextBuffer & /*out*/) { return false; }
    // Writes the end, or a part of a long one, and returns whether it has to be called again.
    // `family` is the log's main one, or null.
    virtual Result<bool> end(const ReceiverState &, const Family * /*family*/, TextBuffer & /*out*/)
    {
        return false;
    }
};

QStringList exportFormats();
// Null if there is no such format.
std::unique_ptr<Exporter> createExporter(const QString &format);

} // namespace Binnacle
