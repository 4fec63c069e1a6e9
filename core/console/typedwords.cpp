#include "core/console/typedwords.h"

#include <algorithm>

namespace Binnacle {

namespace {

// Word processors and mail programs curl them.
QChar closingQuoteFor(QChar opening)
{
    const qsizetype kind = QStringView(u"\"'“‘").indexOf(opening);
    return kind < 0 ? QChar() : QStringView(u"\"'”’").at(kind);
}

TypedWord typedWordAt(const QString &line, qsizetype begin)
{
    TypedWord word{.begin = begin, .end = begin};
    while (word.end < line.size() && !line.at(word.end).isSpace()) {
        const QChar character = line.at(word.end++);
        const bool mayOpen = word.text.indexOf(u'=') == word.text.size() - 1;
        const QChar closing = mayOpen ? closingQuoteFor(character) : QChar();
        if (closing.isNull()) {
            word.text += character;
            continue;
        }
        const qsizetype close = line.indexOf(closing, word.end);
        word.isQuoted = true;
        word.isUnclosed = close < 0;
        word.text += line.mid(word.end, close < 0 ? -1 : close - word.end);
        word.end = close < 0 ? line.size() : close + 1;
    }
    return word;
}

} // namespace

QList<TypedWord> typedWordsOf(const QString &line)
{
    QList<TypedWord> words;
    for (qsizetype position = 0; position < line.size(); ++position) {
        if (line.at(position).isSpace())
            continue;
        words << typedWordAt(line, position);
        position = words.last().end;
    }
    return words;
}

QString quotedIfNeeded(const QString &value)
{
    const auto needsQuotes = [](QChar c) {
        return c.isSpace() || c == u'#' || !closingQuoteFor(c).isNull();
    };
    if (std::ranges::none_of(value, needsQuotes))
        return value;
    if (!value.contains(u'"'))
        return u'"' + value + u'"';
    return value.contains(u'\'') ? QString(u'“' + value + u'”') : QString(u'\'' + value + u'\'');
}

} // namespace Binnacle
