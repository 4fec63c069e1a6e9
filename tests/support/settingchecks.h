#pragma once

#include "tests/support/testbench.h"

namespace Binnacle::Test {

// From "NAME=VALUE; NAME=VALUE", as a user would type the values.
Settings settingsFromText(const Family &family, const QString &text);
// Whether every one of them was confirmed, or sent if it cannot be.
bool isTaken(TestBench &bench, const Family &family, const QString &text);
SettingResults readAll(TestBench &bench, const QStringList &names);
// Bytes a second from the receiver, over the next minute.
double measuredLoad(TestBench &bench);
// Sends the commands of an action; the outcome is that of the last, or of the first to fail.
Outcome perform(TestBench &bench, const Family &family, Action action,
                const Whereabouts &whereabouts = {});
// One RTCM type 1 from station 688, in the family's commands or as it is.
void sendCorrections(TestBench &bench, const QList<int> &prns, bool areWrapped = true);

} // namespace Binnacle::Test
