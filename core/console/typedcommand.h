#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

// What a user asked to send.
struct TypedCommand
{
    static constexpr int MostBytes = 16384;
    static constexpr int LongestLine = 8 * MostBytes; // for the longest spelling of hex

    QByteArray bytes;
    // It goes out once and unchanged. Otherwise it is one checked command, which the driver may
    // repeat, refuse or put into the protocol in use.
    bool isExact = false;
    QString hazard{}; // what it could erase or cut off; empty for a harmless one

    // Counts what it would do to this model's pulse or lock as a hazard.
    void addEffect(const Family *family, const Identity &identity);

    // `sender` is a Conversation, and `rest` the callback; or a Session, with a context before it.
    template <class Sender, class... Rest>
    void sendThrough(Sender &sender, Rest &&...rest) const
    {
        if (isExact)
            sender.sendExact(bytes, std::forward<Rest>(rest)...);
        else
            sender.send(bytes, std::forward<Rest>(rest)...);
    }
};

// The options --hex or --text, --frame and --line-end.
struct ExactInput
{
    enum class Form { Hex, Text };

    Form form = Form::Hex;
    QString value{};
    bool addsFraming = false;
    QString lineEnd{}; // crlf, cr, lf or none; empty if it is not given
};

// In all of these the family is null while the receiver's protocol is unknown.
Result<TypedCommand> exactCommand(const Family *family, const ExactInput &input);
Result<TypedCommand> namedCommand(const Family *family, const CommandCall &call);
// A frame that was built elsewhere, and is checked here.
Result<TypedCommand> checkedCommand(const Family *family, const QByteArray &frame);

// Reads a line of the console, or what follows `send` in a script:
//   ID FIELD=VALUE...   --hex HEX [--frame]   --text LINE [--frame] [--line-end END]
// A bare sentence ($...) or payload in hex (8E 15) gets its framing and checksum.
Result<TypedCommand> parseTypedCommand(const Family *family, const QString &line);

} // namespace Binnacle
