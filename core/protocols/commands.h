#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// The commands that a user can send to the family: those of all its protocols.
std::vector<const MessageType *> commandsOf(const Family &family);

// The report of that id, in any usual spelling; null if the family has none.
const MessageType *findReport(const Family &family, const QString &id);

enum class Purpose { Showing, Sending };

// The frame of a command, or of the query for a report that is named instead.
Result<QByteArray> buildCommand(const Family &family, CommandCall call, Purpose purpose);

// The frame for what a user typed: a sentence, a payload in hex, or a whole frame in hex.
Result<QByteArray> frameTypedCommand(const Family &family, const QString &typed);

// The frame as one packet, unless it is damaged or holds a value that is out of range.
Result<StoredPacket> checkCommand(const Family &family, const QByteArray &frame);

// What the command would erase or cut off, or do to the pulse or the lock of any timing receiver;
// empty for a harmless one.
QString hazardOf(const StoredPacket &command);

// A setting or an action has said what it does to the pulse or the lock.
enum class Effects { Count, AreAnnounced };
QString hazardOf(const StoredPacket &command, Effects effects);

} // namespace Binnacle
