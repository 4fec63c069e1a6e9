#include "core/console/completion.h"

#include "core/base/tr.h"
#include "core/console/typedwords.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"

namespace Binnacle {

namespace {

// A choice that begins with what was typed comes before one that only holds it.
class RankedChoices
{
public:
    explicit RankedChoices(QString typed)
        : m_typed(std::move(typed))
    {}

    void offer(const QString &key, const QString &name, const Completion &choice)
    {
        const auto isInName = [&name](const QString &word) {
            return name.contains(word, Qt::CaseInsensitive);
        };
        if (key.startsWith(m_typed, Qt::CaseInsensitive))
            m_first << choice;
        else if (std::ranges::all_of(m_typed.split(u' ', Qt::SkipEmptyParts), isInName))
            m_rest << choice;
    }
    QList<Completion> all() const { return m_first + m_rest; }

private:
    QString m_typed;
    QList<Completion> m_first;
    QList<Completion> m_rest;
};

const MessageType *commandWithId(const Family &family, const QString &id)
{
    for (const MessageType *type : commandsOf(family)) {
        if (id.compare(QLatin1String(type->info->id), Qt::CaseInsensitive) == 0)
            return type;
    }
    const Result<QByteArray> frame = buildCommand(family, {id, {}}, Purpose::Sending);
    const Result<StoredPacket> packet = frame ? checkCommand(family, *frame) : Error{frame.error()};
    return packet ? packet->type : nullptr;
}

QList<Completion> idChoices(const Family &family, const QString &typed)
{
    RankedChoices choices(typed);
    const auto offer = [&choices](const MessageInfo &info, const QString &hint) {
        const QString id = QString::fromLatin1(info.id);
        choices.offer(id, QString::fromUtf8(info.name), {id + u' ', hint});
    };
    QStringList ids;
    for (const MessageType *type : commandsOf(family)) {
        offer(*type->info, QString::fromUtf8(type->info->name));
        ids << QString::fromLatin1(type->info->id);
    }
    for (const MessageType &type : family.messages) {
        const MessageInfo &info = *type.info;
        if (!ids.contains(QLatin1String(info.id)) && family.queryFor
            && buildCommand(family, {QString::fromLatin1(info.id), {}}, Purpose::Sending))
            offer(info, Tr::tr("Ask for: %1").arg(QString::fromUtf8(info.name)));
    }
    return choices.all();
}

QList<Completion> optionChoices(const QString &typed)
{
    QList<Completion> options{{"--hex ", Tr::tr("Bytes in hex, as they are")},
                              {"--text ", Tr::tr("A line of text, as it is")},
                              {"--frame ", Tr::tr("Add the framing and checksum")},
                              {"--line-end ", QStringLiteral("crlf, cr, lf, none")}};
    options.removeIf([&typed](const Completion &each) { return !each.text.startsWith(typed); });
    return options;
}

QList<Completion> valueChoices(const FieldLeaf &leaf, const QString &typed)
{
    const FieldNode &node = *leaf.node;
    RankedChoices choices(typed);
    const auto offer = [&](const QString &value, const QString &hint) {
        choices.offer(value, value + u' ' + hint,
                      {leaf.path + u'=' + quotedIfNeeded(value) + u' ', hint});
    };
    for (const Label &label : node.field.labels) {
        const QString text = QString::fromUtf8(label.text);
        const QString code = valueToText(label.value, node.slot, node.field);
        // A label can look like the code of another.
        const Result<double> meant = valueFromText(text, node.slot, node.field);
        if (meant && *meant == label.value)
            offer(text, code);
        else
            offer(code, text);
    }
    if (node.slot.isFlag && node.field.labels.empty()) {
        offer(QStringLiteral("0"), Tr::tr("no"));
        offer(QStringLiteral("1"), Tr::tr("yes"));
    }
    return choices.all();
}

QString hintFor(const FieldNode &node)
{
    if (node.kind == FieldNode::Kind::Number)
        return allowedValues(node.slot, node.field);
    return node.kind == FieldNode::Kind::Bytes ? Tr::tr("bytes in hex") : Tr::tr("text");
}

// The fields are those that the command has with the values that the other words give.
QList<Completion> fieldChoices(const MessageType &type, const QList<TypedWord> &others,
                               const QString &typed)
{
    const auto pathIn = [](const QString &word) {
        return word.section(u'=', 0, 0).toLower().replace(u'-', u'_');
    };
    QList<Assignment> given;
    for (const TypedWord &word : others)
        given << Assignment{pathIn(word.text), word.text.section(u'=', 1)};
    const std::unique_ptr<AnyMessage> message = type.create();
    assign(*message, given);
    const FieldNode tree = fieldsOf(*message);

    RankedChoices choices(pathIn(typed));
    for (const FieldLeaf &leaf : leavesOf(tree)) {
        if (typed.contains(u'=') && leaf.path == pathIn(typed))
            return valueChoices(leaf, typed.section(u'=', 1));
        if (!typed.contains(u'=') && std::ranges::count(given, leaf.path, &Assignment::path) == 0)
            choices.offer(leaf.path, leaf.path, {leaf.path + u'=', hintFor(*leaf.node)});
    }
    return choices.all();
}

} // namespace

Completions completionsAt(const Family &family, const QString &line, qsizetype cursor)
{
    QList<TypedWord> words = typedWordsOf(line);
    const auto found = std::ranges::find_if(words, [cursor](const TypedWord &word) {
        return word.begin <= cursor && cursor <= word.end;
    });
    const TypedWord current = found != words.end() ? words.takeAt(found - words.begin())
                                                   : TypedWord{.begin = cursor, .end = cursor};
    if (current.text.startsWith(u'-'))
        return {current.begin, current.end, optionChoices(current.text)};
    if (words.isEmpty() || words.first().begin > current.begin) {
        const QList<Completion> options =
            current.text.isEmpty() ? optionChoices({}) : QList<Completion>();
        return {current.begin, current.end, idChoices(family, current.text) + options};
    }
    if (const MessageType *type = commandWithId(family, words.first().text))
        return {current.begin, current.end, fieldChoices(*type, words.mid(1), current.text)};
    // A name of several words; a payload in hex is none.
    if (parseHex(line))
        return {};
    return {0, current.end, idChoices(family, line.left(current.end).simplified())};
}

QString lineOf(const Family &family, const MessageType &type, const QList<Assignment> &values)
{
    const QList<Assignment> presets =
        family.presetsForSending ? family.presetsForSending(*type.info) : QList<Assignment>();
    QString line = QString::fromLatin1(type.info->id);
    for (const Assignment &value : values) {
        const auto preset = std::ranges::find(presets, value.path, &Assignment::path);
        if (preset == presets.end() || preset->text != value.text)
            line += u' ' + value.path + u'=' + quotedIfNeeded(value.text);
    }
    return line;
}

} // namespace Binnacle
