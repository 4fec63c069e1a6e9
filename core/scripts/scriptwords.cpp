#include "core/scripts/scriptwords.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"
#include "core/base/tr.h"

namespace Binnacle {

namespace {

const QStringList &numberWords()
{
    static const QStringList words =
        QStringLiteral("zero one two three four five six seven eight nine ten eleven twelve")
            .split(u' ');
    return words;
}

} // namespace

QRegularExpression wholeText(const QString &pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::CaseInsensitiveOption);
}

QString plainWords(const QString &text)
{
    static const QRegularExpression hyphens(QStringLiteral("[\u2010-\u2013\u2212]"));
    return text.simplified().replace(hyphens, QStringLiteral("-"));
}

QString unquoted(const QString &text)
{
    static const QRegularExpression quoted = wholeText(QStringLiteral("[\"'“‘„«](.*)[\"'”’“»]"));
    const QRegularExpressionMatch match = quoted.match(text);
    return match.hasMatch() ? match.captured(1) : text;
}

QString amountPattern()
{
    return QStringLiteral(R"((?:[-+]?[\d.,]+|(?:an?|no|%1)\b))").arg(numberWords().join(u'|'));
}

std::optional<double> parseAmount(const QString &text)
{
    const QString word = text.toLower();
    if (word == u"a" || word == u"an" || word == u"no")
        return word == u"no" ? 0 : 1;
    const qsizetype index = numberWords().indexOf(word);
    return index >= 0 ? static_cast<double>(index) : parseNumber(word);
}

Result<Duration> parseScriptTime(const QString &text)
{
    QStringList words = text.split(u' ');
    if (const std::optional<double> amount = parseAmount(words.first());
        amount && words.first().front().isLetter())
        words.first() = numberToText(*amount, 0);
    const auto isAllowed = [](double seconds) {
        return seconds >= 0 && std::chrono::duration<double>(seconds) <= LongestScriptTime;
    };
    const Result<std::optional<double>> seconds =
        TypedQuantity{QStringLiteral("s"), isAllowed}.read(words.join(u' '));
    if (!seconds)
        return Error{seconds.error()};
    if (!*seconds || !isAllowed(**seconds))
        return Error{Tr::tr("“%1” is not a time of up to 168 h, such as 500 ms, 10 s or 2 min")
                         .arg(text.left(40))};
    return std::chrono::round<Duration>(std::chrono::duration<double>(**seconds));
}

QString secondsText(Duration duration)
{
    return numberToText(std::chrono::duration<double>(duration).count(), 1) + QStringLiteral(" s");
}

} // namespace Binnacle
