#include "core/protocols/zodiac/simulatedzodiac.h"

#include "core/protocols/zodiac/zodiacfamily.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

// A command's effect comes after its ACK.
constexpr Duration ReplyDelay = 1ms;
// From further away, the almanac names other satellites than those in the sky.
constexpr double LargestPositionError = 3000000; // metres

bool isInRange(const Packet &packet)
{
    const std::unique_ptr<AnyMessage> message = decode(StoredPacket(packet));
    return message && encodeAny(*message);
}

} // namespace

void SimulatedZodiac::onCommand(const Packet &packet)
{
    m_bytesReceived = (m_bytesReceived + static_cast<int>(packet.frame.size())) % 65536;
    if (m_isAsleep) {
        const auto *query = packet.as<Nmea::Query>();
        const bool isWoken = m_board == Board::Earthmate
                                 ? packet.as<WakeEarthmate>() != nullptr
                                 : query != nullptr && query->wanted == TripMateCall::Info.id;
        if (isWoken) {
            m_isAsleep = false;
            powerUp();
        }
    } else if (m_isRestarting) {
        return;
    } else if (!m_memory.speaksNmea && packet.framing == &framing() && packet.isVerified) {
        onBinary(packet);
    } else if (m_memory.speaksNmea && packet.framing == &Nmea::framing() && isInRange(packet)) {
        onSentence(*packet.message);
    }
}

void SimulatedZodiac::onBinary(const Packet &packet)
{
    const int id = wordOf(packet.frame, 2);
    const int flags = wordOf(packet.frame, 4);
    bool isObeyed = isInRange(packet);
    if (isObeyed && (id <= ReportIdField.range.maximum || id == AllMessages))
        isObeyed = obeyHeaderRequest(*packet.message);
    else if (isObeyed)
        isObeyed = !options().has(Fault::RefusingCommands)
                   && (obeySetting(*packet.message) || obeyControl(*packet.message));
    applyRules();

    const auto isSet = [flags](HeaderBit bit) { return (flags >> bit & 1) != 0; };
    if (!isSet(RequestBit)
        || (packet.as<SetPorts>() != nullptr && options().has(Fault::BaudChangeWithoutAck)))
        return;
    if (isObeyed && isSet(AckBit))
        send(Ack{{id, flags & TagMask}});
    if (!isObeyed && isSet(NakBit))
        send(Nak{{id, flags & TagMask}});
}

bool SimulatedZodiac::obeyHeaderRequest(const AnyMessage &message)
{
    const auto sendOnce = [this](int id) {
        after(ReplyDelay, [this, id] {
            if (Output *output = findOutput(QByteArray::number(id)))
                sendOutput(*output);
        });
    };
    const auto outputOf = [this](int id) { return findOutput(QByteArray::number(id)); };

    if (const auto *query = message.as<Query>()) {
        sendOnce(query->message);
        return outputOf(query->message) != nullptr;
    }
    if (options().has(Fault::RefusingCommands))
        return false;
    if (const auto *connect = message.as<Connect>();
        connect != nullptr && outputOf(connect->message) != nullptr) {
        outputOf(connect->message)->isOn = true;
        return true;
    }
    if (const auto *disconnect = message.as<Disconnect>()) {
        for (Output &output : m_memory.outputs) {
            const int id = output.id.toInt();
            if (id == disconnect->message || (id != 0 && disconnect->message == AllMessages))
                output.isOn = false;
        }
        return disconnect->message == AllMessages || outputOf(disconnect->message) != nullptr;
    }

    const auto *log = message.as<Log>();
    Output *output = log != nullptr ? outputOf(log->message) : nullptr;
    if (output == nullptr)
        return false;
    if (log->trigger == 0 && log->interval == 0) {
        sendOnce(log->message);
        return true;
    }
    output->isOnUpdate = log->trigger == 1;
    output->interval = std::max(log->interval, 1);
    output->offset = log->offset;
    output->isOn = log->connects || (output->isOn && !log->disconnects);
    return true;
}

bool SimulatedZodiac::selectDatum(int index)
{
    Datum datum = *family().datums.at(index);
    if (index >= DefineDatum::FirstIndex)
        datum.parameters =
            m_memory.userDatums.at(static_cast<std::size_t>(index - DefineDatum::FirstIndex));
    if (!datum.parameters)
        return false;
    m_memory.datum = datum;
    store(EepromBlock::Datum);
    return true;
}

