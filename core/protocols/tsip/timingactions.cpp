#include "core/protocols/tsip/timingactions.h"

#include "core/base/tr.h"
#include "core/protocols/stockactions.h"
#include "core/protocols/tsip/timingreports.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsiprequests.h"

namespace Binnacle::Tsip {

namespace {

// As most models take them.
std::vector<std::pair<QString, QByteArray>> timingActionFrames()
{
    const auto survey = [](int action) { return *encode(CommandSurvey{{action}}); };
    const auto loop = [](int action) { return *encode(CommandDisciplining{{action}}); };
    return {{ActionName::Survey, survey(SurveyAction::Restart)},
            {ActionName::SavePosition, survey(SurveyAction::SavePosition)},
            {ActionName::DeletePosition, survey(SurveyAction::DeletePosition)},
            {ActionName::Holdover, loop(DiscipliningAction::EnterHoldover)},
            {ActionName::EndHoldover, loop(DiscipliningAction::LeaveHoldover)},
            {ActionName::Recovery, loop(DiscipliningAction::Recover)},
            {ActionName::Jam, loop(DiscipliningAction::Jam)},
            {ActionName::DiscipliningOff, loop(DiscipliningAction::Disable)},
            {ActionName::DiscipliningOn, loop(DiscipliningAction::Enable)},
            {ActionName::Save, *encode(SaveSettings{})}};
}

// All, for a block that the manual puts in no segment.
int segmentOf(Block block)
{
    using namespace TimingBlock;
    static const std::vector<std::pair<int, std::vector<Block>>> segments{
        {3, {Block::Masks, Block::FixMode}},
        {4, {Block::Io, Block::Datum, Broadcast}},
        {5, {Block::Line, Block::Protocols}},
        {6, {Pulse, Condition, PulseScale, ReportScale}},
        {8, {Survey}},
        {9, {Dynamics, Oscillator, Recovery, InitialVoltage}}};
    for (const auto &[segment, blocks] : segments) {
        if (std::ranges::count(blocks, block) > 0)
            return segment;
    }
    return AllSegments;
}

// Each write wears the memory, so only what holds these settings is written.
QList<QByteArray> framesToSave(const QStringList &names, bool savesSegments,
                               const QByteArray &saveAll, const QList<QByteArray> &savePosition)
{
    QList<QByteArray> frames;
    const std::vector<Block> blocks = settingTable().packetsOf(names);
    for (const Block block : blocks) {
        const bool isForgotten = block == Block::Enabled || block == Block::HealthIgnored;
        if (block == TimingBlock::Position || (savesSegments && isForgotten))
            continue;
        const QByteArray frame = savesSegments ? *encode(SaveSegment{segmentOf(block)}) : saveAll;
        if (!frames.contains(frame))
            frames << frame;
    }
    if (frames.contains(saveAll))
        frames = {saveAll};
    const bool needsPosition =
        std::ranges::count(blocks, TimingBlock::Position) > 0 && frames != savePosition;
    return needsPosition ? savePosition + frames : frames;
}

void replacePositionCommands(const Model &model, Capabilities &has)
{
    if (model.savesSegments) {
        has.actionCommands[ActionName::SavePosition] = {*encode(SaveSegment{PositionSegment})};
        has.actionCommands[ActionName::DeletePosition] = {
            *encode(RevertSegment{{PositionSegment}})};
    } else {
        has.actionCommands[ActionName::SavePosition] = {has.saveCommand};
        has.lackingActions[ActionName::DeletePosition] =
            model.whyNot(Tr::tr("a command to delete the saved position"));
    }
}

void addEffects(const Model &model, Capabilities::Reasons &effects)
{
    for (const QString &name : {ActionName::HotStart, ActionName::WarmStart, ActionName::ColdStart,
                                ActionName::FactoryReset})
        effects[name] = Stock::effectOfRestart();
    for (const TsipTable::Row &row : settingTable().rows) {
        if (row.info.effect.isEmpty()
            && (row.packet == Block::Masks || row.packet == Block::FixMode))
            effects[row.info.name] = Stock::effectOfMasks();
    }
    if (model.key == u"acutime-2000") {
        effects[SettingName::CableDelay] =
            Stock::timingSetting(SettingName::CableDelay).effect + u' '
            + Tr::tr("This model stores it at once, and 0 already allows for 30 m of cable.");
    }
}

} // namespace

std::vector<ActionInfo> timingActionInfos()
{
    std::vector<ActionInfo> actions;
    for (const auto &[name, frame] : timingActionFrames())
        actions.push_back(Stock::timingAction(name, Stock::fixedCommands({frame})));
    return actions;
}

void addTimingCapabilities(const Model &model, Capabilities &has)
{
    for (const auto &[name, frame] : timingActionFrames()) {
        has.actionCommands[name] = {frame};
        const QByteArray id = commandIdOf(frame);
        if (name == ActionName::Save || model.takes(id))
            continue;
        has.lackingActions[name] = model.isTiming
                                       ? Tr::tr("a %1 has no steered oscillator").arg(model.title)
                                       : model.whyNot(Tr::tr("packet %1").arg(QLatin1String(id)));
    }
    if (!model.hasPositionCommands)
        replacePositionCommands(model, has);
    if (has.saving == Saving::Unknown) {
        has.lackingActions[ActionName::Save] =
            model.whyNot(Tr::tr("a command to save without restarting"));
        return;
    }
    has.actionCommands[ActionName::Save] = {has.saveCommand};
    has.saveCommandsFor = [savesSegments = model.savesSegments, saveAll = has.saveCommand,
                           savePosition = has.actionCommands.value(ActionName::SavePosition)](
                              const QStringList &names) {
        return framesToSave(names, savesSegments, saveAll, savePosition);
    };
    if (!model.isTiming || &model == &anyModel())
        return;
    addEffects(model, has.effects);
    // On these, saving everything leaves the position out.
    if (model.hasPositionCommands) {
        has.actionCommands[ActionName::Save] = has.actionCommands.value(ActionName::SavePosition)
                                               << has.saveCommand;
    }
}

} // namespace Binnacle::Tsip
