#pragma once

#include "core/protocols/tablebuilder.h"
#include "core/protocols/timingsettings.h"
#include "core/protocols/tsip/tsipmodels.h"
#include "core/protocols/tsip/tsipsettingtable.h"

// The timing receivers' part of the table of settings.
namespace Binnacle::Tsip {

inline const QString TimingOutputName = QStringLiteral("timing-output");
inline const QString TimingStatusOutputName = QStringLiteral("timing-status-output");
inline const QString SolutionsOutputName = QStringLiteral("solutions-output");

inline constexpr int PositionSegment = 7;

// Block is a released enum and gains no enumerators, so these follow it as plain values.
namespace TimingBlock {
inline constexpr Block Pulse{100};
inline constexpr Block Condition{101};
inline constexpr Block PulseScale{102};
inline constexpr Block ReportScale{103};
inline constexpr Block Broadcast{104};
inline constexpr Block Dynamics{105}; // these four in the order of the types of 8E-A8
inline constexpr Block Oscillator{106};
inline constexpr Block Recovery{107};
inline constexpr Block InitialVoltage{108};
inline constexpr Block Survey{109};
inline constexpr Block Position{110};
} // namespace TimingBlock

inline bool isTimingBlock(Block block)
{
    return block >= TimingBlock::Pulse;
}

void addTimingRows(TableBuilder<Configuration, Block> &table);

// The rest is in timingpackets.cpp. The position's commands are the driver's.
std::vector<TsipTable::Entry> timingPackets();

// Keeps what a report says, and returns the blocks that it was about.
std::vector<Block> takeTimingReport(const Packet &packet, TimingConfiguration &timing);
void adaptTo(const Model &model, TimingConfiguration &timing);

// What is wrong with the gain and the voltages as a whole, for this model.
std::optional<Error> whyNotSteered(const LoopValues &wanted, Block block, const Model &model);

} // namespace Binnacle::Tsip
