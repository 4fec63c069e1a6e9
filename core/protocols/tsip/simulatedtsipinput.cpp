#include "core/protocols/tsip/simulatedtsip.h"

#include "core/protocols/tsip/tsipfamily.h"

namespace Binnacle::Tsip {

namespace {

constexpr int LongestEcho = 170;

bool isInRange(const Packet &packet)
{
    return static_cast<bool>(encodeAny(*decode(StoredPacket(packet))));
}

bool holdsUnnamedBits(const Packet &command)
{
    return command.as<SetIoOptions>() != nullptr || command.as<SetNmeaSchedule>() != nullptr
           || command.as<SetFilters>() != nullptr || command.as<ConfigureTaip>() != nullptr;
}

// Where the table has no parameters, those of a datum with the same name are used, or WGS 84's.
Datum withParameters(Datum datum)
{
    const QString name = datum.name.section(QStringLiteral(" – "), 0, 0);
    for (const auto &other : family().datums.datums()) {
        if (!datum.parameters && other->name.startsWith(name))
            datum.parameters = other->parameters;
    }
    datum.parameters = datum.parameters.value_or(DatumParameters());
    return datum;
}

} // namespace

void SimulatedTsip::onCommand(const Packet &packet)
{
    if (packet.framing != &framing() || m_isRestarting || now() < m_listensFrom
        || !m_memory.ports[0].takesTsip)
        return;
    const AnyMessage *message = packet.message;
    const bool isKnown =
        message != nullptr && !options().has(Fault::RefusingCommands) && !lacks(*message);
    if (const auto *navigation = packet.as<ConfigureNavigation>();
        navigation != nullptr && isKnown && m_board == Board::Copernicus)
        return exchangeShortNavigation(*navigation) ? applyRules() : refuse(packet);
    const bool isUnderstood = isKnown && isInRange(packet);
    if (isUnderstood && holdsUnnamedBits(packet))
        m_memory.written.take(packet);
    if (isUnderstood
        && (answerStatusQuery(*message) || answerSatelliteQuery(*message)
            || answerDataQuery(*message) || obeyOutputSetting(*message)
            || obeyNavigationSetting(*message) || obeyFilterSetting(*message)
            || obeyPortSetting(*message) || obeyAiding(*message) || obeySaving(*message)
            || obeyTimingCommand(*message) || obeyReset(*message) || obeyControl(*message))) {
        applyRules();
    } else {
        refuse(packet);
    }
}

void SimulatedTsip::refuse(const Packet &packet)
{
    if (packet.frame.size() >= 4 && asText(packet.frame).ends_with("\x10\x03")) {
        QByteArray payload = payloadOf(packet.frame);
        if (isOf360Generation() && payload.size() == 1)
            payload += "\x13\x0E"; // as a real one does
        report(Unparsable{view(payload)[0], payload.mid(1, LongestEcho)});
    }
}

bool SimulatedTsip::obeyOutputSetting(const AnyMessage &message)
{
    const Solution &last = m_current.hasFix() || !m_lastFix ? m_current : *m_lastFix;
    if (const auto *extended = message.as<RequestExtendedFix>()) {
        if (extended->isSet)
            m_memory.extendedFix = *extended;
        else
            report(reportsOf(last).extendedFix());
        return true;
    }
    if (const auto *compact = message.as<RequestCompactFix>()) {
        if (compact->isSet)
            m_memory.compactFix = *compact;
        else
            report(CompactFix{reportsOf(last).fixedPointFix()});
        return true;
    }
    return exchange<IoOptionsReport, SetIoOptions>(message, m_memory.io)
           || exchange<MeasurementOutputReport, SetMeasurementOutput>(message,
                                                                      m_memory.measurements)
           || exchange<NmeaScheduleReport, SetNmeaSchedule>(message, m_memory.nmea)
           || exchange<UtmOutputReport, SetUtmOutput>(message, m_memory.utm)
           || exchange<TaipReport, ConfigureTaip>(message, m_memory.taip);
}

void SimulatedTsip::setMasks(const Masks &masks)
{
    Masks &stored = m_memory.navigation;
    if (masks.dynamics != 0 && masks.dynamics != 0xFF)
        stored.dynamics = masks.dynamics;
    for (const auto member : {&Masks::elevation, &Masks::level, &Masks::dop, &Masks::dopSwitch}) {
        if (masks.*member >= 0)
            stored.*member = masks.*member;
    }
}

bool SimulatedTsip::setDatum(const DatumChoice &choice)
{
    const Datum datum = choice.isCustom ? Datum{DatumReport::Custom, {}, {}, choice.parameters()}
                                        : withParameters(*family().datums.at(choice.index));
    if (!datum.parameters || (choice.isCustom && m_release.major == 7 && m_release.minor == 74))
        return false;
    m_memory.datum = datum;
    return true;
}

bool SimulatedTsip::obeyNavigationSetting(const AnyMessage &message)
{
    NavigationValues &navigation = m_memory.navigation;
    if (const auto *all = message.as<ConfigureNavigation>()) {
        if (all->isSet) {
            if (!takeReservedBytes(*all))
                return false;
            setMasks(*all);
            navigation.mode = all->mode == 0xFF ? navigation.mode : all->mode;
            navigation.dgps = all->dgps == DgpsUnchanged ? navigation.dgps : all->dgps;
            navigation.dgpsAge =
                Range{2, 90}.contains(all->dgpsAge) ? all->dgpsAge : navigation.dgpsAge;
        }
        report(NavigationReport{{navigation}});
    } else if (const auto *masks = message.as<SetOperatingParameters>()) {
        setMasks(*masks);
        report(OperatingParameters{navigation});
    } else if (const auto *mode = message.as<SetFixMode>()) {
        navigation.mode = mode->mode;
        sendSelection();
    } else if (const auto *dgps = message.as<SetDgpsMode>()) {
        navigation.dgps = dgps->mode == DgpsUnchanged ? navigation.dgps : dgps->mode;
        sendDgpsMode();
    } else if (const auto *age = message.as<SetCorrectionAge>()) {
        navigation.dgpsAge = age->isSet ? age->age : navigation.dgpsAge;
        report(CorrectionAgeReport{{navigation.dgpsAge}});
    } else if (const auto *altitude = message.as<SetReferenceAltitude>()) {
        std::optional<double> &reference = m_memory.referenceAltitude;
        if (altitude->isSet || altitude->isCleared)
            reference = altitude->isSet ? std::optional(altitude->altitude) : std::nullopt;
        report(SingleLla{{}, {0, 0, reference.value_or(0)}, true, reference.has_value()});
    } else if (const auto *datum = message.as<SetDatum>()) {
        if (datum->isSet && !setDatum(*datum))
            return false;
        report(DatumReport{DatumValues::of(m_memory.datum.index,
                                           m_memory.datum.parameters.value_or(DatumParameters()))});
    } else if (const auto *oldDatum = message.as<SetOldDatum>()) {
        return setDatum(*oldDatum);
    } else {
        return exchange<SolutionModeReport, SetSolutionMode>(message, m_memory.solutionMode);
    }
    return true;
}

bool SimulatedTsip::obeyFilterSetting(const AnyMessage &message)
{
    if (const auto *filter = message.as<SetAltitudeFilter>()) {
        double &constant = m_memory.altitudeFilter;
        if (filter->isSet)
            constant = filter->constant == 0 ? Memory().altitudeFilter : filter->constant;
        report(AltitudeFilterReport{constant == 1 ? -1 : constant});
        return true;
    }
    return exchange<FiltersReport, SetFilters>(message, m_memory.filters)
           || exchange<PositionFilterReport, SetPositionFilter>(message, m_memory.positionFilter);
}

// The answer goes out on the old line.
bool SimulatedTsip::setPort(std::size_t index, PortValues values,
                            const std::function<void()> &answer)
{
    const std::optional<LineSettings> wanted = values.line();
    if (!wanted || !takesPort(values))
        return false;
    if (index != 0 || !options().has(Fault::BaudChangeWithoutAck))
        answer();
    values.port = static_cast<int>(index);
    if (index == 0) {
        changeLine(*wanted);
        values.setLine(line());
    }
    m_memory.ports.at(index) = values;
    return true;
}

template <class Report>
bool SimulatedTsip::exchangeOldPort(const QueryOrSet<OldPortValues> &command, std::size_t index)
{
    PortValues port = m_memory.ports.at(index);
    if (!command.isSet) {
        Report answer;
        answer.input = port.takesTsip ? OldPortValues::Packets : OldPortValues::Rtcm;
        answer.output = port.sendsNmea ? OldPortValues::Sentences : OldPortValues::Off;
        if (port.sendsTsip)
            answer.output = OldPortValues::Packets;
        if (!answer.setLine(port.line().value_or(line())))
            return false;
        report(answer);
        return true;
    }
    port.takesTsip = command.input == OldPortValues::Packets;
    port.takesRtcm = !port.takesTsip;
    port.sendsTsip = command.output == OldPortValues::Packets;
    port.sendsNmea = command.output == OldPortValues::Sentences;
    return command.line() && port.setLine(*command.line())
           && setPort(index, port, [&] { report(Report{command}); });
}

bool SimulatedTsip::obeyPortSetting(const AnyMessage &message)
{
    if (const auto *primary = message.as<ConfigurePrimaryPort>())
        return exchangeOldPort<PrimaryPortReport>(*primary, 0);
    if (const auto *auxiliary = message.as<ConfigureAuxiliaryPort>())
        return exchangeOldPort<AuxiliaryPortReport>(*auxiliary, 1);
    const auto *command = message.as<ConfigurePort>();
    if (command == nullptr)
        return false;
    const std::size_t index = command->port == 1 ? 1 : 0;
    PortReport answer{command->isSet ? PortValues(*command) : m_memory.ports.at(index)};
    answer.port = static_cast<int>(index);
    if (command->isSet)
        return setPort(index, answer, [&] { report(answer); });
    report(answer);
    return true;
}

void SimulatedTsip::storeCorrections(const Corrections &corrections, bool areDeltas)
{
    const double hour = std::floor(m_current.time.seconds / 3600) * 3600;
    for (const Corrections::Entry &entry : corrections.satellites) {
        const int prn = entry.prn == 0 ? GpsSatellites : entry.prn;
        if (entry.scale == Corrections::Unusable) {
            m_corrections.erase(prn);
            navigator().dropCorrection(prn);
        } else if (!areDeltas) {
            m_corrections[prn] = {
                prn, 0, entry.iode, entry.iode, hour + corrections.zCount, entry.range, entry.rate};
            navigator().takeCorrection(prn);
        } else if (m_corrections.contains(prn)) {
            m_corrections[prn].deltaRange = entry.range;
        }
    }
}

bool SimulatedTsip::obeyAiding(const AnyMessage &message)
{
    if (const auto *time = message.as<SetTime>()) {
        if (!m_hasTime)
            m_enteredTimeError = time->time - reported(m_current.time);
        report(TimeAnswer{m_hasTime ? 'N' : 'Y'});
    } else if (const auto *xyz = message.as<AccurateXyz>()) {
        const Geodetic point = toGeodetic(xyz->position);
        if (!AltitudeField.range.contains(point.height))
            return false;
        m_clock.setPosition(point);
    } else if (const auto *lla = message.as<AccurateLla>()) {
        m_clock.setPosition(lla->position);
    } else if (const auto *corrections = message.as<LoadCorrections>()) {
        storeCorrections(*corrections, false);
    } else if (const auto *deltas = message.as<LoadDeltaCorrections>()) {
        storeCorrections(*deltas, true);
    } else if (const auto *chosen = message.as<ChooseSatellite>()) {
        m_memory.clockSatellite = chosen->prn;
    } else {
        // These have no answer, and the simulated search needs no help.
        return message.as<InitialXyz>() != nullptr || message.as<InitialLla>() != nullptr
               || message.as<AidVelocity>() != nullptr;
    }
    return true;
}

bool SimulatedTsip::obeyControl(const AnyMessage &message)
{
    if (const auto *flags = message.as<FlagSatellites>()) {
        quint32 &bits =
            flags->operation <= FlagSatellites::ListDisabled ? m_disabled : m_healthIgnored;
        const quint32 chosen = flags->prn == 0 ? ~0U : 1U << (flags->prn - 1);
        if (flags->isQuery()) {
            SatelliteFlags answer{flags->operation};
            for (std::size_t i = 0; i < answer.flags.size(); ++i)
                answer.flags.at(i) = static_cast<int>(bits >> i & 1);
            report(answer);
        } else if (flags->operation == FlagSatellites::Disable
                   || flags->operation == FlagSatellites::Ignore) {
            bits |= chosen;
        } else {
            bits &= ~chosen;
        }
    } else if (const auto *oscillator = message.as<SetOscillator>()) {
        m_memory.oscillatorOffset = oscillator->offset;
    } else {
        return false;
    }
    return true;
}

} // namespace Binnacle::Tsip
