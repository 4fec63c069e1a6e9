#include "core/protocols/stockactions.h"

#include "core/base/tr.h"

namespace Binnacle::Stock {

namespace {

ActionInfo startAction(const QString &name, const QString &title, const QString &explanation,
                       ActionInfo::Commands commands)
{
    return {.name = name,
            .group = Tr::tr("Restart"),
            .title = title,
            .explanation = explanation,
            .commands = std::move(commands),
            .startsAcquisition = true};
}

} // namespace

ActionInfo selfTest(ActionInfo::Commands commands)
{
    return {.name = ActionName::SelfTest,
            .group = Tr::tr("Self-test"),
            .title = Tr::tr("Run the self-test"),
            .explanation = Tr::tr("The receiver checks its own parts, and may restart."),
            .commands = std::move(commands),
            .endsInHealth = true};
}

ActionInfo hotStart(ActionInfo::Commands commands)
{
    return startAction(ActionName::HotStart, Tr::tr("Hot start"),
                       Tr::tr("A hot start keeps all data."), std::move(commands));
}

ActionInfo warmStart(ActionInfo::Commands commands)
{
    return startAction(ActionName::WarmStart, Tr::tr("Warm start"),
                       Tr::tr("A warm start clears the ephemerides."), std::move(commands));
}

ActionInfo coldStart(ActionInfo::Commands commands)
{
    return startAction(ActionName::ColdStart, Tr::tr("Cold start"),
                       Tr::tr("A cold start searches the whole sky."), std::move(commands));
}

ActionInfo givePositionAndTime(ActionInfo::Commands commands)
{
    return {.name = ActionName::GivePositionAndTime,
            .group = Tr::tr("Initial position and time"),
            .title = Tr::tr("Give position and time"),
            .explanation = Tr::tr(
                "Latitude, longitude and height in WGS 84, roughly; the time is this computer's."),
            .commands = std::move(commands),
            .needsPosition = true};
}

ActionInfo factoryReset(ActionInfo::Commands commands)
{
    return {.name = ActionName::FactoryReset,
            .group = Tr::tr("Factory reset"),
            .title = Tr::tr("Reset to factory settings"),
            .explanation = Tr::tr("Erases the stored settings."),
            .commands = std::move(commands),
            .erasesSettings = true};
}

ActionInfo::Commands fixedCommands(const QList<QByteArray> &frames)
{
    return [frames](const Whereabouts &) { return frames; };
}

} // namespace Binnacle::Stock
