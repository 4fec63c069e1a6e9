#pragma once

#include "core/protocols/tablebuilder.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/protocols/zodiac/zodiacsettingtable.h"

// The parts of the table of settings that have files of their own.
namespace Binnacle::Zodiac {

using Builder = TableBuilder<PacketValues, Carrier>;

void addPortsAndRates(Builder &t);
std::vector<ZodiacTable::Entry> settingPackets();

// The command with a sequence number, and asking for an answer.
template <class T>
std::shared_ptr<AnyMessage> numbered(T command, const PacketValues &values)
{
    if constexpr (requires { command.header; })
        command.header = {values.sequence & TagMask, true, true, true};
    if constexpr (std::is_base_of_v<Command, T>)
        command.sequence = values.sequence;
    return anyMessage(std::move(command));
}

ConfigureNavigation navigationCommand(const PacketValues &values);

} // namespace Binnacle::Zodiac
