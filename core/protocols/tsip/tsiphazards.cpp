#include "core/protocols/tsip/tsiphazards.h"

#include "core/base/tr.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/timingactions.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsiprequests.h"

namespace Binnacle::Tsip {

namespace {

template <class T>
bool cutsOff(const T *port)
{
    return port != nullptr && port->isSet
           && (!port->speaksTsip() || !port->line() || port->line()->dataBits != 8);
}

// A superpacket is judged by its bytes, since a receiver may act on a length or a code that no
// description has.
struct CommandBytes
{
    // Older programs pass a message without its frame.
    explicit CommandBytes(const Packet &command)
        : id(command.frame.empty() ? QByteArray(command.message->info().id)
                                   : commandIdOf(toByteArray(command.frame)))
        , data(command.frame.empty() ? QByteArray() : payloadOf(command.frame).mid(2))
    {}

    // Its sub-code alone makes it a query; 8E-A8 also takes the type that is asked for.
    bool sets(const char *wanted) const
    {
        return id == wanted && data.size() > (id == "8E-A8" ? 1 : 0);
    }
    bool sets(const char *wanted, int first) const { return sets(wanted) && data.at(0) == first; }
    bool deletesPosition() const { return sets("8E-45", PositionSegment); }

    QByteArray id;
    QByteArray data; // behind the sub-code
};

QString hazardOfBytes(const CommandBytes &command)
{
    if (command.id == "C0" || (command.sets("8E-45") && !command.deletesPosition()))
        return Tr::tr("This can erase the saved settings, and leave the port silent or at another "
                      "speed. Save a profile first.");
    if (command.sets("8E-41") || command.sets("8E-42"))
        return Tr::tr("This can overwrite the serial number and other factory data for good.");
    const bool isForUsers =
        command.sets("8E-A8", LoopValues::Dynamics) || command.sets("8E-A8", LoopValues::Recovery);
    if (command.sets("8E-A0") || (command.sets("8E-A8") && !isForUsers))
        return Stock::timingSetting(SettingName::OscillatorGain).warning;
    if (command.sets("8E-A4") && !command.sets("8E-A4", TestModeValues::Leave))
        return Tr::tr("In test mode the receiver reports a false time to all that depends on it. "
                      "A restart ends it.");
    return {};
}

QString effectOfBytes(const CommandBytes &command, const QByteArray &frame)
{
    if (command.deletesPosition())
        return Stock::timingAction(ActionName::DeletePosition, {}).effect;
    if (command.sets("8E-A3") || command.sets("8E-A6")) {
        for (const ActionInfo &action : timingActionInfos()) {
            if (action.commands({})->contains(frame))
                return action.effect;
        }
    }
    if (command.sets("8E-A8", LoopValues::Dynamics))
        return Stock::timingSetting(SettingName::LoopTimeConstant).effect;
    for (const char *id : {"8E-4A", "8E-4E", "8E-A1", "8E-A2", "8E-A3", "8E-A4", "8E-A6"}) {
        if (command.sets(id))
            return Tr::tr("This can shift or stop the pulse, or step the reported time, for all "
                          "that depends on this receiver.");
    }
    return {};
}

} // namespace

QString hazardOfCommand(const Packet &command)
{
    if (QString hazard = hazardOfBytes(CommandBytes(command)); !hazard.isEmpty())
        return hazard;
    if (const auto *reset = command.as<ClearAndReset>();
        reset != nullptr && reset->kind != ClearAndReset::Warm) {
        if (reset->kind == ClearAndReset::Factory) {
            return Tr::tr("This erases the saved settings, almanac and position, and the port "
                          "returns to its factory speed. Keep a profile to restore the settings; "
                          "the next fix takes minutes.");
        }
        return Tr::tr("This erases the almanac, the position and all settings that were not "
                      "saved, the port's too. Save first; the next fix takes minutes.");
    }
    if (cutsOff(command.as<ConfigurePort>()) || cutsOff(command.as<ConfigurePrimaryPort>())
        || cutsOff(command.as<ConfigureAuxiliaryPort>())) {
        return Tr::tr("Binnacle can use a port only with TSIP both ways, 8 data bits and one "
                      "speed. To recover, use the other port, or take away both power and backup "
                      "battery before anything is saved.");
    }
    if (command.as<SetOscillator>() != nullptr) {
        return Tr::tr("This replaces the learnt oscillator offset, and with a wrong one the "
                      "receiver finds no satellites. Keep a copy of report 4D first.");
    }
    const auto *data = command.as<TransferSystemData>();
    if (data != nullptr && data->operation == TransferSystemData::Load) {
        return Tr::tr("Load only data that a receiver gave out, unchanged: wrong data can stop "
                      "it from finding satellites. A cold start (1E) recovers.");
    }
    const auto *flags = command.as<FlagSatellites>();
    if (flags != nullptr && flags->operation == FlagSatellites::Ignore) {
        return Tr::tr("An unhealthy satellite's data can lock the receiver up. A power cycle "
                      "recovers.");
    }
    return {};
}

QString effectOfCommand(const Packet &command, const Identity &identity)
{
    const CommandBytes bytes(command);
    if (bytes.id == "31" || bytes.id == "32") {
        return Tr::tr("A timing receiver takes this in place of its surveyed position, and an "
                      "error in it shifts the pulse. Keep a copy of report 8F-AC first.");
    }
    if (const Model &model = modelOf(identity); model.isTiming) {
        const auto *navigation = command.as<ConfigureNavigation>();
        if (navigation != nullptr && navigation->isSet)
            return Stock::effectOfMasks();
        if (bytes.id == "1E" || bytes.id == "25"
            || (bytes.id == "8E-26" && model.saving != Model::Saving::With8E26))
            return Stock::effectOfRestart();
    }
    return effectOfBytes(bytes, toByteArray(command.frame));
}

} // namespace Binnacle::Tsip
