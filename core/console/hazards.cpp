#include "core/console/hazards.h"

#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/registry.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"

#include <array>

namespace Binnacle {

namespace {

QString hazardOfPortChange()
{
    return Tr::tr("This changes a port's speed, framing or protocol, and can cut the link. To "
                  "recover, connect again and let Binnacle search.");
}

// Makes that have no family here are set up with just such typed commands.
bool holdsForeignPortChange(const QByteArray &bytes)
{
    using namespace std::string_view_literals;
    static constexpr std::array Starts{
        "$PUBX,41,"sv, "\xB5\x62\x06\x00\x14\x00"sv, // u-blox, as a sentence and as CFG-PRT
        "$PMTK251,"sv, "$PMTK253,"sv,
        "$PSRF100,"sv, "$PCAS01,"sv,
    };
    return std::ranges::any_of(
        Starts, [&bytes](std::string_view start) { return bytes.contains(toByteArray(start)); });
}

QString hazardOfPacket(const StoredPacket &command)
{
    if (QString hazard = hazardOf(command); !hazard.isEmpty())
        return hazard;
    const std::unique_ptr<AnyMessage> message = decode(command);
    const Family *owner =
        message ? registry().familyFor(QLatin1String(command.protocol())) : nullptr;
    return owner != nullptr && owner->changesPort && owner->changesPort(*message)
               ? hazardOfPortChange()
               : QString();
}

// A receiver may find a frame inside a damaged one, or take one despite its checksum, so every
// place outside the good frames is tried.
std::vector<StoredPacket> commandsAnywhereIn(const Family &family, ByteView bytes)
{
    using Verdict = FrameMatch::Verdict;
    const Catalog &catalog = catalogFor(&family);
    std::vector<StoredPacket> commands;
    std::vector<std::uint8_t> scratch;
    while (!bytes.empty()) {
        std::size_t step = 1;
        for (const Framing *framing : catalog.framingsStartingWith(bytes.front())) {
            const FrameMatch match = framing->match(
                bytes, {Direction::Command, true, true, scratch, Checksums::Ignored});
            if (match.verdict == Verdict::NoFrame || match.verdict == Verdict::NeedMore
                || match.verdict == Verdict::Truncated)
                continue;
            const Splitter::Sink keep = [&](const Packet &packet) {
                commands.emplace_back(packet);
                const bool isGood =
                    match.verdict == Verdict::Verified
                    || (match.verdict == Verdict::Unverified && packet.status == PacketStatus::Ok);
                step = isGood ? match.length : step;
            };
            Splitter splitter(catalog, Direction::Command);
            splitter.setChecksums(Checksums::Ignored);
            splitter.feed(bytes.first(match.length), keep);
            splitter.flush(keep);
        }
        bytes = bytes.subspan(step);
    }
    return commands;
}

} // namespace

QString hazardsIn(const Family *family, const QByteArray &bytes)
{
    const bool isMakeKnown = family != nullptr && family != &genericFamily();
    // The next thing that is sent may end a sentence that is left open.
    const QByteArray ended = bytes + "\r\n";
    QStringList hazards;
    for (const Family *candidate : isMakeKnown ? std::vector{family} : families()) {
        for (const StoredPacket &command : commandsAnywhereIn(*candidate, view(ended))) {
            // One byte of unknown data is no sign of a command.
            const QString hazard =
                isMakeKnown || command.frame.size() > 1 ? hazardOfPacket(command) : QString();
            if (hazard.isEmpty())
                continue;
            const bool isAll = command.frame == bytes && isMakeKnown;
            hazards << (isAll ? hazard
                              : QStringLiteral("%1 %2: %3")
                                    .arg(QLatin1String(command.protocol()), command.id.toString(),
                                         hazard));
        }
    }
    if (holdsForeignPortChange(bytes))
        hazards << hazardOfPortChange();
    hazards.removeDuplicates();
    return hazards.join(u' ');
}

} // namespace Binnacle
