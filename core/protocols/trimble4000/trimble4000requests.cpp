#include "core/protocols/trimble4000/trimble4000requests.h"

#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"

namespace Binnacle::Trimble4000 {

using namespace std::chrono_literals;

namespace {

constexpr int CancelRun = MostDataBytes + 1;
// The streamed output that may go before an answer.
constexpr std::size_t MostBytesAhead = 2000;
// Some minutes of polling.
constexpr int RequestsToRegainTrust = 1000;
// STX, status and type.
constexpr qsizetype OpeningBytes = 3;

struct Pairing
{
    const MessageInfo *query;
    const MessageInfo *answer;
};

constexpr std::array Pairings = std::to_array<Pairing>({
    {&GetSerial::Info, &SerialInfo::Info},
    {&GetStatus::Info, &ReceiverStatus::Info},
    {&GetPosition::Info, &Position::Info},
    {&GetChannels::Info, &ChannelCounts::Info},
    {&GetMessage::Info, &SpecialMessage::Info},
    {&GetTime::Info, &TimeReport::Info},
    {&GetSatellites::Info, &SatelliteLevels::Info},
    {&GetEvent::Info, &LastEvent::Info},
    {&GetRtcmPosition::Info, &RtcmPosition::Info},
    {&GetPositionSatellites::Info, &PositionSatellites::Info},
    {&GetLocal::Info, &LocalReport::Info},
    {&GetTableEntry::Info, &TableEntry::Info},
    {&GetOptions::Info, &Options::Info},
    {&GetSvData::Info, &SvDataReport::Info},
    {&GetRaw::Info, &RawPage::Info},
    {&GetScreen::Info, &Screen::Info},
    {&Enq2::Info, &Ack2::Info},
});

template <class... T>
bool isOneOf(const AnyMessage *message)
{
    return message != nullptr && (... || (message->as<T>() != nullptr));
}

// Whether a report of the right type is about what was asked for.
bool isAbout(const AnyMessage &query, const Packet &packet)
{
    if (const auto *get = query.as<GetSvData>()) {
        const SvDataReport &got = *packet.as<SvDataReport>();
        const bool isSwitch = get->kind >= SvData::Disable;
        const bool namesPrn = get->kind != SvData::Flags && get->kind != SvData::IonosphereUtc;
        return got.kind == (isSwitch ? SvData::Flags : get->kind)
               && (!namesPrn || got.prn == get->prn);
    }
    if (const auto *get = query.as<GetTableEntry>()) {
        const TableEntry &got = *packet.as<TableEntry>();
        const int index = got.table == Table::Session ? got.session.index : got.station.index;
        return got.table == get->table && (got.table >= Table::SessionList || index == get->index);
    }
    if (const auto *get = query.as<GetLocal>()) {
        const LocalReport &got = *packet.as<LocalReport>();
        return got.kind == get->kind
               && (got.kind == Local::Summary || got.kind == Local::Test
                   || got.index == get->index);
    }
    const auto *get = query.as<GetRaw>();
    return get == nullptr || packet.as<RawPage>()->kind == get->kind;
}

// One command's way through its attempts.
class Exchange
{
public:
    enum class Step { Opening, Command, Resend, ClearLine };

    Exchange(const StoredPacket &command, std::shared_ptr<LineMemory> memory)
        : m_command(decode(command))
        , m_memory(std::move(memory))
    {
        const auto *pairing =
            std::ranges::find(Pairings, m_command ? &m_command->info() : nullptr, &Pairing::query);
        m_answer = pairing == Pairings.end() ? nullptr : pairing->answer;
        // After SETCOMMS the receiver may be at another speed.
        if (is<SetPort, Resend>())
            return;
        // REMARK's type is the byte of ENQ, so a remark that loses its STX earns an ACK too. The
        // receiver waits for the rest of a frame, so a pause after the type tells the two apart.
        if (is<Remark>() && m_memory->requestsInDoubt > 0)
            m_steps.insert(m_steps.begin(), Step::Opening);
        if (!is<GetRaw, Enq, Enq2>()) // RESEND does not work for these
            m_steps.push_back(Step::Resend);
        m_steps.push_back(Step::ClearLine);
        if (!mustNotActTwice())
            m_steps.push_back(Step::Command);
    }

    template <class... T>
    bool is() const
    {
        return isOneOf<T...>(m_command.get());
    }
    bool mustNotActTwice() const
    {
        return !m_command
               || is<Remark, MarkEvent, SetAntenna, SetAntennaHeight, SetWeather, StartSurvey,
                     EndSurvey, PressKey, Reset, OldCommand>();
    }
    const std::vector<Step> &steps() const { return m_steps; }

    void begin(std::size_t attempt)
    {
        m_step = m_steps.at(attempt);
        m_bytesAhead = 0;
        m_hasFirstPage = m_hasSeenDamage = false;
        const bool wasReport = std::exchange(m_memory->wasLastAnswerAReport, false);
        if (attempt == 0)
            m_isResentByteOurs = wasReport;
        m_memory->wasLastRequestAnswered = false;
        int &doubt = m_memory->requestsInDoubt;
        doubt = m_step > Step::Command ? RequestsToRegainTrust : std::max(doubt - 1, 0);
    }

