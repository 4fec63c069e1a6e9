#include "core/protocols/skytraq/skytraqdriver.h"

#include "core/protocols/commands.h"
#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/skytraq/skytraqbanner.h"
#include "core/protocols/skytraq/skytraqfamily.h"
#include "core/protocols/skytraq/skytraqrawreports.h"
#include "core/protocols/skytraq/skytraqrequests.h"
#include "core/wire/tr.h"

namespace Binnacle::SkyTraq {

using namespace std::chrono_literals;

namespace {

const QString BinaryOutput = QStringLiteral("binary");
const QString NmeaOutput = QStringLiteral("nmea");

// No query tells the kind of output; only the output itself does. Null for any other packet.
const QString *outputShownBy(const Packet &packet)
{
    if (packet.message == nullptr || !packet.isVerified)
        return nullptr;
    if (packet.framing == &Nmea::framing())
        return &NmeaOutput;
    const int id = idOf(packet.frame);
    const bool isPeriodic = id == idOf(NavigationData::Info) || id >= idOf(MeasurementTime::Info);
    return isPeriodic ? &BinaryOutput : nullptr;
}

Request listenForOutput(Settings &known)
{
    return {.frame = {},
            .classify =
                [](const Packet &packet) {
                    return outputShownBy(packet) != nullptr ? Reply::Done : Reply::Unrelated;
                },
            .isAnswerOptional = true,
            .timeout = 2500ms,
            .finished =
                [&known](const Outcome &outcome) {
                    if (outcome.kind == Outcome::Kind::Sent)
                        known.remove(SettingName::Output);
                }};
}

bool isTooSlow(int baud, int rate)
{
    return rate >= 4 && baud < 38400;
}

} // namespace

void SkyTraqDriver::submitPoll(Request request)
{
    request.isPoll = true;
    request.retries.resize(1);
    host().submit(std::move(request));
}

Instant SkyTraqDriver::poll()
{
    const Instant now = host().now();
    if (host().hasPollsWaiting())
        return now + 500ms;
    // Sentences do not name their datum, so this comes first and is asked until it is answered.
    if (!m_isDatumKnown && now >= m_nextDatumQuery) {
        m_nextDatumQuery = now + 15s;
        submitPoll(requestOf(QueryDatum{}));
    }
    if (!std::exchange(m_hasAskedWhoItIs, true)) {
        submitPoll(requestOf(QueryVersion{}));
        submitPoll(requestOf(QueryPinning{}));
        submitPoll(requestOf(QueryRate{}));
    }
    return now + 500ms;
}

void SkyTraqDriver::notice(const Packet &packet)
{
    if (packet.direction == Direction::Command)
        return;
    const auto *ack = packet.as<Ack>();
    const auto *nack = packet.as<Nack>();
    const auto isAckOf = [ack](const MessageInfo &info) {
        return ack != nullptr && ack->request == idOf(info);
    };

    if (const QString *output = outputShownBy(packet)) {
        host().state().settings().set(SettingName::Output, *output);
    } else if (const auto *pinning = packet.as<PinningStatus>()) {
        m_generation = pinning->generation;
    } else if (const auto *rate = packet.as<RateInUse>()) {
        m_rate = rate->rate;
    } else if (isAckOf(SetRate::Info)) {
        m_rate.reset();
    } else if (packet.as<DatumInUse>() != nullptr
               || (nack != nullptr && nack->request == idOf(QueryDatum::Info))) {
        m_isDatumKnown = true;
    } else if (packet.as<ChipBanner>() != nullptr || isAckOf(Restart::Info)
               || isAckOf(SetFactoryDefaults::Info)) {
        // What was not stored in flash may be gone.
        m_isDatumKnown = false;
        m_nextDatumQuery = host().now();
        m_rate.reset();
    }
}

std::optional<Request> SkyTraqDriver::queryBefore(const StoredPacket &typed) const
{
    const std::unique_ptr<AnyMessage> message = decode(typed);
    if (message && generationOf(*message) && !m_generation)
        return requestOf(QueryPinning{});
    if (message && message->as<SetPort>() != nullptr && !m_rate)
        return requestOf(QueryRate{});
    return std::nullopt;
}

std::optional<Error> SkyTraqDriver::whyUnfit(const AnyMessage &message) const
{
    if (const std::optional<Generation> form = generationOf(message);
        form && form != m_generation) {
        if (!m_generation)
            return Error{Tr::tr("the receiver gave no pinning status (query 3A), so it is not "
                                "known which form of this command it takes")};
        return Error{m_generation == Generation::Later
                         ? Tr::tr("this receiver takes the longer pinning commands, in which 0 "
                                  "does not mean off; use generation=later")
                         : Tr::tr("this receiver takes the shorter pinning commands of the "
                                  "Venus 6; use generation=venus6")};
    }
    const std::optional<LineSettings> line = host().line();
    if (const auto *rate = message.as<SetRate>();
        rate != nullptr && line && isTooSlow(line->baud, rate->rate)) {
        return Error{
            Tr::tr("%1 Hz needs 38400 baud or more; raise the speed first").arg(rate->rate)};
    }
    if (const auto *port = message.as<SetPort>();
        port != nullptr && m_rate && isTooSlow(port->baud(), *m_rate)) {
        return Error{Tr::tr("the receiver runs at %1 Hz, which needs 38400 baud or more; lower "
                            "the rate first (command 0E)")
                         .arg(*m_rate)};
    }
    return std::nullopt;
}

LineSettings SkyTraqDriver::lineAt(int baud) const
{
    LineSettings line = host().line().value_or(FactoryLine);
    line.baud = baud;
    return line;
}

Result<Request> SkyTraqDriver::requestFor(const StoredPacket &typed) const
{
    if (typed.framing != &framing())
        return Nmea::requestForSentence(typed);
    Request request = requestForFrame(typed.frame);
    const std::unique_ptr<AnyMessage> message = decode(typed);
    if (!message)
        return request;
    if (const std::optional<Error> error = whyUnfit(*message))
        return *error;
    if (const auto *port = message->as<SetPort>())
        request.lineAfter = lineAt(port->baud());
    else if (message->as<SetFactoryDefaults>() != nullptr && host().line())
        request.lineAfter = lineAt(FactoryLine.baud);
    return request;
}

std::vector<SettingInfo> SkyTraqDriver::settings()
{
    using Kind = SettingInfo::Kind;
    std::vector<SettingValue> bauds;
    for (const int baud : SetPort::Bauds)
        bauds.emplace_back(static_cast<double>(baud));
    return {
        {.name = SettingName::Datum, .kind = Kind::Integer, .ranges = {DatumField.range}},
        {.name = SettingName::Baud, .kind = Kind::Choice, .choices = bauds},
        {.name = SettingName::Output, .kind = Kind::Choice, .choices = {BinaryOutput, NmeaOutput}},
    };
}

Requests SkyTraqDriver::read(const QStringList &names) const
{
    Requests requests;
    if (names.contains(SettingName::Datum))
        requests.push_back(requestOf(QueryDatum{}));
    // Any answer proves the speed, and that what follows it is no backlog of older output.
    if (names.contains(SettingName::Baud) || names.contains(SettingName::Output))
        requests.push_back(requestOf(QueryRate{}));
    if (names.contains(SettingName::Output))
        requests.push_back(listenForOutput(host().state().settings()));
    return requests;
}

Result<Requests> SkyTraqDriver::changeSpeed(const Settings &changes, Storage storage) const
{
    const std::optional<double> baud = changes.number(SettingName::Baud);
    if (!baud)
        return Requests();
    const auto code = std::ranges::find(SetPort::Bauds, *baud) - SetPort::Bauds.begin();
    const Result<QByteArray> frame = encode(SetPort{0, static_cast<int>(code), storage});
    const Result<StoredPacket> packet =
        frame ? checkCommand(family(), *frame) : Error{frame.error()};
    const Result<Request> request = packet ? requestFor(*packet) : Error{packet.error()};
    if (!request)
        return Error{request.error()};
    return Requests{*request};
}

Result<Requests> SkyTraqDriver::write(const Settings &changes, Persistence persistence) const
{
    const Storage storage = persistence == Persistence::Permanent ? Storage::Flash : Storage::Sram;
    Requests requests;
    if (const std::optional<double> datum = changes.number(SettingName::Datum))
        requests.push_back(requestOf(SetDatum::listed(static_cast<int>(*datum), storage)));
    if (const std::optional<QString> output = changes.text(SettingName::Output)) {
        requests.push_back(requestOf(SetOutput{
            output == BinaryOutput ? SetOutput::Type::Binary : SetOutput::Type::Nmea, storage}));
    }
    Result<Requests> all = changeSpeed(changes, storage);
    if (all)
        all->insert(all->begin(), requests.begin(), requests.end());
    return all;
}

// The others went to flash as they were written.
Result<Requests> SkyTraqDriver::save(const Settings &confirmed) const
{
    return changeSpeed(confirmed, Storage::Flash);
}

} // namespace Binnacle::SkyTraq
