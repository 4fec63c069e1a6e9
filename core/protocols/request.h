#pragma once

#include "core/wire/linesettings.h"
#include "core/wire/packet.h"

#include <functional>

namespace Binnacle {

// What a received packet means to the request that is waiting.
enum class Reply {
    Unrelated,
    Part, // belongs to the answer, and more may follow; the time-out starts again
    Done,
    Refused,
    Retry, // the request or its answer was damaged: do not wait for the time-out
    Wait, // other output is ahead of the answer; the time-out starts again
};

struct Outcome
{
    enum class Kind {
        Answered,
        Sent, // no answer came, and none was owed
        Refused,
        NoAnswer,
        NotSent,
    };

    Kind kind = Kind::NotSent;
    std::vector<StoredPacket> replies{};
    QString whyNotSent{};
    bool mayHaveActed = false; // with NoAnswer: the command was not repeated, lest it act twice
    // From handing the last attempt to the link until the last of the replies had come from it.
    std::optional<Duration> delay{};
    int attempts = 0; // all that was written for it, retries too
    // If exact bytes got no reply: what came after them that had not been coming before.
    std::vector<StoredPacket> heardAfter{};

    bool isSuccess() const { return kind == Kind::Answered || kind == Kind::Sent; }
    // One line for the user.
    QString describe() const;
};

// One command, and how to see it through.
struct Request
{
    QByteArray frame; // empty for a mere pause
    // Sees every received packet, damaged ones too. Null if nothing answers this command.
    std::function<Reply(const Packet &)> classify{};
    bool isAnswerOptional = false;
    Duration timeout{1500}; // from the end of sending
    // What to send after each time-out: the frame again, if repeating it is harmless.
    std::vector<QByteArray> retries{};
    // Requests with the same key start at least this far apart.
    QByteArray rateKey{};
    Duration minimumInterval{0};
    Duration pauseAfter{0}; // the receiver is busy, and nothing else may be sent
    std::optional<LineSettings> lineAfter{}; // the host's port follows, unless it was refused
    bool isPoll = false; // gives way to the user's commands
    std::function<void(const Outcome &)> finished{};
    // Called before the frame (0) and each retry (from 1) goes out, for a classifier that has to
    // know what a packet is the answer to.
    std::function<void(std::size_t attempt)> sending{};
    bool mustNotActTwice = false; // its retries only ask after it
    // Called when its turn has come, to use what the requests before it found out. It may change
    // the request, or give a reason not to send it.
    std::function<std::optional<Error>(Request &)> prepare{};
};

// Makes a refusal count as an answer.
void tolerateRefusal(Request &request);

// A classifier for the plain case: one type of report answers.
template <class T>
Reply doneOn(const Packet &packet)
{
    return packet.as<T>() != nullptr ? Reply::Done : Reply::Unrelated;
}

} // namespace Binnacle
