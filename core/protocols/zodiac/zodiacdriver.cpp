#include "core/protocols/zodiac/zodiacdriver.h"

#include "core/base/tr.h"
#include "core/protocols/commands.h"
#include "core/protocols/stocksettings.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiacactions.h"
#include "core/protocols/zodiac/zodiacfamily.h"
#include "core/protocols/zodiac/zodiacmodels.h"
#include "core/protocols/zodiac/zodiacrequests.h"
#include "core/wire/codec.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

ZodiacDriver::ZodiacDriver(DriverHost &host)
    : TableDriver(host, family(), settingTable())
{
    // A model that an earlier driver found may have been another receiver's.
    host.state().identity().modelKey.clear();
}

Instant ZodiacDriver::poll()
{
    const Instant now = host().now();
    if (host().hasPollsWaiting())
        return now + 500ms;
    // Only a receiver that stays silent is assumed to be in binary mode.
    if (m_mode == Mode::Unknown && now < m_createdAt + 2500ms)
        return now + 50ms;

    if (!std::exchange(m_isIdentityQueried, true)) {
        if (m_mode == Mode::Nmea) {
            submitPoll(queryForIdSentence());
            return now + 1s;
        }
        // A query leaves the stored list of reports as it is, which a log request would not.
        m_periodic = {{&VisibleSatellites::Info, 5s, now},
                      {&GeodeticPosition::Info, 2s, now},
                      {&ChannelSummary::Info, 2s, now}};
        for (const MessageInfo *report :
             {&VisibleSatellites::Info, &UserSettings::Info, &ReceiverId::Info, &PortsInUse::Info,
              &EepromStatus::Info}) {
            submitPoll(queryFor(*report));
        }
    }
    if (m_mode != Mode::Nmea) {
        if (std::exchange(m_areSettingsStale, false))
            submitPoll(queryFor(UserSettings::Info));
        for (Periodic &periodic : m_periodic) {
            if (now - periodic.heardAt >= periodic.longestGap) {
                periodic.heardAt = now;
                submitPoll(queryFor(*periodic.report));
            }
        }
    }
    return now + 500ms;
}

void ZodiacDriver::notice(const Packet &packet)
{
    if (packet.message == nullptr)
        return;
    if (packet.direction == Direction::Command) {
        if (packet.framing == &framing() && wordOf(packet.frame, 2) > ReportIdField.range.maximum) {
            values().sequence = values().sequence % 32767 + 1;
            m_areSettingsStale = m_areSettingsStale || packet.as<RtcmData>() == nullptr;
        }
        if (const auto *navigation = packet.as<ConfigureNavigation>())
            values().isFilteringOff = navigation->isFilteringOff;
        else if (const auto *restart = packet.as<Restart>();
                 restart != nullptr && restart->clearsEeprom)
            values().isFilteringOff = false;
        return;
    }

    TableDriver::notice(packet);
    if (packet.as<DutyCycleInUse>() != nullptr)
        host().state().identity().modelKey = JupiterKey;
    if (packet.as<EarthmateCall>() != nullptr)
        wake(*encode(WakeEarthmate{}));
    else if (packet.as<TripMateCall>() != nullptr)
        wake(*encode(Nmea::Query{.wanted = TripMateCall::Info.id}));
    else
        setMode(packet.framing == &framing() ? Mode::Binary : Mode::Nmea);

    for (Periodic &periodic : m_periodic) {
        if (periodic.report == &packet.message->info())
            periodic.heardAt = host().now();
    }
}

void ZodiacDriver::setMode(Mode mode)
{
    if (mode == m_mode)
        return;
    m_isIdentityQueried = m_isIdentityQueried && m_mode == Mode::Unknown && mode == Mode::Binary;
    m_mode = mode;
    host().state().settings().set(SettingName::Output,
                                  mode == Mode::Binary ? Stock::BinaryOutput : Stock::NmeaOutput);
}

void ZodiacDriver::wake(const QByteArray &frame)
{
    if (host().now() < m_nextWakeUp)
        return;
    m_nextWakeUp = host().now() + 900ms;
    m_isIdentityQueried = false;
    host().submit({.frame = frame, .pauseAfter = 10ms});
}

QString ZodiacDriver::whyNoBinary()
{
    return Tr::tr("the receiver takes no binary commands in NMEA mode; switch its output to "
                  "binary first (output=binary)");
}

QString ZodiacDriver::whyNoSentences()
{
    return Tr::tr("the receiver takes no sentences in binary mode; switch its output to NMEA "
                  "first (output=nmea)");
}

Result<Request> ZodiacDriver::requestFor(const StoredPacket &command) const
{
    const std::unique_ptr<AnyMessage> message = decode(command);
    if (m_mode == Mode::Nmea && command.framing == &framing()) {
        const std::optional<QByteArray> sentence = message ? sentenceFor(*message) : std::nullopt;
        const Result<StoredPacket> checked =
            sentence ? checkCommand(family(), *sentence) : Error{whyNoBinary()};
        if (!checked)
            return Error{checked.error()};
        return requestForCommand(*checked);
    }
    if (m_mode == Mode::Binary && command.framing == &Nmea::framing())
        return Error{whyNoSentences()};

    Request request = requestForCommand(command);
    const auto *restart = message ? message->as<Restart>() : nullptr;
    const LineSettings &factory = family().factoryLines.front();
    if (restart != nullptr && restart->clearsEeprom && host().line().value_or(factory) != factory) {
        // It will announce itself at its factory speed.
        request.isAnswerOptional = true;
        request.timeout = 2s;
        request.lineAfter = factory;
    }
    return request;
}

} // namespace Binnacle::Zodiac
