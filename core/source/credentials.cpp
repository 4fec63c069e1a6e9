#include "core/source/credentials.h"

#include "core/base/filename.h"

#include <QRegularExpression>

namespace Binnacle {

namespace {

// With the "@" behind them. A password may hold any character, so they reach to the last one.
QStringView credentialsIn(const QString &typed)
{
    const QStringView front = QStringView(typed).left(typed.lastIndexOf(u'@') + 1);
    if (!front.contains(u':') || fileExists(typed))
        return {};
    // Anything before "//", or a known scheme with its slashes wrong. In "name:/secret@" the first
    // word is no scheme.
    static const QRegularExpression scheme(
        QStringLiteral(R"(\A[^:@]*?(?::?//+|\b(?:tcp|ntrips?|https?|sim):[/\\]*))"),
        QRegularExpression::CaseInsensitiveOption);
    return front.sliced(scheme.match(front.toString()).capturedLength());
}

} // namespace

QString withoutCredentials(const QString &typed)
{
    const qsizetype size = credentialsIn(typed).size();
    return size == 0 ? typed : QString(typed).remove(typed.lastIndexOf(u'@') + 1 - size, size);
}

QString withoutCredentialsOf(const QStringList &typed, QString message)
{
    for (const QString &text : typed) {
        const QStringView credentials = credentialsIn(text);
        // From all of them down to the user with the password's first character.
        const qsizetype colon = credentials.indexOf(u':');
        const qsizetype least = colon < 0 ? std::max<qsizetype>(credentials.size(), 2) : colon + 2;
        for (qsizetype size = credentials.size(); size >= least; --size)
            message.remove(credentials.first(size).toString(), Qt::CaseInsensitive);
    }
    return message;
}

} // namespace Binnacle
