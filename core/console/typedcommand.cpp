#include "core/console/typedcommand.h"

#include "core/base/tr.h"
#include "core/console/hazards.h"
#include "core/console/typedwords.h"
#include "core/logs/reading/hexdumpparser.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/session/timingeffects.h"
#include "core/wire/splitter.h"

#include <QRegularExpression>

#include <map>

namespace Binnacle {

namespace {

Error tooManyBytes()
{
    return {Tr::tr("at most %1 bytes are sent at a time").arg(TypedCommand::MostBytes)};
}

const Family &knownOrGeneric(const Family *family)
{
    return family != nullptr ? *family : genericFamily();
}

// The dump parser passes over flaws, so it gets only what begins with an offset.
Result<QByteArray> parsePastedHex(QString text)
{
    static const QRegularExpression offset(QStringLiteral(R"(^\s*(0x)?0{4,}(:\s|\s\s))"));
    static const QRegularExpression wrapping(QStringLiteral(R"(^\s*(>|b(?=['"]))|[\[\]"'])"));
    if (!offset.match(text).hasMatch())
        return parseHex(text.replace(wrapping, QStringLiteral(" ")));
    HexDumpParser parser;
    QByteArray bytes;
    for (const QString &line : text.remove(u'\r').split(u'\n')) {
        if (parser.parse(line.toStdString(), bytes) == HexDumpParser::Line::Other)
            return Error{Tr::tr("“%1” is not hexadecimal").arg(line.left(20))};
    }
    return bytes;
}

bool isWholeFrame(const Family &family, const QByteArray &bytes)
{
    const std::vector<StoredPacket> packets =
        splitAll(catalogFor(&family), Direction::Command, bytes);
    return bytes.size() > 3 && packets.size() == 1 && packets.front().status != PacketStatus::Noise;
}

Result<QByteArray> bytesOfHex(const Family *family, const ExactInput &input)
{
    if (!input.lineEnd.isEmpty())
        return Error{Tr::tr("--line-end goes with --text")};
    Result<QByteArray> bytes = parsePastedHex(input.value);
    if (!bytes || bytes->isEmpty() || !input.addsFraming)
        return bytes;
    if (knownOrGeneric(family).framing->syntax() == Syntax::Sentence) {
        return Error{Tr::tr("no binary protocol is known to frame this in; choose the protocol, "
                            "or send the whole frame with --hex"),
                     true};
    }
    return frameTypedCommand(*family, toHex(view(*bytes)));
}

Result<QByteArray> bytesOfText(const ExactInput &input)
{
    static const std::map<QString, QByteArray> ends{
        {"", "\r\n"}, {"crlf", "\r\n"}, {"cr", "\r"}, {"lf", "\n"}, {"none", ""}};
    const auto end = ends.find(input.lineEnd.toLower());
    if (end == ends.end())
        return Error{Tr::tr("--line-end takes crlf, cr, lf or none")};
    if (!input.value.isValidUtf16())
        return Error{Tr::tr("this is not text; send its bytes with --hex")};
    const QByteArray text = input.value.toUtf8();
    if (!input.addsFraming || text.isEmpty()) {
        const bool hasEnd = input.lineEnd.isEmpty() && (text.endsWith('\n') || text.endsWith('\r'));
        return hasEnd || (text.isEmpty() && input.lineEnd.isEmpty())
                   ? text
                   : QByteArray(text + end->second);
    }
    const Result<QByteArray> sentence = genericFamily().framing->wrap(text.trimmed());
    if (!sentence)
        return Error{sentence.error()};
    return QByteArray(sentence->chopped(2) + end->second);
}

// Takes --frame and --line-end off the front or the back.
void takeExactOptions(QList<TypedWord> &words, ExactInput &input, bool isAtFront)
{
    const auto option = [&](qsizetype fromEnd) {
        const TypedWord word = words.value(isAtFront ? 0 : words.size() - fromEnd);
        return word.isQuoted ? QString() : word.text;
    };
    for (;;) {
        qsizetype count = 1;
        if (option(1) == u"--frame") {
            input.addsFraming = true;
        } else if (option(1).startsWith(u"--line-end=")) {
            input.lineEnd = option(1).section(u'=', 1);
        } else if (words.size() >= 2 && option(2) == u"--line-end") {
            input.lineEnd = (isAtFront ? words.at(1) : words.last()).text;
            count = 2;
        } else {
            return;
        }
        words.remove(isAtFront ? 0 : words.size() - count, count);
    }
}