    Reply classify(const Packet &packet)
    {
        const Reply reply = judge(packet);
        if (reply == Reply::Done)
            m_memory->wasLastRequestAnswered = true;
        return reply;
    }

private:
    Reply judge(const Packet &packet)
    {
        const bool isByte = isOneOf<Ack, Ack2, Nak>(packet.message);
        // The inside of a frame that lost its start holds such bytes too.
        if (!isByte)
            m_isAmidDebris = packet.status != PacketStatus::Ok && !packet.isVerified
                             && packet.frame.back() != Etx && packet.frame.back() != '\n';
        // A damaged frame holds back what follows it, which may answer earlier commands.
        m_hasSeenDamage = m_hasSeenDamage || packet.isDamaged();
        if (packet.isDamaged())
            m_memory->requestsInDoubt = RequestsToRegainTrust;
        if (isByte && m_step == Step::Opening)
            return Reply::Refused;
        if (isByte)
            return m_isAmidDebris || m_hasSeenDamage ? Reply::Unrelated : judgeByte(packet);
        if (m_step != Step::ClearLine && isAnswer(packet)) {
            const auto *page = packet.as<RawPage>();
            m_hasFirstPage = true;
            if (page != nullptr && page->page < page->pages)
                return Reply::Part;
            m_memory->wasLastAnswerAReport = page == nullptr;
            return Reply::Done;
        }
        if (isStreamed(packet))
            return (m_bytesAhead += packet.frame.size()) < MostBytesAhead ? Reply::Wait
                                                                          : Reply::Unrelated;
        // The answer came damaged, or RESEND shows that the command never arrived.
        const bool isSpoilt = packet.status == PacketStatus::BadChecksum && m_step == Step::Command;
        return isSpoilt || (m_step == Step::Resend && packet.isVerified) ? Reply::Retry
                                                                         : Reply::Unrelated;
    }

    static bool isStreamed(const Packet &packet)
    {
        return packet.framing != nullptr
               && (packet.framing != &framing() || packet.id.text() == RawPage::Info.id
                   || packet.id.text() == SvDataReport::Info.id);
    }

    Reply judgeByte(const Packet &packet) const
    {
        if (m_step == Step::ClearLine || (m_step == Step::Resend && !m_isResentByteOurs))
            return Reply::Retry;
        if (packet.as<Nak>() != nullptr)
            return Reply::Refused;
        if (&packet.message->info() == (m_answer != nullptr ? m_answer : &Ack::Info)
            || is<Resend>())
            return Reply::Done;
        return m_step == Step::Resend ? Reply::Retry : Reply::Unrelated;
    }

    bool isAnswer(const Packet &packet) const
    {
        if (packet.framing != &framing() || !packet.isVerified)
            return false;
        if (!m_command || is<Resend>())
            return m_step == Step::Command && !isStreamed(packet);
        // The answer to an old command has that command's number as its type.
        if (const auto *old = m_command->as<OldCommand>())
            return packet.frame[2] == old->code;
        const auto *page = packet.as<RawPage>();
        return packet.message != nullptr && &packet.message->info() == m_answer
               && isAbout(*m_command, packet)
               && (page == nullptr || page->page == 1 || m_hasFirstPage);
    }

    std::unique_ptr<AnyMessage> m_command; // null if its type is unknown
    std::shared_ptr<LineMemory> m_memory;
    const MessageInfo *m_answer; // null if that is ACK
    std::vector<Step> m_steps{Step::Command};
    Step m_step = Step::Command;
    std::size_t m_bytesAhead = 0;
    bool m_isResentByteOurs = false;
    bool m_isAmidDebris = false;
    bool m_hasSeenDamage = false; // in this attempt
    bool m_hasFirstPage = false;
};

} // namespace

const MessageInfo *queryOf(const MessageInfo &report)
{
    const auto *pairing = std::ranges::find(Pairings, &report, &Pairing::answer);
    return pairing == Pairings.end() ? nullptr : pairing->query;
}

Request requestOf(const StoredPacket &command, const std::shared_ptr<LineMemory> &memory)
{
    const auto exchange = std::make_shared<Exchange>(command, memory);
    const QByteArray cancelRun = encode(Cancel{})->repeated(CancelRun);
    Request request{command.frame};
    if (exchange->is<Cancel>())
        return request;
    request.classify = [exchange](const Packet &packet) { return exchange->classify(packet); };
    request.sending = [exchange](std::size_t attempt) { exchange->begin(attempt); };
    request.timeout = 500ms;
    request.mustNotActTwice = exchange->mustNotActTwice();
    const qsizetype opening =
        exchange->steps().front() == Exchange::Step::Opening ? OpeningBytes : 0;
    if (opening > 0)
        request.frame = (memory->wasLastRequestAnswered ? QByteArray() : cancelRun)
                        + command.frame.left(opening);
    for (const Exchange::Step step : std::span(exchange->steps()).subspan(1)) {
        if (step == Exchange::Step::ClearLine)
            request.retries.push_back(cancelRun + *encode(Enq{}));
        else
            request.retries.push_back(step == Exchange::Step::Resend ? *encode(Resend{})
                                                                     : command.frame.mid(opening));
    }
    if (exchange->is<Reset>())
        request.pauseAfter = 3s;
    return request;
}

bool wasBrokenOff(const Outcome &outcome)
{
    return outcome.kind == Outcome::Kind::Refused && outcome.replies.back().frame == *encode(Ack{});
}

StoredPacket packetOf(const QByteArray &frame)
{
    static const Catalog catalog(messages(), &framing());
    return splitAll(catalog, Direction::Command, frame).front();
}

} // namespace Binnacle::Trimble4000
