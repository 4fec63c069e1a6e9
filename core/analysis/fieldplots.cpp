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

void FieldPlots::addPacket(const Packet &packet)
{
    const auto isOfIt = [&packet](const Plot &plot) { return plot.field.type == packet.type; };
    if (packet.status != PacketStatus::Ok || std::ranges::none_of(std::as_const(m_plots), isOfIt))
        return;
    const FieldNode tree = dissect(StoredPacket(packet));
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        for (Plot &plot : m_plots) {
            if (isOfIt(plot) && plot.field.path == leaf.path)
                plot.waiting << leaf.node->number;
        }
    }
}

void FieldPlots::addTick(const Tick &tick)
{
    for (Plot &plot : m_plots) {
        if (tick.followsGap)
            plot.series.interrupt();
        for (const double value : std::exchange(plot.waiting, {}))
            plot.series.add(tick.elapsed, value);
    }
}

} // namespace Binnacle