Result<ExactInput> parseExactLine(QString line)
{
    static const QRegularExpression joined(
        QStringLiteral(R"(^(\s*(?:--frame\s+|--line-end[=\s]+\w+\s+)*--(?:hex|text))=)"));
    line.replace(joined, QStringLiteral("\\1 "));
    QList<TypedWord> words = typedWordsOf(line);
    ExactInput input;
    takeExactOptions(words, input, true);
    const QString form = words.isEmpty() ? QString() : words.takeFirst().text;
    if (form != u"--hex" && form != u"--text")
        return Error{Tr::tr("use --hex HEX or --text LINE, with --frame to add the framing")};
    input.form = form == u"--hex" ? ExactInput::Form::Hex : ExactInput::Form::Text;
    takeExactOptions(words, input, true);
    takeExactOptions(words, input, false);
    if (words.isEmpty())
        return input;
    const TypedWord &first = words.first();
    input.value = line.mid(first.begin, words.last().end - first.begin);
    const bool isInQuotes = words.size() == 1 && first.isQuoted && !first.isUnclosed
                            && input.value.mid(1).chopped(1) == first.text;
    if (isInQuotes)
        input.value = first.text;
    return input;
}

// What has no description cannot be checked, and nothing says what would answer it.
Result<TypedCommand> framedCommand(const Family *family, const QString &typed)
{
    const Result<QByteArray> frame = frameTypedCommand(knownOrGeneric(family), typed);
    if (!frame)
        return Error{frame.error()};
    const Result<StoredPacket> packet = checkCommand(knownOrGeneric(family), *frame);
    if (!packet)
        return Error{packet.error()};
    return TypedCommand{*frame, family == nullptr || packet->type == nullptr,
                        hazardsIn(family, *frame)};
}

// One word alone is an id, so that a mistyped id is not sent as a payload.
std::optional<QByteArray> barePayload(const Family &family, const QList<TypedWord> &words,
                                      const QString &line)
{
    const Result<QByteArray> bytes = parsePastedHex(line);
    const Result<QByteArray> first = parsePastedHex(words.first().text);
    const bool isPayload = words.size() > 1 && first && first->size() == 1;
    return bytes && (isPayload || isWholeFrame(family, *bytes)) ? std::optional(*bytes)
                                                                : std::nullopt;
}

} // namespace

void TypedCommand::addEffect(const Family *family, const Identity &identity)
{
    if (family != nullptr && hazard.isEmpty())
        hazard = effectOf(QList{bytes}, *family, identity);
}

Result<TypedCommand> exactCommand(const Family *family, const ExactInput &input)
{
    if (input.value.size() > TypedCommand::LongestLine)
        return tooManyBytes();
    const Result<QByteArray> bytes =
        input.form == ExactInput::Form::Hex ? bytesOfHex(family, input) : bytesOfText(input);
    if (!bytes)
        return *bytes.failure();
    if (bytes->isEmpty())
        return Error{Tr::tr("there is nothing to send")};
    if (bytes->size() > TypedCommand::MostBytes)
        return tooManyBytes();
    return TypedCommand{*bytes, true, hazardsIn(family, *bytes)};
}

Result<TypedCommand> checkedCommand(const Family *family, const QByteArray &frame)
{
    if (const std::optional<Error> error = checkCommand(knownOrGeneric(family), frame).failure())
        return *error;
    return TypedCommand{frame, family == nullptr, hazardsIn(family, frame)};
}

Result<TypedCommand> namedCommand(const Family *family, const CommandCall &call)
{
    const Result<QByteArray> frame = buildCommand(knownOrGeneric(family), call, Purpose::Sending);
    if (!frame && family == nullptr && frame.failure()->isUnknownName)
        return Error{Tr::tr("the receiver's protocol is unknown; use --hex or --text"), true};
    if (!frame)
        return *frame.failure();
    return checkedCommand(family, *frame);
}

Result<TypedCommand> parseTypedCommand(const Family *family, const QString &line)
{
    if (line.size() > TypedCommand::LongestLine)
        return tooManyBytes();
    const QList<TypedWord> words = typedWordsOf(line);
    if (words.isEmpty())
        return Error{Tr::tr("there is nothing to send")};
    const QString &id = words.first().text;
    if (id.startsWith(u"--")) {
        const Result<ExactInput> input = parseExactLine(line);
        return input ? exactCommand(family, *input) : Error{input.error()};
    }
    if (const std::optional<QByteArray> payload = barePayload(knownOrGeneric(family), words, line))
        return framedCommand(family, toHex(view(*payload)));
    if (id.contains(u',') || id.contains(u'*'))
        return framedCommand(family, words.size() == 1 ? id : line);

    CommandCall call{id, {}};
    for (const TypedWord &word : words.mid(1)) {
        if (word.isUnclosed)
            return Error{Tr::tr("a quote is not closed")};
        if (word.text.indexOf(u'=') <= 0)
            return Error{Tr::tr("“%1” is not NAME=VALUE").arg(word.text.left(40))};
        call.assignments << Assignment{word.text.section(u'=', 0, 0), word.text.section(u'=', 1)};
    }
    Result<TypedCommand> command = namedCommand(family, call);
    const bool isBareSentence =
        !command && command.failure()->isUnknownName && words.size() == 1 && id.startsWith(u'$');
    return isBareSentence ? framedCommand(family, id) : command;
}

} // namespace Binnacle
