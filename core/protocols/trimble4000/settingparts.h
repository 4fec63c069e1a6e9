#pragma once

#include "core/protocols/tablebuilder.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"

// The parts of the table of settings that have files of their own.
namespace Binnacle::Trimble4000 {

using Stock::Wording;
using Builder = TableBuilder<Controls, SettingPacket>;
using Entries = std::vector<CollectorTable::Entry>;

// The explanation is a clause, which others may follow; this ends it.
Wording worded(const QString &name, const QString &title, const QString &explanation);
// Completes the explanation of a setting whose command carries its whole group.
QString withItsGroup(const QString &text);

// For a packet whose command is a member of the controls.
auto commandFrom(auto member)
{
    return oneCommand(
        [member](const CollectorTable::Change &change) { return change.wanted.*member; });
}

void addRtcm(Builder &t);
Entries rtcmPackets();
void addOutputs(Builder &t);
Entries outputPackets();
void addPorts(Builder &t);
Entries portPackets();

} // namespace Binnacle::Trimble4000
