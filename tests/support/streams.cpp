#include "tests/support/streams.h"

#include "core/protocols/commands.h"
#include "core/protocols/registry.h"

namespace Binnacle::Test {

QByteArray sentence(const QByteArray &body)
{
    char checksum = 0;
    for (const char c : body)
        checksum = static_cast<char>(checksum ^ c);
    return '$' + body + '*' + QByteArray(1, checksum).toHex().toUpper() + "\r\n";
}

QString hexOf(const Result<QByteArray> &frame)
{
    return frame ? toHex(view(*frame)) : frame.error();
}

QList<Assignment> assignmentsOf(const QString &text)
{
    QList<Assignment> assignments;
    for (const QString &word : text.split(' ', Qt::SkipEmptyParts))
        assignments << Assignment{word.section('=', 0, 0), word.section('=', 1)};
    return assignments;
}

Result<QByteArray> commandFrame(const QString &protocol, const QString &id,
                                const QString &assignments)
{
    return buildCommand(*registry().familyFor(protocol), {id, assignmentsOf(assignments)},
                        Purpose::Showing);
}

QString Decoded::summary() const
{
    QStringList words;
    for (const StoredPacket &packet : packets)
        words << (packet.framing != nullptr ? packet.id.toString() + ':' : QString())
                     + statusName(packet.status);
    return words.join(' ');
}

QString Decoded::satelliteIds() const
{
    QStringList ids;
    for (const Satellite &satellite : state.satellites)
        ids << satellite.id.toString();
    return ids.join(' ');
}

std::vector<Fix> Decoded::fixes() const
{
    std::vector<Fix> result;
    for (const DecodedEpoch &epoch : epochs) {
        if (epoch.fix.hasPosition())
            result.push_back(epoch.fix);
    }
    return result;
}

Decoded decodeAll(const QByteArray &bytes, const EraRule &eraRule, Direction direction)
{
    Decoded result;
    Decoder decoder(nullptr, direction);
    decoder.state().eraRule() = eraRule;
    decoder.setPacketSink([&](const Packet &packet) { result.packets.emplace_back(packet); });
    decoder.state().setEpochSink([&](const Fix &fix, const std::vector<Satellite> &satellites) {
        result.epochs.push_back({fix, satellites});
    });
    decoder.feed(view(bytes));
    decoder.finish();
    result.state = decoder.state().snapshot();
    return result;
}

EraRule liveOn20December2026()
{
    return {.userDate = {}, .hostDate = QDate(2026, 12, 20)};
}

QString fieldText(const StoredPacket &packet, const QString &path)
{
    const FieldNode tree = dissect(packet);
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        if (leaf.path == path)
            return leaf.node->valueText();
    }
    return "no such field";
}

double distance(const LatLon &a, const Geodetic &b)
{
    return (toEcef({a.latitude, a.longitude, 0}) - toEcef({b.latitude, b.longitude, 0})).length();
}

} // namespace Binnacle::Test
