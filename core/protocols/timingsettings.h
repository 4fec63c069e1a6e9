#pragma once

#include "core/model/constellation.h"
#include "core/protocols/actioninfo.h"
#include "core/protocols/stocksettings.h"

namespace Binnacle {

// The settings of timing receivers, named alike in every family.
namespace SettingName {
inline const QString Pulse = QStringLiteral("pulse"); // on or off
inline const QString PulsePolarity = QStringLiteral("pulse-polarity"); // "rising" or "falling"
inline const QString PulseWhen = QStringLiteral("pulse-when"); // "always", or a condition
inline const QString PulsePeriod = QStringLiteral("pulse-period"); // seconds
inline const QString PulseWidth = QStringLiteral("pulse-width"); // milliseconds
inline const QString PulseTimeScale = QStringLiteral("pulse-time-scale"); // "gps", "utc" and others
inline const QString ReportTimeScale = QStringLiteral("report-time-scale"); // likewise
inline const QString CableDelay = QStringLiteral("cable-delay"); // ns; the cable's own is positive
inline const QString SurveyAtStart = QStringLiteral("survey-at-start");
inline const QString SurveyLength = QStringLiteral("survey-length"); // fixes
inline const QString SurveySaves = QStringLiteral("survey-saves");
inline const QString FixedPosition = QStringLiteral("fixed-position"); // see positionValue()
inline const QString LoopTimeConstant = QStringLiteral("loop-time-constant"); // seconds
inline const QString LoopDamping = QStringLiteral("loop-damping");
inline const QString JamThreshold = QStringLiteral("jam-threshold"); // ns; 0 is never
inline const QString RecoveryLimit = QStringLiteral("recovery-limit"); // ppb
inline const QString OscillatorGain = QStringLiteral("oscillator-gain"); // Hz/V
inline const QString MinControlVoltage = QStringLiteral("min-control-voltage");
inline const QString MaxControlVoltage = QStringLiteral("max-control-voltage");
inline const QString InitialControlVoltage = QStringLiteral("initial-control-voltage");
inline const QString Constellations = QStringLiteral("constellations"); // "gps,glonass"
} // namespace SettingName

namespace ActionName {
inline const QString Survey = QStringLiteral("survey");
inline const QString SavePosition = QStringLiteral("save-position");
inline const QString DeletePosition = QStringLiteral("delete-position");
inline const QString Holdover = QStringLiteral("holdover");
inline const QString EndHoldover = QStringLiteral("end-holdover");
inline const QString Recovery = QStringLiteral("recovery");
inline const QString Jam = QStringLiteral("jam");
inline const QString DiscipliningOff = QStringLiteral("disciplining-off");
inline const QString DiscipliningOn = QStringLiteral("disciplining-on");
inline const QString Save = QStringLiteral("save"); // the settings as they are now
} // namespace ActionName

// The value of fixed-position while the receiver holds none.
inline const QString NoPosition = QStringLiteral("none");

// "48.1,11.5,520": WGS 84 degrees, and metres above the ellipsoid.
SettingValue positionValue(const Geodetic &position);
std::optional<Geodetic> positionIn(const SettingValue &value);

// "gps,glonass", in the order of the enum.
SettingValue constellationsValue(const QList<Constellation> &constellations);
// Empty for a value that is no such list.
QList<Constellation> constellationsIn(const SettingValue &value);

namespace Stock {

PageInfo pulsePage();
PageInfo positionPage();
PageInfo loopPage();

// One of the settings above, with its page, words, kind, unit and effect. `values` has the ranges,
// choices and tolerance where they are not the usual ones, as Fields::choiceOf() makes them. The
// tolerance of fixed-position is in metres.
SettingInfo timingSetting(const QString &name, const SettingInfo &values = {});

// What a restart, and a change of masks or of the kind of fix, do to a timing receiver.
QString effectOfRestart();
QString effectOfMasks();

// One of the actions above.
ActionInfo timingAction(const QString &name, ActionInfo::Commands commands);

} // namespace Stock

} // namespace Binnacle
