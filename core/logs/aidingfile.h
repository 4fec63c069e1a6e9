#pragma once

#include "core/protocols/family.h"

#include <QDateTime>

namespace Binnacle {

// What a receiver said that will speed its next start, with when and by whom it was said.
struct AidingFile
{
    static constexpr int Version = 1;

    const Family *family = nullptr;
    QDateTime saved;
    QString receiver; // as describeUnit() gives it
    QList<QByteArray> frames;

    // From the answers to the family's aiding queries; fails if they hold nothing of use.
    static Result<AidingFile> fromReplies(const Family &family, const Identity &identity,
                                          const std::vector<StoredPacket> &replies,
                                          const QDateTime &now);
    static Result<AidingFile> load(const QString &path);
    QByteArray toJson() const;

    // The commands that give it to this receiver, unless it is stale or from another.
    Result<QList<QByteArray>> commandsFor(const Family &target, const Identity &identity,
                                          const QDateTime &now) const;
};

// All that tells one receiver of a family from another.
QString describeUnit(const Identity &identity);

} // namespace Binnacle
