#include "core/protocols/trimble4000/controls.h"

namespace Binnacle::Trimble4000 {

void Controls::noticeAccepted(const AnyMessage &command)
{
    if (const auto *idle = command.as<SetPositioning>()) {
        positioning = *idle;
        positioning.appliesDuringSurvey = positioning.appliesToSurvey = false;
    } else if (const auto *modes = command.as<SetTracking>()) {
        tracking = *modes;
    } else if (const auto *rtcm = command.as<SetRtcm>()) {
        (rtcm->way == SetRtcm::Way::Input ? rtcmInput : rtcmOutput) = *rtcm;
    } else if (const auto *line = command.as<SetPort>()) {
        port(std::clamp(line->port, 1, SerialPorts)) = *line;
    } else if (const auto *output = command.as<SetOutput>()) {
        noticeOutput(*output);
    } else if (const auto *reset = command.as<Reset>();
               reset != nullptr && reset->level != Reset::Level::PowerCycle) {
        Controls fresh{currentPort, portCount};
        if (reset->level != Reset::Level::FactoryDefaults && reset->level != Reset::Level::ClearAll)
            fresh.ports = ports;
        *this = fresh;
    }
}

void Controls::noticeOutput(const SetOutput &output)
{
    using Action = SetOutput::Action;
    const bool isOn = output.action != Action::Off;
    if (output.port == SetOutput::PulsePort) {
        pulseEdge = output.kind;
    } else if (output.port == SetOutput::EventPort) {
        eventEdge = output.kind;
        eventBeep = isOn ? output.action : eventBeep;
    } else if (output.action == Action::AllOff) {
        if (output.port == portOf(nmeaPort))
            sentences.clear();
        if (output.port == portOf(raw.port))
            raw.action = Action::Off;
    } else if (output.kind == SetOutput::SurveyData && (isOn || output.port == portOf(raw.port))) {
        raw = output;
    } else if (output.isNmea() && isOn) {
        nmeaPort = output.port;
        sentences.insert(output.kind);
    } else if (output.isNmea() && output.port == portOf(nmeaPort)) {
        sentences.erase(output.kind);
    }
}

void Controls::noticeReport(const Packet &packet)
{
    if (const auto *options = packet.as<Options>()) {
        currentPort = std::clamp(options->currentPort, 1, SerialPorts);
        portCount = std::clamp(options->ports, 1, SerialPorts);
        positioning.epochInterval = options->epochInterval;
        positioning.elevationMask = options->elevationMask;
        positioning.pdopMask = options->pdopMask;
        hasPulse = options->pulsePerSecond == 1;
        hasEvents = options->eventMarker == 1;
    } else if (const auto *serial = packet.as<SerialInfo>()) {
        antenna = {serial->antennaType,
                   serial->hasLongAntennaSerial ? QByteArray() : serial->antennaSerial};
    } else if (const auto *entry = packet.as<TableEntry>();
               entry != nullptr && isReference(*entry)) {
        reference = entry->station;
        reference.id.clear();
    } else if (const auto *data = packet.as<SvDataReport>();
               data != nullptr && data->kind == SvData::Flags) {
        satellites = ~data->flags.disabled;
    } else if (const auto *local = packet.as<LocalReport>();
               local != nullptr && local->kind == Local::Summary) {
        datum = local->selected.datum;
        zone = local->selected.zone;
    }
}

bool isReference(const TableEntry &entry)
{
    return entry.table == Table::Station && entry.station.index == ReferenceStation;
}

} // namespace Binnacle::Trimble4000
