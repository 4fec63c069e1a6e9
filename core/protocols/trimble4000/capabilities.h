#pragma once

#include "core/model/health.h"
#include "core/protocols/trimble4000/controlmessages.h"

// Which receiver has which command.
namespace Binnacle::Trimble4000 {

// In hundredths: 729 for "7.29". Empty while it is not known.
std::optional<int> navVersionOf(const QString &firmware);
// An unknown version counts as new enough.
bool hasNavVersion(const Identity &identity, int version);

// Names in Identity::options.
namespace OptionName {
inline const QString Kinematic = QStringLiteral("kinematic");
inline const QString Nmea = QStringLiteral("NMEA output");
inline const QString RtcmInput = QStringLiteral("RTCM input");
inline const QString RtcmOutput = QStringLiteral("RTCM output");
inline const QString EventMarker = QStringLiteral("event marker");
inline const QString Pulse = QStringLiteral("pulse per second");
inline const QString LocalDatums = QStringLiteral("local datums and zones");
inline const QString SurveyData = QStringLiteral("real-time survey data");
} // namespace OptionName

QStringList installedOptions(const Options &options);

// Empty if the receiver has the command, or if its identity does not tell yet.
QString whyLacking(const MessageInfo &info, const Identity &identity);
// Likewise, and for the values that came with a later version or need an option.
QString whyLackingAsSet(const AnyMessage &message, const Identity &identity);
// Whether any receiver lacks it.
bool mayBeLacking(const AnyMessage &message);

} // namespace Binnacle::Trimble4000
