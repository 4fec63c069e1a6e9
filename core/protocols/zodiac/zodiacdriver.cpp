#include "core/protocols/zodiac/zodiacdriver.h"

#include "core/protocols/commands.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/protocols/zodiac/zodiacfamily.h"
#include "core/protocols/zodiac/zodiacrequests.h"
#include "core/wire/codec.h"
#include "core/wire/tr.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

const QString BinaryOutput = QStringLiteral("binary");
const QString NmeaOutput = QStringLiteral("nmea");

Reply doneOnSentence(const Packet &packet)
{
    if (packet.as<Nak>() != nullptr)
        return Reply::Refused;
    return packet.isVerified && packet.framing == &Nmea::framing() ? Reply::Done : Reply::Unrelated;
}

} // namespace

template <class T>
Request ZodiacDriver::requestFor(T command) const
{
    if constexpr (std::is_base_of_v<Command, T>) {
        command.sequence = m_sequence;
        command.header = {m_sequence & TagMask, true, true, true};
    }
    return requestForCommand(*checkCommand(family(), *encode(command)));
}

void ZodiacDriver::submitPoll(Request request)
{
    request.isPoll = true;
    request.retries.resize(std::min<std::size_t>(request.retries.size(), 1));
    host().submit(std::move(request));
}

Instant ZodiacDriver::poll()
{
    const Instant now = host().now();
    if (host().hasPollsWaiting())
        return now + 500ms;
    // Only a receiver that says nothing is taken to be in binary mode on trust.
    if (m_mode == Mode::Unknown && now < m_createdAt + 2500ms)
        return now + 50ms;

    if (!std::exchange(m_hasAskedWhoItIs, true)) {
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
            m_sequence = m_sequence % 32767 + 1;
            m_areSettingsStale = m_areSettingsStale || packet.as<RtcmData>() == nullptr;
        }
        return;
    }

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
    m_hasAskedWhoItIs = m_hasAskedWhoItIs && m_mode == Mode::Unknown && mode == Mode::Binary;
    m_mode = mode;
    host().state().settings().set(SettingName::Output,
                                  mode == Mode::Binary ? BinaryOutput : NmeaOutput);
}

void ZodiacDriver::wake(const QByteArray &frame)
{
    if (host().now() < m_nextWakeUp)
        return;
    m_nextWakeUp = host().now() + 900ms;
    m_hasAskedWhoItIs = false;
    host().submit({.frame = frame, .pauseAfter = 10ms});
}

Result<Request> ZodiacDriver::requestFor(const StoredPacket &command) const
{
    if (m_mode == Mode::Nmea && command.framing == &framing())
        return Error{whyUnavailable({}).value_or(QString())};
    if (m_mode == Mode::Binary && command.framing == &Nmea::framing()) {
        return Error{Tr::tr("the receiver takes no sentences in binary mode; switch its output "
                            "to NMEA first (output=nmea)")};
    }
    return requestForCommand(command);
}

std::vector<SettingInfo> ZodiacDriver::settings()
{
    using Kind = SettingInfo::Kind;
    std::vector<SettingValue> bauds;
    for (const int baud :
         std::span(PortParameters::Bauds).subspan(1, PortParameters::SettableCodes - 1))
        bauds.emplace_back(static_cast<double>(baud));
    // Binary messages need all eight bits.
    std::vector<SettingValue> framings;
    for (const char *text : {"8N1", "8O1", "8E1", "8N2", "8O2", "8E2"})
        framings.emplace_back(QString::fromLatin1(text));
    return {
        {.name = SettingName::ElevationMask,
         .unit = QStringLiteral("°"),
         .ranges = {MaskField.range},
         .tolerance = 0.08},
        {.name = SettingName::Datum,
         .kind = Kind::Integer,
         .ranges = {DatumField.range, DatumField.secondRange}},
        {.name = SettingName::Baud, .kind = Kind::Choice, .choices = bauds},
        {.name = SettingName::Framing, .kind = Kind::Choice, .choices = framings},
        {.name = SettingName::Output, .kind = Kind::Choice, .choices = {BinaryOutput, NmeaOutput}},
    };
}

std::optional<QString> ZodiacDriver::whyUnavailable(const QString &name) const
{
    if (m_mode != Mode::Nmea || name == SettingName::Output)
        return std::nullopt;
    return Tr::tr("the receiver takes no binary commands in NMEA mode; switch its output to "
                  "binary first (output=binary)");
}

Requests ZodiacDriver::read(const QStringList &names) const
{
    if (m_mode == Mode::Nmea) {
        Request request = queryForIdSentence();
        request.classify = doneOnSentence;
        return {request};
    }
    Requests requests;
    if (names.contains(SettingName::ElevationMask) || names.contains(SettingName::Output))
        requests.push_back(queryFor(UserSettings::Info));
    if (names.contains(SettingName::Datum))
        requests.push_back(queryFor(GeodeticPosition::Info));
    if (std::ranges::any_of(names, isLineSetting))
        requests.push_back(queryFor(PortsInUse::Info));
    return requests;
}

// The receiver writes all of these to its EEPROM by itself, whatever the persistence.
Result<Requests> ZodiacDriver::write(const Settings &changes, Persistence /*persistence*/) const
{
    Requests requests;
    if (const std::optional<double> mask = changes.number(SettingName::ElevationMask))
        requests.push_back(requestFor(SetElevationMask{{}, *mask}));
    if (const std::optional<double> datum = changes.number(SettingName::Datum))
        requests.push_back(requestFor(SelectDatum{{}, static_cast<int>(*datum)}));
    if (std::ranges::any_of(changes.names(), isLineSetting)) {
        const LineSettings line = changes.appliedTo(
            host().state().settings().appliedTo(host().line().value_or(LineSettings())));
        SetPorts command;
        command.setsHost = true;
        command.host = PortParameters::of(line);
        if (const Result<QByteArray> frame = encode(command); !frame)
            return Error{frame.error()};
        requests.push_back(requestFor(command));
    }

    const std::optional<QString> output = changes.text(SettingName::Output);
    if (output == BinaryOutput && m_mode == Mode::Nmea)
        requests.push_back(requestFor(SelectProtocolSentence{}));
    if (output == NmeaOutput && m_mode != Mode::Nmea) {
        Request &request = requests.emplace_back(requestFor(SelectProtocol{}));
        request.classify = doneOnSentence;
        request.timeout = 3s;
    }
    return requests;
}

// Everything else needs binary mode, so the switch into it is first and the one out of it last.
int ZodiacDriver::stageOf(const Setting &change) const
{
    if (change.name != SettingName::Output)
        return Driver::stageOf(change);
    return change.value == SettingValue(BinaryOutput) ? -1 : 3;
}

} // namespace Binnacle::Zodiac
