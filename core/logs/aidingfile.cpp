#include "core/logs/aidingfile.h"

#include "core/base/tr.h"
#include "core/logs/jsonfile.h"
#include "core/protocols/families.h"
#include "core/wire/splitter.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace Binnacle {

namespace {

const QString AidingVersionKey = QStringLiteral("aiding-version");

QString spanText(std::chrono::hours span)
{
    return span.count() < 72 ? Tr::tr("%1 hours").arg(span.count())
                             : Tr::tr("%1 days").arg(span.count() / 24);
}

} // namespace

QString describeUnit(const Identity &identity)
{
    return QStringList{identity.firmware, identity.firmwareDate, identity.serialNumber}
        .join(u' ')
        .simplified();
}

Result<AidingFile> AidingFile::fromReplies(const Family &family, const Identity &identity,
                                           const std::vector<StoredPacket> &replies,
                                           const QDateTime &now)
{
    AidingFile file{&family, now.toUTC(), describeUnit(identity), {}};
    for (const StoredPacket &reply : replies) {
        if (reply.status == PacketStatus::Ok)
            file.frames << reply.frame;
    }
    const Result<QList<QByteArray>> commands = file.commandsFor(family, identity, now);
    return commands ? Result(file) : Error{commands.error()};
}

QByteArray AidingFile::toJson() const
{
    QJsonArray packets;
    for (const QByteArray &frame : frames)
        packets << toHex(view(frame));
    return QJsonDocument(QJsonObject{{AidingVersionKey, Version},
                                     {"protocol", family->name},
                                     {"saved", saved.toString(Qt::ISODate)},
                                     {"receiver", receiver},
                                     {"packets", packets}})
        .toJson();
}

Result<AidingFile> AidingFile::load(const QString &path)
{
    const Result<QJsonObject> object = loadJsonObject(path, AidingVersionKey, Version);
    if (!object)
        return Error{object.error()};
    AidingFile file{findFamily(object->value(u"protocol").toString().trimmed().toLower()),
                    QDateTime::fromString(object->value(u"saved").toString(), Qt::ISODate),
                    object->value(u"receiver").toString(),
                    {}};
    if (!object->value(u"packets").isArray())
        return Error{Tr::tr("%1 is not an aiding file: it has no list of packets").arg(path)};
    if (file.family == nullptr)
        return Error{
            Tr::tr("%1: protocol has to be one of %2").arg(path, familyNames().join(u", "))};
    if (!file.saved.isValid())
        return Error{Tr::tr("%1: saved has to be a time such as 2026-12-20T12:00:00Z").arg(path)};
    for (const auto &packet : object->value(u"packets").toArray()) {
        const Result<QByteArray> frame = parseHex(packet.toString());
        if (!frame)
            return Error{Tr::tr("%1, packet %2: %3")
                             .arg(path)
                             .arg(file.frames.size() + 1)
                             .arg(frame.error())};
        file.frames << *frame;
    }
    return file;
}

Result<QList<QByteArray>> AidingFile::commandsFor(const Family &target, const Identity &identity,
                                                  const QDateTime &now) const
{
    if (family != &target)
        return Error{Tr::tr("this aiding data is from a %1 receiver, and this one is %2")
                         .arg(family->title, target.title)};
    if (!target.aiding)
        return Error{Tr::tr("%1 takes no aiding data").arg(target.title)};
    const Aiding &aiding = *target.aiding;
    const std::chrono::seconds age(saved.secsTo(now));
    if (age < -std::chrono::hours(1))
        return Error{
            Tr::tr(
                "this aiding data is dated %1, which is in the future; check the computer's clock")
                .arg(saved.toString(Qt::ISODate))};
    if (age > aiding.lifetime) {
        return Error{Tr::tr("this aiding data has expired: it is %1 old, and is valid for %2")
                         .arg(spanText(std::chrono::ceil<std::chrono::hours>(age)),
                              spanText(aiding.lifetime))};
    }
    if (aiding.isForOneUnit && receiver != describeUnit(identity))
        return Error{Tr::tr("this aiding data is valid only for the receiver that it came from "
                            "(%1), and this is another (%2)")
                         .arg(receiver, describeUnit(identity))};

    std::vector<StoredPacket> packets;
    for (const QByteArray &frame : frames) {
        const std::vector<StoredPacket> split =
            splitAll(catalogFor(family), Direction::Report, frame);
        if (split.size() != 1 || split.front().status != PacketStatus::Ok)
            return Error{
                Tr::tr("packet %1 of this aiding data is damaged").arg(packets.size() + 1)};
        packets.push_back(split.front());
    }
    return aiding.commandsToRestore(packets);
}

} // namespace Binnacle
