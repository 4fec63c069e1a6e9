#include "core/protocols/trimble4000/pollplan.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"

#include <bit>

namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

namespace {

// Below this, one record would keep the user's commands waiting for seconds.
constexpr int SlowestRawBaud = 4800;

} // namespace

std::optional<QByteArray> PollPlan::frameFor(Topic topic, const Identity &identity, int baud) const
{
    const auto has = [&identity](const MessageInfo &info) {
        return whyLacking(info, identity).isEmpty();
    };
    const auto ask = [&has](auto query, bool isWanted = true) {
        return isWanted && has(query.Info) ? std::optional(*encode(query)) : std::nullopt;
    };
    const bool takesRaw =
        identity.options && has(GetRaw::Info) && !m_isRawRefused && baud >= SlowestRawBaud;
    switch (topic) {
    case Serial:
        return ask(GetSerial{});
    case Installed:
        return ask(GetOptions{}, !identity.firmware.isEmpty());
    case Fix:
        return !identity.firmware.isEmpty() && has(GetRtcmPosition::Info) ? ask(GetRtcmPosition{})
                                                                          : ask(GetPosition{});
    case Time:
        return ask(GetTime{});
    case Levels:
        return ask(GetSatellites{});
    case Flags:
        return ask(GetSvData{}, identity.options.has_value());
    case State:
        return ask(GetStatus{});
    case Orbit:
        if (!takesRaw || missingOrbits() == 0)
            return std::nullopt;
        return ask(GetSvData{SvData::Ephemeris, std::countr_zero(missingOrbits()) + 1});
    case Track:
        return ask(GetRaw{RawKind::Position}, takesRaw);
    case Ranges:
        return ask(GetRaw{RawKind::Survey, {true, true}}, takesRaw);
    case Used:
        // It marks the position as old, so it goes straight after that has been fetched.
        return ask(GetPositionSatellites{},
                   !takesRaw && !identity.firmware.isEmpty() && m_last == Fix);
    case Ionosphere:
        return ask(GetSvData{SvData::IonosphereUtc}, takesRaw);
    case Datum:
        return ask(GetLocal{}, identity.options.has_value());
    case Topics:
        break;
    }
    return std::nullopt;
}

Duration PollPlan::periodOf(Topic topic, int baud) const
{
    switch (topic) {
    case Fix:
        return 1s;
    case Orbit:
        return 0s;
    case Track:
    case Ranges:
        return std::max<Duration>(m_epochInterval, baud < FactoryLine.baud ? 2s : 1s);
    case Levels:
    case State:
    case Used:
        return 3s;
    case Time:
    case Flags:
        return 10s;
    case Installed:
        return 30s;
    default:
        return 10min;
    }
}

std::optional<QByteArray> PollPlan::next(Instant now, const Identity &identity, int baud)
{
    std::array<Topic, Topics> order{};
    for (std::size_t i = 0; i < order.size(); ++i)
        order.at(i) = static_cast<Topic>(i);
    // The position jumps the queue, but never twice running, or a slow line would carry no more.
    const bool isOpening = m_last == Topics || (m_last == Serial && m_due[Installed] == 0s);
    std::ranges::stable_sort(order, {}, [&](Topic topic) {
        return topic == Fix && m_last != Fix && !isOpening ? Instant::min() : m_due.at(topic);
    });
    for (const Topic topic : order) {
        Instant &due = m_due.at(topic);
        const std::optional<QByteArray> frame =
            due <= now ? frameFor(topic, identity, baud) : std::nullopt;
        if (!frame)
            continue;
        // Keeping the beat means that no epoch is missed or fetched twice.
        const Duration period = periodOf(topic, baud);
        due = due + period > now ? due + period : now + period;
        m_last = topic;
        m_isWaiting = true;
        return frame;
    }
    return std::nullopt;
}

void PollPlan::finish(Outcome::Kind kind, Instant now)
{
    m_isWaiting = false;
    if (kind == Outcome::Kind::NoAnswer)
        m_due.at(m_last) = std::min<Instant>(m_due.at(m_last), now + 2s);
    if (kind != Outcome::Kind::Refused)
        return;
    if (m_last == Orbit)
        m_availableOrbits = 0; // until the next flags
    else if (m_last == Ranges || m_last == Track)
        m_isRawRefused = true; // likewise until the next options
    else if (m_last == Serial || m_last == Ionosphere)
        m_due.at(m_last) = now + 15s;
}

void PollPlan::notice(const Packet &packet, Instant now)
{
    if (packet.direction == Direction::Report) {
        noticeReport(packet, now);
        return;
    }
    static constexpr std::array Changers{&SetPositioning::Info, &StartSurvey::Info,
                                         &EndSurvey::Info,      &Reset::Info,
                                         &SetLocal::Info,       &PressKey::Info};
    if (std::ranges::find(Changers, &packet.message->info()) == Changers.end())
        return;
    for (const Topic topic : {Installed, State, Datum, Track, Ranges})
        m_due.at(topic) = std::min<Instant>(m_due.at(topic), now + 1s);
}

void PollPlan::noticeReport(const Packet &packet, Instant now)
{
    if (const auto *options = packet.as<Options>()) {
        m_epochInterval = Duration(std::lround(options->epochInterval * 1000));
        m_isRawRefused = false;
    }
    const auto *data = packet.as<SvDataReport>();
    if (data != nullptr && data->kind == SvData::Flags)
        m_availableOrbits = data->flags.ephemeris & data->flags.trackedL1;
    if (data != nullptr && data->kind == SvData::Ephemeris && SvFlags::bitOf(data->prn) != 0) {
        m_fetchedOrbits |= SvFlags::bitOf(data->prn);
        m_iodes.at(static_cast<std::size_t>(data->prn - 1)) = data->ephemeris.iode;
    }

    // What is streamed is not asked for as well.
    if (const auto *page = packet.as<RawPage>()) {
        const Topic topic = page->kind == RawKind::Survey ? Ranges : Track;
        if (!m_isWaiting || m_last != topic)
            m_due.at(topic) = now + 3 * std::max<Duration>(m_epochInterval, 1s);
    }
    const std::unique_ptr<AnyMessage> record = decode(packet.record);
    const SurveyRecord *survey = record ? record->as<SurveyRecord>() : nullptr;
    if (survey == nullptr)
        return;
    m_due[Levels] = now + 3s; // the record has them too
    if (!survey->format.isEnhanced)
        return;
    for (const Measurement &each : survey->satellites) {
        const quint32 bit = SvFlags::bitOf(each.prn);
        if (bit != 0
            && std::exchange(m_iodes.at(static_cast<std::size_t>(each.prn - 1)), each.iode)
                   != each.iode)
            m_fetchedOrbits &= ~bit;
    }
}

} // namespace Binnacle::Trimble4000
