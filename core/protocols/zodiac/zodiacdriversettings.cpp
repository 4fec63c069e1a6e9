#include "core/protocols/zodiac/zodiacdriver.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiacfamily.h"
#include "core/protocols/zodiac/zodiacrequests.h"
#include "core/wire/splitter.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

Reply doneOnSentence(const Packet &packet)
{
    if (packet.as<Nak>() != nullptr)
        return Reply::Refused;
    return packet.isVerified && packet.framing == &Nmea::framing() ? Reply::Done : Reply::Unrelated;
}

// Changes only the part that is given.
PortParameters withLine(PortParameters port, std::optional<double> baud,
                        const std::optional<QString> &framing)
{
    if (baud)
        port.baudCode = PortParameters::of({static_cast<int>(*baud)}).baudCode;
    if (framing) {
        const PortParameters bits = PortParameters::of(LineSettings().with({}, *framing));
        port.width = bits.width;
        port.stopBits = bits.stopBits;
        port.parity = bits.parity;
    }
    return port;
}

EnterAltitude altitudeCommand(std::optional<double> altitude)
{
    EnterAltitude command;
    command.isForced = command.isMsl = command.storesInRam = command.storesInEeprom =
        altitude.has_value();
    command.clearsRam = command.clearsEeprom = !altitude;
    command.altitude = altitude.value_or(0);
    return command;
}

} // namespace

template <class T>
Result<Requests> ZodiacDriver::requestsFor(T command) const
{
    if constexpr (requires { command.header; })
        command.header = {m_sequence & TagMask, true, true, true};
    if constexpr (std::is_base_of_v<Command, T>)
        command.sequence = m_sequence;
    const Result<QByteArray> frame = m_held.encode(std::move(command));
    if (!frame)
        return Error{frame.error()};
    return Requests{
        requestForCommand(splitAll(catalogFor(&family()), Direction::Command, *frame).front())};
}

// Report 1012 as it would be with these changes.
UserSettings ZodiacDriver::userSettingsWith(const Settings &changes) const
{
    UserSettings result = m_reported;
    // In a plain Zodiac these two are undefined, and the bits that would take them mean otherwise.
    if (m_isJupiter != true)
        result.skipsLowQuality = result.detectsJamming = false;
    for (const Setting &change : changes) {
        if (const Slot &slot = settingRow(change.name).slot; slot.put)
            slot.put(result, change.value);
    }
    return result;
}

std::optional<QString> ZodiacDriver::whyUnavailable(const QString &name) const
{
    const SettingRow &row = settingRow(name);
    if (row.boards == Boards::Jupiter && m_isJupiter == false)
        return Tr::tr("only a Jupiter has it, and this is a plain Zodiac");
    if (row.boards == Boards::PlainZodiac && m_isJupiter == true)
        return Tr::tr("only a plain Zodiac has it, and this is a Jupiter");
    if (row.carrier == Carrier::SentenceRate)
        return m_mode == Mode::Binary ? std::optional(whyNoSentences()) : std::nullopt;
    if (m_mode == Mode::Nmea && row.carrier != Carrier::Protocol)
        return whyNoBinary();
    return std::nullopt;
}

// Only a Jupiter has report 1117. No capture shows a NAK, so silence counts as one.
Request ZodiacDriver::queryForDutyCycle() const
{
    Request request = requestsFor(Query{1117})->front();
    tolerateRefusal(request);
    request.isAnswerOptional = !m_isJupiter.has_value();
    request.finished = [this](const Outcome &outcome) {
        if (outcome.isSuccess() && !m_isJupiter.has_value())
            m_isJupiter = false;
    };
    return request;
}

