#pragma once

#include <QList>
#include <QString>

namespace Binnacle {

// A word of a typed line. Quotes of either kind, at its start or behind its first =, hold spaces.
struct TypedWord
{
    QString text{}; // without the quotes
    qsizetype begin = 0; // in the line
    qsizetype end = 0;
    bool isQuoted = false;
    bool isUnclosed = false;
};

QList<TypedWord> typedWordsOf(const QString &line);

// The value, in quotes if it needs them to be read back as it is.
QString quotedIfNeeded(const QString &value);

} // namespace Binnacle
