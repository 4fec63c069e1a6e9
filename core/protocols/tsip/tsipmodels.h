#pragma once

#include "core/model/health.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/wire/linesettings.h"

namespace Binnacle::Tsip {

inline constexpr LineSettings CopernicusLine{38400};

// What one model can be asked to do. The defaults are what is safe on every model.
struct Model
{
    enum class Saving { Unknown, With8E26, With8E4C };

    QString key; // for Identity::modelKey
    QString title;
    std::vector<int> hardwareCodes{}; // in 1C-83
    std::vector<int> machineIds{}; // in 4B, for a model that has no 1C
    Saving saving = Saving::Unknown;
    bool isTiming = false; // it has the clock modes, and 25 tests nothing
    bool hasWarmStart = false;
    std::optional<LineSettings> factoryLine{};
    Range speeds{4800, 38400};
    bool hasOtherFramings = false; // than 8N1
    bool hasSecondPort = true;
    QStringList protocols{}; // beside TSIP
    bool takesDoublePosition = false;
    bool loadsSystemData = true;
    bool needsReservedBytesOfBb = false; // as it reported them, or FF
    bool needsFfInBb = false; // in bytes 2 to 4
    bool reportsAlmanacComplete = false; // with the bit of 4B that says "incomplete" on others
    // The described commands that its manual lists. If it is empty, its refusals have to tell.
    QByteArrayList commands{};
    // Those whose bits or bytes are reserved in a packet that it takes.
    QStringList reservedSettings{};

    // Of the commands that only some timing receivers have, those that it is known to take.
    QByteArrayList timingCommands{};
    bool steersOscillator = false;
    Range controlVolts{-10, 10};
    bool savesSegments = false; // each by itself, with 8E-4C
    bool hasPositionCommands = true; // 8E-A6 saves and deletes it; else its segment or 8E-26
    bool hasTimeBaseInPulse = false; // in 8E-4A, in place of 8E-A2
    bool hasConstellations = false;
    QStringList lackingSettings{}; // in packets that it takes

    bool takes(const QByteArray &id) const;
    // The reason for refusing `what`.
    QString whyNot(const QString &what) const;
};

const std::vector<Model> &models();
// For a receiver that is not in the table, or has not yet shown which it is.
const Model &unlistedModel();
// For showing commands with no receiver: it lacks nothing.
const Model &anyModel();
const Model &modelOf(const Identity &identity);

// Why the model must not get this command, whatever its values; empty if it may.
QString whyLacking(const Model &model, const MessageInfo &command);

// Works out the model from its reports, and notes it in the identity.
class ModelFinder
{
public:
    void take(const ComponentVersion &report, Identity &identity);
    void take(const Unparsable &refusal, Identity &identity);
    void take(const MachineStatus &report, Identity &identity);
    void take(const SupplementalTiming &report, Identity &identity);

private:
    const Model *find() const;
    void publish(Identity &identity) const;

    std::optional<bool> m_hasComponents; // whether it knows 1C
    std::optional<int> m_hardwareCode;
    std::optional<int> m_machineId;
    bool m_isTiming = false;
    bool m_steersOscillator = false;
};

} // namespace Binnacle::Tsip
