#include "core/protocols/zodiac/zodiacrequests.h"

#include "core/protocols/nmea/nmeadriver.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/wire/codec.h"

namespace Binnacle::Zodiac {

using namespace std::chrono_literals;

namespace {

// Answers wait for the receiver's next output, which comes once a second.
constexpr Duration AnswerTime = 1600ms;
constexpr Duration RestartTime = 6s;

// `awaited` is the id of a report that follows the ACK, or 0.
std::function<Reply(const Packet &)> answersTo(const QByteArray &frame, int awaited)
{
    const int message = wordOf(view(frame), 2);
    const int tag = wordOf(view(frame), 4) & TagMask;
    return [=](const Packet &packet) {
        const auto isOurs = [=](const Answer *answer) {
            return answer != nullptr && answer->message == message && answer->tag == tag;
        };
        if (isOurs(packet.as<Nak>()))
            return Reply::Refused;
        if (isOurs(packet.as<Ack>()))
            return awaited == 0 ? Reply::Done : Reply::Part;
        const bool isAwaited = packet.isVerified && packet.framing == &framing()
                               && wordOf(packet.frame, 2) == awaited && wordOf(packet.frame, 3) > 0;
        return isAwaited ? Reply::Done : Reply::Unrelated;
    };
}

void awaitReport(Request &request, int id, Duration timeout)
{
    request.classify = answersTo(request.frame, id);
    request.isAnswerOptional = false;
    request.timeout = timeout;
}

int numberOf(const MessageInfo &info)
{
    return QByteArray(info.id).toInt();
}

Reply doneOnBinary(const Packet &packet)
{
    return packet.isVerified && packet.framing == &framing() ? Reply::Done : Reply::Unrelated;
}

Request requestForBinary(const StoredPacket &command, const AnyMessage *message)
{
    // No capture shows an ACK, so a command that gets none is not taken to have failed.
    Request request{.frame = command.frame, .isAnswerOptional = true, .timeout = AnswerTime};
    const int flags = wordOf(view(command.frame), 4);
    if ((flags >> RequestBit & 1) != 0)
        request.classify = answersTo(command.frame, 0);
    if (const int id = wordOf(view(command.frame), 2); id > ReportIdField.range.maximum) {
        request.rateKey = QByteArray::number(id);
        request.minimumInterval = 1s;
    }
    if (message == nullptr)
        return request;

    if (const auto *query = message->as<Query>()) {
        awaitReport(request, query->message, AnswerTime);
        request.retries = {command.frame, command.frame};
    } else if (message->as<RunSelfTest>() != nullptr) {
        awaitReport(request, numberOf(SelfTestResults::Info), RestartTime);
        request.minimumInterval = 10s;
    } else if (message->as<Restart>() != nullptr) {
        awaitReport(request, numberOf(ReceiverId::Info), RestartTime);
        request.minimumInterval = 5s;
    } else if (message->as<RtcmData>() != nullptr) {
        request.minimumInterval = 100ms;
    } else if (const auto *ports = message->as<SetPorts>(); ports != nullptr && ports->setsHost) {
        request.lineAfter = ports->host.line();
        request.timeout = 800ms;
    }
    return request;
}

Request requestForText(const StoredPacket &command, const AnyMessage *message)
{
    Request request = Nmea::requestForSentence(command);
    if (message == nullptr)
        return request;
    const auto *initialise = message->as<InitialiseSentence>();
    if (message->as<RunSelfTestSentence>() != nullptr) {
        request.classify = doneOn<SelfTestSentence>;
        request.timeout = RestartTime;
        request.rateKey = RunSelfTest::Info.id;
        request.minimumInterval = 10s;
    } else if (initialise != nullptr && initialise->reset == 'A') {
        request.classify = doneOn<ReceiverIdSentence>;
        request.timeout = RestartTime;
        request.rateKey = Restart::Info.id;
        request.minimumInterval = 5s;
    } else if (message->as<SelectProtocolSentence>() != nullptr) {
        request.classify = doneOnBinary;
        request.timeout = 3s;
        request.retries = {command.frame};
    } else if (message->as<WakeEarthmate>() != nullptr) {
        request.pauseAfter = 10ms;
    }
    return request;
}

} // namespace

Request requestForCommand(const StoredPacket &command)
{
    const std::unique_ptr<AnyMessage> message = decode(command);
    return command.framing == &framing() ? requestForBinary(command, message.get())
                                         : requestForText(command, message.get());
}

Request queryFor(const MessageInfo &report)
{
    return queryFor(numberOf(report));
}

Request queryFor(int id)
{
    Request request{*encode(Query{id})};
    awaitReport(request, id, AnswerTime);
    request.retries = {request.frame, request.frame};
    return request;
}

Request queryForIdSentence()
{
    const QByteArray frame = *encode(Nmea::Query{.wanted = "RID"});
    return {.frame = frame,
            .classify = doneOn<ReceiverIdSentence>,
            .timeout = 2500ms,
            .retries = {frame}};
}

} // namespace Binnacle::Zodiac