Requests ZodiacDriver::read(const QStringList &names) const
{
    if (m_mode == Mode::Nmea) {
        Request request = queryForIdSentence();
        request.classify = doneOnSentence;
        return {request};
    }
    const auto isWanted = [&names](std::initializer_list<Carrier> carriers) {
        return std::ranges::any_of(names, [&carriers](const QString &name) {
            return std::ranges::count(carriers, settingRow(name).carrier) > 0;
        });
    };
    const bool dependsOnBoard = isWanted({Carrier::Validity, Carrier::Navigation})
                                || std::ranges::any_of(names, [](const QString &name) {
                                       return settingRow(name).boards != Boards::All;
                                   });

    Requests requests;
    if (dependsOnBoard && !m_isJupiter.has_value()) {
        // The first answer shows that the receiver is listening.
        requests = {queryFor(ReceiverId::Info), queryForDutyCycle()};
    } else if (isWanted({Carrier::Power})) {
        requests = {queryForDutyCycle()};
    }
    if (isWanted({Carrier::Datum}))
        requests.push_back(queryFor(GeodeticPosition::Info));
    if (isWanted({Carrier::HostPort, Carrier::AuxiliaryPort}))
        requests.push_back(queryFor(PortsInUse::Info));
    if (requests.empty() || std::ranges::any_of(names, [](const QString &name) {
            return settingRow(name).slot.get || settingRow(name).carrier == Carrier::Navigation;
        })) {
        requests.push_back(queryFor(UserSettings::Info));
    }
    return requests;
}

// The manuals disagree on which way round a Jupiter takes bits 3 and 4. So 1012 is read after the
// command, which is sent again with any of the two that came out wrong turned over.
Result<Requests> ZodiacDriver::writeNavigation(const Settings &changes) const
{
    const UserSettings wanted = userSettingsWith(changes);
    const bool isFilteringOff =
        m_isJupiter != true && !changes.flag(FilteringName).value_or(!m_isFilteringOff);
    ConfigureNavigation command{{},
                                wanted.isHeldAltitudeOff,
                                wanted.isSmoothingOff,
                                wanted.isPinningOff,
                                wanted.skipsLowQuality || isFilteringOff,
                                wanted.detectsJamming};
    Requests requests = *requestsFor(command);
    if (m_isJupiter != true)
        return requests;

    requests.front().pauseAfter = 1s;
    requests.push_back(queryFor(UserSettings::Info));
    requests.emplace_back().prepare = [this, wanted, command](Request &request) {
        const bool isQualityWrong = m_reported.skipsLowQuality != wanted.skipsLowQuality;
        const bool isJammingWrong = m_reported.detectsJamming != wanted.detectsJamming;
        if (isQualityWrong || isJammingWrong) {
            ConfigureNavigation turned = command;
            turned.isFilteringOff = command.isFilteringOff != isQualityWrong;
            turned.jammingBit = command.jammingBit != isJammingWrong;
            const Request again = requestsFor(turned)->front();
            request.frame = again.frame;
            request.classify = again.classify;
            request.isAnswerOptional = again.isAnswerOptional;
        }
        return std::optional<Error>();
    };
    return requests;
}

Result<Requests> ZodiacDriver::writePort(Carrier port, const Settings &changes) const
{
    SetPorts command;
    if (port == Carrier::HostPort) {
        command.setsHost = true;
        command.host = withLine(
            m_ports ? m_ports->host : PortParameters::of(host().line().value_or(LineSettings())),
            changes.number(SettingName::Baud), changes.text(SettingName::Framing));
        return requestsFor(command);
    }
    // With no receiver the state holds the factory settings.
    const Settings values = m_ports ? changes : Stock::overlaid(host().state().settings(), changes);
    const std::optional<double> baud = values.number(AuxiliaryBaudName);
    const std::optional<QString> framingText = values.text(AuxiliaryFramingName);
    if (!m_ports && (!baud || !framingText))
        return Error{Tr::tr("the auxiliary port's present speed is not known; set aux-baud and "
                            "aux-framing together")};
    command.setsAuxiliary = true;
    command.auxiliary =
        withLine(m_ports ? m_ports->auxiliary : PortParameters(), baud, framingText);
    return requestsFor(command);
}

Result<Requests> ZodiacDriver::writeProtocol(bool toNmea) const
{
    if (!toNmea)
        return requestsFor(SelectProtocolSentence{});
    Requests requests = *requestsFor(SelectProtocol{});
    requests.front().classify = doneOnSentence;
    requests.front().timeout = 3s;
    return requests;
}

