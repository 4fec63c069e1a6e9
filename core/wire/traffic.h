#pragma once

#include <QByteArray>

#include <optional>

namespace Binnacle {

// Borrowed bytes cost no copy, and last only until their source is used again.
enum class Ownership { Owned, Borrowed };

// One thing that happened on a link. A plain log has no host times, and is nothing but Received
// unless it is a hex dump with lines marked as sent.
struct Traffic
{
    enum class Kind {
        Received,
        Sent, // one write
        Opened, // also after a loss; `bytes` names the source
        Closed, // `bytes` says why, and is empty if the user closed it
        Line, // `bytes` has the speed and framing from here on: "9600 8O1"
        Note, // the user's
        // Whole packets from before a recording began, which are only there to set the state.
        ReceivedEarlier,
        SentEarlier,
    };

    Kind kind = Kind::Received;
    QByteArray bytes{}; // text is UTF-8
    std::optional<qint64> hostTime{}; // milliseconds since 1970
    bool isFromBothDirections = false; // of a plain log that marks what was sent
};

} // namespace Binnacle