bool SimulatedZodiac::obeySetting(const AnyMessage &message)
{
    UserSettings &settings = m_memory.settings;
    if (const auto *datum = message.as<SelectDatum>())
        return selectDatum(datum->datum);
    if (const auto *definition = message.as<DefineDatum>()) {
        m_memory.userDatums.at(static_cast<std::size_t>(
            definition->datum - DefineDatum::FirstIndex)) = definition->parameters();
        if (m_memory.datum.index == definition->datum)
            m_memory.datum.parameters = definition->parameters();
        store(EepromBlock::UserDatums);
    } else if (const auto *mask = message.as<SetElevationMask>()) {
        settings.elevationMask = mask->mask;
        store(EepromBlock::ElevationMask);
    } else if (const auto *candidates = message.as<SelectCandidates>()) {
        settings.candidates = candidates->candidates;
        if (candidates->isStored) {
            m_memory.storedCandidates = candidates->candidates;
            store(EepromBlock::Candidates);
        }
    } else if (const auto *dgps = message.as<ControlDgps>()) {
        settings.isDgpsOff = dgps->isOff;
        settings.dgpsTimeout = dgps->timeout;
        if (dgps->resetsCorrections)
            navigator().dropCorrections();
        store(EepromBlock::Dgps);
    } else if (const auto *coldStart = message.as<ControlColdStart>()) {
        settings.isColdStartOff = coldStart->isOff;
        settings.coldStartTimeout = coldStart->timeout;
        store(EepromBlock::ColdStart);
    } else if (const auto *validity = message.as<SetValidity>()) {
        settings.validity = validity->rules;
        store(EepromBlock::Validity);
    } else if (const auto *antenna = message.as<SelectAntenna>()) {
        settings.hasActiveAntenna = antenna->isActive;
        store(EepromBlock::Antenna);
    } else if (const auto *platform = message.as<SelectPlatform>()) {
        settings.platform = platform->platform;
        store(EepromBlock::Platform);
    } else if (const auto *navigation = message.as<ConfigureNavigation>()) {
        settings.isHeldAltitudeOff = navigation->isHeldAltitudeOff;
        settings.isSmoothingOff = navigation->isSmoothingOff;
        settings.isPinningOff = navigation->isPinningOff;
        m_memory.isFilteringOff = m_board != Board::Jupiter && navigation->isFilteringOff;
        settings.skipsLowQuality = m_board == Board::Jupiter && navigation->isFilteringOff;
        settings.detectsJamming =
            m_board == Board::Jupiter
            && navigation->jammingBit != (options().firmware == InvertedJammingFirmware);
        store(EepromBlock::Navigation);
    } else {
        return false;
    }
    return true;
}

bool SimulatedZodiac::obeyControl(const AnyMessage &message)
{
    const bool isJupiter = m_board == Board::Jupiter;
    if (const auto *command = message.as<Restart>()) {
        if (command->clearsEeprom) {
            after(ReplyDelay, [this] {
                m_memory = factoryMemory();
                changeLine(m_memory.speaksNmea ? NmeaLine : BinaryLine);
            });
        }
        const bool isCold =
            command->forcesColdStart || command->clearsEeprom || command->clearsClock;
        const Start otherwise = command->clearsRam ? Start::Warm : Start::Hot;
        restart(isCold ? Start::Cold : otherwise, 1500ms);
    } else if (message.as<RunSelfTest>() != nullptr) {
        restart(Start::Hot, 2s, true);
    } else if (const auto *ports = message.as<SetPorts>()) {
        const std::optional<LineSettings> line = ports->host.line();
        if (ports->setsHost && !line)
            return false;
        if (ports->setsAuxiliary) {
            m_memory.auxiliaryPort = ports->auxiliary;
            store(EepromBlock::AuxiliaryPort);
        }
        if (ports->setsHost && line) {
            after(ReplyDelay, [this, to = *line] { changeLine(to); });
            store(EepromBlock::HostPort);
        }
    } else if (const auto *protocol = message.as<SelectProtocol>()) {
        after(ReplyDelay, [this, toNmea = protocol->protocol == SelectProtocol::Nmea] {
            m_memory.speaksNmea = toNmea;
        });
        store(EepromBlock::HostProtocol);
    } else if (const auto *oscillator = message.as<SetOscillator>();
               oscillator != nullptr && isJupiter) {
        m_memory.oscillator = oscillator->model;
        store(EepromBlock::Oscillator);
    } else if (const auto *power = message.as<SetDutyCycle>(); power != nullptr && isJupiter) {
        m_memory.dutyCycle = power->dutyCycle;
        m_memory.settings.hasPowerManagement = power->dutyCycle > 0;
        store(EepromBlock::Power);
    } else if (const auto *altitude = message.as<EnterAltitude>()) {
        obey(*altitude);
    } else if (const auto *initialise = message.as<Initialise>()) {
        if (initialise->hasPosition && (initialise->hasUtc || initialise->hasGpsTime))
            startFrom({initialise->latitude, initialise->longitude});
    } else if (const auto *corrections = message.as<RtcmData>()) {
        takeCorrections(*corrections);
    } else {
        return false;
    }
    return true;
}

