#pragma once

#include "core/protocols/family.h"

// What a change will do to a timing receiver's pulse or lock, to be said beforehand. Each is empty
// if there is nothing to say.
namespace Binnacle {

QString effectOf(const Settings &changes, const Family &family, const Identity &identity);
QString effectOf(const ActionInfo &action, const Family &family, const Identity &identity);
// Of commands as bytes.
QString effectOf(const QList<QByteArray> &frames, const Family &family, const Identity &identity);

// Whether this hazard is one to the hardware itself.
bool harmsHardware(const QString &hazard, const Family &family);

// Takes out of a profile's settings those that hold only where it was made. Returns what to tell
// the user, unless the receiver reports the same values anyway.
QString leaveOutSite(Settings &profile, const Settings &reported, const Family &family);

} // namespace Binnacle