Result<Requests> ZodiacDriver::writeRow(const SettingRow &row, const Settings &changes) const
{
    const UserSettings user = userSettingsWith(changes);
    const std::optional<double> number = changes.number(row.info.name);
    const int integer = static_cast<int>(number.value_or(1));
    const QString text = changes.text(row.info.name).value_or(QString());
    switch (row.carrier) {
    case Carrier::UserDatum:
        return requestsFor(DefineDatum::of(
            row.subject.toInt(), DatumParameters::fromText(text).value_or(DatumParameters())));
    case Carrier::Datum:
        return requestsFor(SelectDatum{{}, integer});
    case Carrier::Mask:
        return requestsFor(SetElevationMask{{}, user.elevationMask});
    case Carrier::Candidates:
        return requestsFor(SelectCandidates{{}, user.candidates, true});
    case Carrier::Dgps:
        return requestsFor(ControlDgps{{}, user.isDgpsOff, false, user.dgpsTimeout});
    case Carrier::ColdStart:
        return requestsFor(ControlColdStart{{}, user.isColdStartOff, user.coldStartTimeout});
    case Carrier::Validity:
        return requestsFor(SetValidity{{}, user.validity});
    case Carrier::Antenna:
        return requestsFor(SelectAntenna{{}, user.hasActiveAntenna});
    case Carrier::Altitude:
        return requestsFor(altitudeCommand(number));
    case Carrier::Platform:
        return requestsFor(SelectPlatform{{}, user.platform});
    case Carrier::Navigation:
        return writeNavigation(changes);
    case Carrier::Power:
        return requestsFor(SetDutyCycle{{}, integer});
    case Carrier::ReportRate:
        if (integer == 0)
            return requestsFor(Disconnect{row.subject.toInt()});
        return requestsFor(
            Log{.message = row.subject.toInt(), .trigger = number ? 0 : 1, .interval = integer});
    case Carrier::SentenceRate:
        return requestsFor(integer == 0 ? LogSentence{row.subject, 'V'}
                                        : LogSentence{row.subject, 'A', 'T', number, 0.});
    case Carrier::AuxiliaryPort:
    case Carrier::HostPort:
        return writePort(row.carrier, changes);
    case Carrier::Protocol:
        break;
    }
    return writeProtocol(text == Stock::NmeaOutput);
}

// The receiver writes every change to its EEPROM, whatever the persistence, so what it has
// already is not sent. Only the satellites can have been chosen without being stored.
Result<Requests> ZodiacDriver::write(const Settings &changes, Persistence persistence) const
{
    const Settings &known = host().state().settings();
    std::map<std::pair<Carrier, QByteArray>, const SettingRow *> commands;
    for (const Setting &change : changes) {
        const SettingRow &row = settingRow(change.name);
        const SettingValue *old = m_mode != Mode::Unknown ? known.find(change.name) : nullptr;
        // A user datum may have a new definition behind the same index.
        const bool isUserDatum =
            row.carrier == Carrier::Datum && changes.number(change.name) >= DefineDatum::FirstIndex;
        const bool mayBeUnsaved =
            row.carrier == Carrier::Candidates && persistence == Persistence::Permanent;
        if (old == nullptr || *old != change.value || isUserDatum || mayBeUnsaved)
            commands[{row.carrier, row.subject}] = &row;
    }
    Requests requests;
    for (const auto &command : commands) {
        const Result<Requests> more = writeRow(*command.second, changes);
        if (!more)
            return more;
        requests.insert(requests.end(), more->begin(), more->end());
    }
    return requests;
}

// The rest need binary mode, so the switch into it comes before them and the one out of it after.
// The rates of sentences stand outside both.
int ZodiacDriver::stageOf(const Setting &change) const
{
    if (settingRow(change.name).carrier == Carrier::SentenceRate)
        return m_mode == Mode::Nmea ? -2 : 4;
    if (change.name != SettingName::Output)
        return Driver::stageOf(change);
    return change.value == SettingValue(Stock::BinaryOutput) ? -1 : 3;
}

} // namespace Binnacle::Zodiac
