#pragma once

#include <QStringList>

namespace Binnacle {

// What a user typed, less any "USER:PASSWORD@" in it, however the address around that is mistyped.
// The name of a file that exists stays whole.
QString withoutCredentials(const QString &typed);

// A message that may quote any of `typed`, also in part, less their users and passwords.
QString withoutCredentialsOf(const QStringList &typed, QString message);

} // namespace Binnacle
