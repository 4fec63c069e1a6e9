#include "core/protocols/zodiac/zodiacdriver.h"

#include "core/base/tr.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiacmodels.h"
#include "core/protocols/zodiac/zodiacrequests.h"
#include "core/protocols/zodiac/zodiacsettingparts.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

constexpr int DutyCycleReport = 1117;

Reply doneOnSentence(const Packet &packet)
{
    if (packet.as<Nak>() != nullptr)
        return Reply::Refused;
    return packet.isVerified && packet.framing == &Nmea::framing() ? Reply::Done : Reply::Unrelated;
}

} // namespace

std::optional<bool> ZodiacDriver::isJupiter() const
{
    const QString &key = host().state().identity().modelKey;
    if (key != JupiterKey && key != PlainZodiacKey)
        return std::nullopt;
    return key == JupiterKey;
}

PacketValues ZodiacDriver::presentValues() const
{
    PacketValues present = values();
    // These bits are undefined in the other board, or mean something else to it.
    if (isJupiter() == true)
        present.isFilteringOff = false;
    else
        present.user.skipsLowQuality = present.user.detectsJamming = false;
    if (!isReported(Carrier::HostPort))
        present.ports.host = PortParameters::of(host().line().value_or(LineSettings()));
    return present;
}

std::optional<QString> ZodiacDriver::whyUnavailableNow(const QString &name) const
{
    const Carrier carrier = settingTable().row(name).packet;
    if (carrier == Carrier::SentenceRate)
        return m_mode == Mode::Binary ? std::optional(whyNoSentences()) : std::nullopt;
    if (m_mode == Mode::Nmea && carrier != Carrier::Protocol)
        return whyNoBinary();
    return std::nullopt;
}

// Only a Jupiter has report 1117. No capture shows a NAK, so silence counts as one.
Request ZodiacDriver::queryForDutyCycle() const
{
    Request request =
        requestsToSend(Carrier::Power, {numbered(Query{DutyCycleReport}, values())})->front();
    tolerateRefusal(request);
    request.isAnswerOptional = !isJupiter().has_value();
    request.finished = [this](const Outcome &outcome) {
        if (outcome.isSuccess() && !isJupiter().has_value())
            host().state().identity().modelKey = PlainZodiacKey;
    };
    return request;
}

Request ZodiacDriver::requestToRead(const QByteArray &query) const
{
    const int report = wordOf(view(query), 2);
    return report == DutyCycleReport ? queryForDutyCycle() : queryFor(report);
}

Requests ZodiacDriver::read(const QStringList &names) const
{
    if (m_mode == Mode::Nmea) {
        Request request = queryForIdSentence();
        request.classify = doneOnSentence;
        return {request};
    }
    const auto dependsOnBoard = [](const QString &name) {
        const Carrier carrier = settingTable().row(name).packet;
        return carrier == Carrier::Validity || carrier == Carrier::Navigation
               || boardsWith(name) != Boards::All;
    };
    Requests requests;
    QStringList rest = names;
    if (!isJupiter().has_value() && std::ranges::any_of(names, dependsOnBoard)) {
        // The first answer shows that the receiver is listening.
        requests = {queryFor(ReceiverId::Info), queryForDutyCycle()};
        rest.removeAll(PowerSavingName);
    }
    std::ranges::move(TableDriver::read(rest), std::back_inserter(requests));
    // Where nothing reads the settings, any answer will do.
    if (requests.empty())
        requests.push_back(queryFor(UserSettings::Info));
    return requests;
}

// The receiver writes every change to its EEPROM, so what it has already is not sent.
bool ZodiacDriver::isAlreadySet(const Row &row, const SettingValue &value,
                                Persistence persistence) const
{
    // A user datum may have a new definition behind the same index.
    if (row.packet == Carrier::Datum && std::get<double>(value) >= DefineDatum::FirstIndex)
        return false;
    // Only the satellites can have been chosen without being stored.
    if (row.packet == Carrier::Candidates && persistence == Persistence::Permanent)
        return false;
    return m_mode != Mode::Unknown && reportsValue(row.info.name, value);
}

// The mode is not checked here: an earlier stage of the same job may change it.
Result<Request> ZodiacDriver::requestToWrite(const StoredPacket &command) const
{
    Request request = requestForCommand(command);
    if (command.type->info == &SelectProtocol::Info) {
        request.classify = doneOnSentence;
        request.timeout = 3s;
    }
    return request;
}

// The manuals disagree on which way round a Jupiter takes bits 3 and 4 of its navigation. So 1012
// is read after the command, which is sent again with any of the two that came out wrong inverted.
Result<Requests> ZodiacDriver::requestsToWrite(Carrier carrier, const Change &change) const
{
    Result<Requests> requests = TableDriver::requestsToWrite(carrier, change);
    if (!requests || carrier != Carrier::Navigation || isJupiter() != true)
        return requests;

    requests->front().pauseAfter = 1s;
    requests->push_back(queryFor(UserSettings::Info));
    requests->emplace_back().prepare = [this, wanted = change.wanted](Request &request) {
        const bool isQualityWrong = values().user.skipsLowQuality != wanted.user.skipsLowQuality;
        const bool isJammingWrong = values().user.detectsJamming != wanted.user.detectsJamming;
        if (!isQualityWrong && !isJammingWrong)
            return std::optional<Error>();
        ConfigureNavigation inverted = navigationCommand(wanted);
        inverted.isFilteringOff = inverted.isFilteringOff != isQualityWrong;
        inverted.jammingBit = inverted.jammingBit != isJammingWrong;
        const Result<Requests> again =
            requestsToSend(Carrier::Navigation, {numbered(inverted, values())});
        if (again) {
            request.frame = again->front().frame;
            request.classify = again->front().classify;
            request.isAnswerOptional = again->front().isAnswerOptional;
        }
        return again.failure();
    };
    return requests;
}

// The rest need binary mode, so the switch into it comes before them and the one out of it after.
// The rates of sentences need NMEA mode, so they come first or last of all.
int ZodiacDriver::stageOf(const Setting &change) const
{
    if (settingTable().row(change.name).packet == Carrier::SentenceRate)
        return m_mode == Mode::Nmea ? -2 : 4;
    if (change.name != SettingName::Output)
        return Driver::stageOf(change);
    return change.value == SettingValue(Stock::BinaryOutput) ? -1 : 3;
}

} // namespace Binnacle::Zodiac
