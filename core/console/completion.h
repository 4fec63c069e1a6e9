#pragma once

#include "core/protocols/family.h"

namespace Binnacle {

struct Completion
{
    QString text; // with the space or = that follows it
    QString hint; // a command's name, the values that a field allows, or a label's code
};

// What could stand in a part of a typed line.
struct Completions
{
    qsizetype begin = 0;
    qsizetype end = 0;
    QList<Completion> choices{};
};

// For the word at the cursor: ids, found also by the words of their names, then the command's
// fields, then a field's labelled values.
Completions completionsAt(const Family &family, const QString &line, qsizetype cursor);

// The line for a command with these values. It leaves out those that sending presets anyway.
QString lineOf(const Family &family, const MessageType &type, const QList<Assignment> &values);

} // namespace Binnacle
