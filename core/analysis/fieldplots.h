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
    // With `place` packets played, this one included. One that ends an epoch comes after that
    // epoch's tick, and yet gets its time.
    void addPacketAt(const Packet &packet, qint64 place);
    bool wants(const PacketHeader &packet) const;
    // One that it wants.
    void addStored(const StoredPacket &packet);
    void addTick(const Tick &tick);

    // See the same in Series.
    bool isCoarseIn(const TimeSpan &span, int columns) const;
    FieldPlots withDetail(const FieldPlots &detail, const TimeSpan &span) const;

    const QList<Plot> &plots() const { return m_plots; }

private:
    void addWaiting();

    QList<Plot> m_plots;
    Tick m_tick;
};

} // namespace Binnacle