void SimulatedZodiac::obey(const EnterAltitude &altitude)
{
    if (altitude.clearsRam || altitude.clearsEeprom)
        m_memory.heldAltitude.reset();
    else if (altitude.isForced)
        m_memory.heldAltitude = altitude.altitude + (altitude.isMsl ? solution().geoidHeight : 0);
    if (altitude.storesInEeprom || altitude.clearsEeprom)
        store(EepromBlock::Altitude);
}

// Told where and when it is, a receiver that is searching blindly knows where to look.
void SimulatedZodiac::startFrom(const LatLon &given)
{
    if (solution().hasFix())
        return;
    const Vector3 error = toEcef({given.latitude, given.longitude}) - toEcef(options().position);
    m_wrongPositionAt = error.length() > LargestPositionError ? std::optional(now()) : std::nullopt;
    navigator().restart(Start::Warm);
}

void SimulatedZodiac::takeCorrections(const RtcmData &corrections)
{
    for (const Rtcm2::Frame &frame : m_rtcm.feed(view(corrections.data))) {
        if (frame.header.type != Rtcm2::FullCorrections
            && frame.header.type != Rtcm2::PartialCorrections)
            continue;
        m_station = frame.header;
        const Rtcm2::Content content = Rtcm2::contentOf(frame);
        for (const Rtcm2::Correction &each : std::get<Rtcm2::Corrections>(content)) {
            if (each.isUsable() && m_station.health != Rtcm2::NotWorking)
                navigator().takeCorrection(each.satellite.number);
            else
                navigator().dropCorrection(each.satellite.number);
        }
    }
}

void SimulatedZodiac::onSentence(const AnyMessage &message)
{
    if (const auto *query = message.as<Nmea::Query>()) {
        if (Output *output = findOutput(query->wanted))
            sendOutput(*output);
    } else if (options().has(Fault::RefusingCommands)) {
        return;
    } else if (const auto *log = message.as<LogSentence>()) {
        obey(*log);
    } else if (message.as<RunSelfTestSentence>() != nullptr) {
        restart(Start::Hot, 2s, true);
    } else if (const auto *initialise = message.as<InitialiseSentence>()) {
        if (initialise->reset == 'A')
            restart(Start::Hot, 1500ms);
        else if (initialise->latitude && initialise->longitude && initialise->time)
            startFrom({*initialise->latitude, *initialise->longitude});
    } else if (message.as<SelectProtocolSentence>() != nullptr) {
        m_memory.speaksNmea = false;
        m_hasSkyChanged = true;
        store(EepromBlock::HostProtocol);
    }
}

void SimulatedZodiac::obey(const LogSentence &log)
{
    for (Output &output : m_memory.outputs) {
        const bool isMeant = output.id == log.sentence || log.sentence == LogSentence::AllSentences;
        if (!isMeant || findOutput(output.id) == nullptr)
            continue;
        if (log.interval == 0 && log.enable != 'V') {
            sendOutput(output);
            continue;
        }
        output.isOn = log.enable ? log.enable == 'A' : output.isOn;
        output.isOnUpdate = log.trigger ? log.trigger == 'U' : output.isOnUpdate;
        output.interval = std::max(static_cast<int>(log.interval.value_or(output.interval)), 1);
        output.offset = static_cast<int>(log.offset.value_or(output.offset));
    }
}

void SimulatedZodiac::store(EepromBlock block)
{
    m_memory.writtenBlocks |= 1U << static_cast<int>(block);
    after(50ms, [this, block] {
        m_lastBlock = block;
        if (Output *output = findOutput(EepromUpdate::Info.id); output != nullptr && output->isOn)
            sendOutput(*output);
    });
}

void SimulatedZodiac::restart(Start start, Duration delay, bool reportsSelfTest)
{
    m_isRestarting = true;
    after(delay, [this, start, reportsSelfTest] {
        m_isRestarting = false;
        m_wrongPositionAt.reset();
        m_memory.settings.candidates = m_memory.storedCandidates;
        applyRules();
        navigator().restart(start);
        // A query before the next epoch must not get the fix from before.
        m_shown = solution();
        for (SatelliteInView &view : m_shown.satellites)
            view.isUsed = false;
        powerUp();
        if (reportsSelfTest)
            sendOutput(*findOutput(m_memory.speaksNmea ? "BIT" : "1100"));
    });
}

} // namespace Binnacle::Zodiac
