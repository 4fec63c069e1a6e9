#pragma once

#include "cli/verbs.h"
#include "core/logs/export/output.h"
#include "core/protocols/family.h"

namespace Binnacle::Cli {

// From here on, no line on stderr quotes a user and password that is in one of these.
void hideCredentialsOf(const QStringList &arguments);
// A line on stderr.
void note(const QString &text);
ExitCode printError(ExitCode code, const QString &cause);
ExitCode printUsageError(const Verb &verb);
// To stdout.
ExitCode print(const QByteArray &text);

// Reads NAME=VALUE arguments.
Result<QList<Assignment>> assignmentsFrom(const QStringList &arguments);
Result<const Family *> familyFrom(const QString &name);
// With no name, all of them.
Result<std::vector<const Family *>> familiesFrom(const QString &name);

} // namespace Binnacle::Cli
