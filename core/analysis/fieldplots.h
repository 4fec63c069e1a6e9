#pragma once

#include "core/analysis/series.h"
#include "core/logs/cursor/logclock.h"
#include "core/wire/packet.h"

namespace Binnacle {

struct PickedField
{
    const MessageType *type = nullptr;
    QString path;
    QString unit{};

    bool operator==(const PickedField &other) const = default;
    // "GGA hdop"
    QString title() const { return QLatin1String(type->info->id) + u' ' + path; }
};

// The values over time of fields that were picked in the inspector.
class FieldPlots
{
public:
    struct Plot
    {
        PickedField field;
        Series series{};
        QList<double> waiting{}; // for the end of their epoch, and with it their time
    };

    static constexpr qsizetype MostFields = 4;

    // Those that were picked before keep their values.
    void pick(const QList<PickedField> &fields);
    void addPacket(const Packet &packet);
    void addTick(const Tick &tick);

    const QList<Plot> &plots() const { return m_plots; }

private:
    QList<Plot> m_plots;
};

} // namespace Binnacle
