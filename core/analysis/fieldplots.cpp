#include "core/analysis/fieldplots.h"

#include "core/wire/codec.h"

namespace Binnacle {

void FieldPlots::pick(const QList<PickedField> &fields)
{
    const QList<Plot> before = std::exchange(m_plots, {});
    for (const PickedField &field : fields.mid(0, MostFields)) {
        const auto known = std::ranges::find(before, field, &Plot::field);
        m_plots << (known != before.end() ? *known : Plot{field});
    }
}

bool FieldPlots::wants(const PacketHeader &packet) const
{
    return packet.status == PacketStatus::Ok
           && std::ranges::any_of(
               m_plots, [&packet](const Plot &plot) { return plot.field.type == packet.type; });
}

void FieldPlots::addPacket(const Packet &packet)
{
    if (wants(packet))
        addStored(StoredPacket(packet));
}

void FieldPlots::addPacketAt(const Packet &packet, qint64 place)
{
    addPacket(packet);
    if (place <= m_tick.place)
        addWaiting();
}

void FieldPlots::addStored(const StoredPacket &packet)
{
    const FieldNode tree = dissect(packet);
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        for (Plot &plot : m_plots) {
            if (plot.field.type == packet.type && plot.field.path == leaf.path)
                plot.waiting << leaf.node->number;
        }
    }
}

void FieldPlots::addTick(const Tick &tick)
{
    m_tick = tick;
    if (tick.followsGap) {
        for (Plot &plot : m_plots)
            plot.series.interrupt();
    }
    addWaiting();
}

void FieldPlots::addWaiting()
{
    for (Plot &plot : m_plots) {
        for (const double value : std::exchange(plot.waiting, {}))
            plot.series.add(m_tick.elapsed, value);
    }
}

// A connection's field has no values from before it was picked.
bool FieldPlots::isCoarseIn(const TimeSpan &span, int columns) const
{
    return std::ranges::any_of(m_plots, [&](const Plot &plot) {
        const QList<Series::Point> &points = plot.series.points();
        return points.isEmpty() || points.first().elapsed > span.from
               || plot.series.isCoarseIn(span, columns);
    });
}

FieldPlots FieldPlots::withDetail(const FieldPlots &detail, const TimeSpan &span) const
{
    FieldPlots joined = *this;
    for (Plot &plot : joined.m_plots) {
        const auto finer = std::ranges::find(detail.m_plots, plot.field, &Plot::field);
        if (finer != detail.m_plots.end())
            plot.series = plot.series.withDetail(finer->series, span);
    }
    return joined;
}

} // namespace Binnacle
