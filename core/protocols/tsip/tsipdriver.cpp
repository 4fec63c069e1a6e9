#include "core/protocols/tsip/tsipdriver.h"

#include "core/base/tr.h"
#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/tsip/outputpackets.h"
#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/protocols/tsip/tsiprequests.h"

namespace Binnacle::Tsip {

using namespace std::chrono_literals;

namespace {

// Polls are spread so that their answers take no more than about a quarter of a slow line.
constexpr int BytesPerPoll = 1500;
// A receiver keeps a correction for 90 s at most.
constexpr Duration CorrectionMemory = 100s;

// Old firmware may ignore what it does not know.
Request firmwareQuery()
{
    Request request = requestFor(RequestComponent{});
    request.isAnswerOptional = true;
    request.timeout = 400ms;
    request.retries.clear();
    return request;
}

bool savesPosition(const AnyMessage &command)
{
    const auto *survey = command.as<CommandSurvey>();
    const auto *save = command.as<SaveSegment>();
    return (survey != nullptr && survey->action == SurveyAction::SavePosition)
           || (save != nullptr && save->segment == PositionSegment);
}

} // namespace

TsipDriver::TsipDriver(DriverHost &host)
    : TableDriver(host, family(), settingTable())
{}

void TsipDriver::submitIfTaken(Request request)
{
    const QByteArray id = commandIdOf(request.frame);
    submitPoll(skippedIf(std::move(request), [this, id] {
        return !model().takes(id) || (id == RequestTimingStatus::Info.id && !model().isTiming);
    }));
}

void TsipDriver::queryIdentity()
{
    if (m_isModelStale) {
        Request request = queryOfModel();
        request.isPoll = true;
        host().submit(std::move(request));
    }
    if (std::exchange(m_isIdentityQueried, true))
        return;
    submitPoll(Tsip::requestFor(RequestVersion{}));
    submitPoll(firmwareQuery());
}

// No report says that a satellite has no correction: it is missing from the answers to 65.
void TsipDriver::askWhatIsCorrected()
{
    Request request = Tsip::requestFor(RequestCorrections{});
    request.finished = [this](const Outcome &outcome) {
        if (!outcome.isSuccess())
            return;
        std::set<SatelliteId> corrected;
        for (const StoredPacket &reply : outcome.replies) {
            const std::unique_ptr<AnyMessage> message = decode(reply);
            if (const auto *status = message ? message->as<CorrectionStatus>() : nullptr)
                corrected.insert({Constellation::Gps, status->prn});
        }
        for (Satellite &satellite : host().state().satellites())
            satellite.hasCorrections = corrected.contains(satellite.id);
    };
    submitPoll(std::move(request));
}

Instant TsipDriver::poll()
{
    const Instant now = host().now();
    if (host().hasPollsWaiting())
        return now + 250ms;
    if (m_periodic.empty()) {
        m_periodic = {{Tsip::requestFor(RequestTime{}), 2s, {"41", "8F-AB", "8F-20", "8F-23"}},
                      {Tsip::requestFor(RequestSelection{}), 2s, {"6D", "6C", "44"}},
                      {Tsip::requestFor(RequestHealth{}), 4s, {"46"}},
                      {Tsip::requestFor(RequestLevels{}), 2s, {"47"}},
                      {Tsip::requestFor(RequestTracking{}), 2s, {}},
                      // For a timing receiver whose reports are turned off.
                      {Tsip::requestFor(RequestTimingStatus{2}), 3s, {"8F-AC"}, now + 3s}};
    }

    // Times, heights, levels and positions mean nothing without these two, so they come first.
    if (std::exchange(m_areOptionsStale, false)) {
        Request options = Tsip::requestFor(SetIoOptions{});
        options.finished = [this](const Outcome &outcome) {
            // A receiver that was not listening has missed the other questions too.
            if (outcome.kind == Outcome::Kind::NoAnswer) {
                m_areOptionsStale = m_areSettingsStale = m_isModelStale = true;
                m_isIdentityQueried = false;
            }
        };
        submitPoll(options);
        submitPoll(Tsip::requestFor(SetDatum{}));
    }
    // The model decides which of the other polls go out.
    queryIdentity();
    const Duration leastGap = host().line().value_or(LineSettings()).timeFor(BytesPerPoll);
    for (Periodic &periodic : m_periodic) {
        if (now >= periodic.dueAt) {
            periodic.dueAt = now + std::max(periodic.longestGap, leastGap);
            Request request = periodic.request;
            request.retries.clear();
            submitIfTaken(std::move(request));
        }
    }
    if (std::optional<Request> request = m_orbitPolls.next(now))
        submitIfTaken(std::move(*request));
    if (now < m_correctionsExpectedUntil && now >= m_nextCorrectionsPoll
        && model().takes(RequestCorrections::Info.id)) {
        m_nextCorrectionsPoll = now + 2 * std::max<Duration>(2s, leastGap);
        askWhatIsCorrected();
    }
    if (std::exchange(m_areSettingsStale, false)) {
        for (const Block block : {Block::Masks, Block::Line})
            submitPoll(queryOf(block));
    }
    return now + 250ms;
}

void TsipDriver::notice(const Packet &packet)
{
    m_hasTraffic = true;
    if (packet.message == nullptr || packet.framing != &framing())
        return;
    if (packet.direction == Direction::Report) {
        noticeReport(packet);
        return;
    }

    if (const auto *component = packet.as<RequestComponent>();
        component != nullptr && component->component == RequestComponent::Hardware) {
        m_isModelAsked = true;
        m_isModelStale = false;
    }
    // Not every model reports what these have changed.
    const auto *datum = packet.as<SetDatum>();
    const auto *navigation = packet.as<ConfigureNavigation>();
    if (const auto *port = packet.as<ConfigurePort>())
        values().portInUse.noteCommand(*port);
    else if (packet.as<SetOldDatum>() != nullptr || (datum != nullptr && datum->isSet))
        m_areOptionsStale = true;
    else if (navigation != nullptr && navigation->isSet)
        m_areSettingsStale = true;
    else if (packet.as<RequestVersion>() != nullptr)
        m_isVersionAsked = true;
    else if (packet.as<LoadCorrections>() != nullptr)
        m_correctionsExpectedUntil = host().now() + CorrectionMemory;
    else if (packet.as<ClearAndReset>() != nullptr)
        m_areOptionsStale = m_areSettingsStale = true;
}

void TsipDriver::noticeReport(const Packet &packet)
{
    m_orbitPolls.notice(packet, host().now());
    for (Periodic &periodic : m_periodic) {
        if (std::ranges::count(periodic.madeNeedlessBy, packet.id.text()) > 0)
            periodic.dueAt = std::max(periodic.dueAt, host().now() + periodic.longestGap);
    }
    if (const auto *port = packet.as<PortReport>())
        values().portInUse.noteReport(*port);
    adaptTo(model(), values().timing);
    TableDriver::notice(packet);

    if (const auto *oldPort = packet.as<PrimaryPortReport>()) {
        m_oldPort = *oldPort;
    } else if (const auto *dgps = packet.as<DgpsModeReport>()) {
        if (dgps->mode == DgpsOnly || dgps->mode == DgpsAutomaticOn)
            m_correctionsExpectedUntil = host().now() + CorrectionMemory;
    } else if (packet.as<SoftwareVersion>() != nullptr && !std::exchange(m_isVersionAsked, false)) {
        // Unasked, it tells of a restart, which may have brought back the saved settings.
        m_areOptionsStale = m_areSettingsStale = true;
        m_refused->clear();
        m_isModelStale = true; // another one may have been plugged in
    }
}

std::optional<LineSettings> TsipDriver::lineAfter(const AnyMessage &command) const
{
    if (const auto *port = command.as<ConfigurePort>())
        return port->isSet && values().portInUse.is(port->port) ? port->line() : std::nullopt;
    if (const auto *primary = command.as<ConfigurePrimaryPort>())
        return primary->isSet && values().portInUse.is(0) ? primary->line() : std::nullopt;
    if (const auto *auxiliary = command.as<ConfigureAuxiliaryPort>())
        return auxiliary->isSet && values().portInUse.is(1) ? auxiliary->line() : std::nullopt;
    const auto *reset = command.as<ClearAndReset>();
    const std::optional<LineSettings> present = host().line();
    if (reset == nullptr || reset->kind != ClearAndReset::Factory || !present)
        return std::nullopt;
    // Naming any line has the session search for a receiver that is not found there.
    const std::optional<LineSettings> factory =
        values().portInUse.is(0) ? model().factoryLine : std::nullopt;
    return factory == present ? std::nullopt : std::optional(factory.value_or(*present));
}

std::optional<Request> TsipDriver::queryBefore(const StoredPacket &command) const
{
    const std::unique_ptr<AnyMessage> message =
        command.framing == &framing() ? decode(command) : nullptr;
    return message && dependsOnModel(*message) ? std::optional(queryOfModel()) : std::nullopt;
}

std::optional<Error> TsipDriver::prepareSavingPosition(Request &request) const
{
    // Some models would answer as if they had saved one.
    if (isReported(TimingBlock::Position) && !values().timing.position)
        return Error{Tr::tr("the receiver holds no position yet")};
    // Where no answer is owed, the status can show a first position, but not one over another.
    const std::optional<TimingStatus> before = host().state().health().timingStatus();
    if (request.isAnswerOptional && before && before->isPositionSaved == false) {
        request.timeout = 2500ms;
        request.classify = [classify = request.classify](const Packet &packet) {
            const auto *status = packet.as<SupplementalTiming>();
            return status != nullptr && !status->minor[SupplementalTiming::NoStoredPosition]
                       ? Reply::Done
                       : classify(packet);
        };
    }
    return std::nullopt;
}

Result<Request> TsipDriver::requestFor(const StoredPacket &command) const
{
    if (command.framing != &framing())
        return Nmea::requestForSentence(command);
    const std::unique_ptr<AnyMessage> message = decode(command);
    if (const std::optional<Error> error = message ? whyUnsupported(*message) : std::nullopt)
        return *error;
    Request request = Tsip::requestFor(command.frame, message.get());
    request.lineAfter = message ? lineAfter(*message) : std::nullopt;
    if (message && savesPosition(*message))
        request.prepare = [this](Request &waiting) { return prepareSavingPosition(waiting); };
    if (request.lineAfter && message->as<ClearAndReset>() != nullptr) {
        // The start-up reports come on the other line.
        request.isAnswerOptional = true;
        request.timeout = 300ms;
        request.pauseAfter = 3s;
    }
    return request;
}

} // namespace Binnacle::Tsip
