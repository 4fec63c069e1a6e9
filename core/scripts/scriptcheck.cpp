#include "core/scripts/scriptcheck.h"

#include "core/base/controlcharacters.h"
#include "core/base/tr.h"
#include "core/console/typedcommand.h"
#include "core/logs/specimen.h"
#include "core/protocols/commands.h"
#include "core/protocols/families.h"
#include "core/protocols/stocksettings.h"
#include "core/scripts/judgement.h"
#include "core/session/actiontask.h"
#include "core/session/offlinedriver.h"
#include "core/session/timingeffects.h"

#include <map>

namespace Binnacle {

namespace {

// What a step would erase or cut off, which is empty if it is harmless, or else its mistake.
using HazardOrError = Result<QString>;

// Goes through a script for one family.
class ScriptChecker
{
public:
    ScriptChecker(const Script &script, const ScriptTarget &target, const Family &family);

    const ScriptMistakes &mistakes() const { return m_mistakes; }
    // Lowest for the family that the script was most likely written for.
    int misfit() const { return m_misfit; }

private:
    using Fields = std::map<QString, FieldNode>;

    void checkStep(const ScriptStep &step);
    HazardOrError check(const SendStep &step);
    HazardOrError check(const SetStep &step);
    HazardOrError check(const SaveStep &step);
    HazardOrError check(const ActionStep &step) const;
    static HazardOrError check(const WaitStep & /*step*/) { return QString(); }
    HazardOrError check(const Expectation &expectation);
    HazardOrError checkChanges(const Settings &changes, Persistence persistence) const;
    std::optional<Error> checkSetting(const SettingCondition &condition) const;
    std::optional<Error> checkReply(const MessageCondition &condition);
    std::optional<Error> checkField(const MessageCondition &condition, const MessageType &type);

    const ScriptTarget &m_target;
    const Family &m_family;
    Capabilities m_capabilities;
    ScriptMistakes m_mistakes;
    int m_misfit = 0;
    std::optional<Settings> m_unsaved; // empty unless something was set since the last save
    Settings m_set; // by the steps so far
    bool m_hasReply = false;
    std::map<const MessageType *, Fields> m_fields;
};

ScriptChecker::ScriptChecker(const Script &script, const ScriptTarget &target, const Family &family)
    : m_target(target)
    , m_family(family)
    , m_capabilities(capabilitiesOf(family, target.identity))
{
    for (const ScriptStep &step : script.steps) {
        if (std::ssize(m_mistakes) < Script::MostMistakes)
            checkStep(step);
    }
}

void ScriptChecker::checkStep(const ScriptStep &step)
{
    const bool isSilent = step.isExpectation() || std::holds_alternative<WaitStep>(step.what);
    m_hasReply = m_hasReply && isSilent;
    HazardOrError hazard = std::visit([&](const auto &what) { return check(what); }, step.what);
    if (!isSilent && !m_target.canSend)
        hazard = Error{Tr::tr("nothing is sent while listening only")};
    if (const std::optional<Error> error = hazard.failure()) {
        m_mistakes.push_back({step.line, withControlsEscaped(error->message)});
        m_misfit += error->isUnknownName ? 3 : 2;
    } else if (!hazard->isEmpty() && !step.isForced && m_target.hazards == Hazards::Refuse) {
        m_mistakes.push_back(
            {step.line, Tr::tr("%1 To allow it, begin the line with “force”.").arg(*hazard), true});
        ++m_misfit;
    }
}

HazardOrError ScriptChecker::check(const SendStep &step)
{
    m_hasReply = true;
    Result<TypedCommand> command = parseTypedCommand(&m_family, step.command);
    if (!command)
        return *command.failure();
    if (const Result<StoredPacket> packet = checkCommand(m_family, command->bytes);
        packet && packet->type != nullptr && !command->isExact && m_family.whyLacking) {
        if (QString why = m_family.whyLacking(*packet->type->info, m_target.identity);
            !why.isEmpty())
            return Error{std::move(why)};
    }
    command->addEffect(&m_family, m_target.identity);
    return command->hazard;
}

HazardOrError ScriptChecker::check(const SetStep &step)
{
    Result<Settings> changes = step.settings.settingsFor(m_family);
    if (changes && step.isProfile) {
        leaveOutSite(*changes, {}, m_family);
        // Mostly the receiver has these values already. If not, the step fails for want of consent.
        for (const SettingInfo &info : m_family.settings) {
            if (!info.warning.isEmpty() && changes->names().size() > 1)
                changes->remove(info.name);
        }
    }
    if (step.persistence == Persistence::UntilPowerOff)
        m_unsaved =
            Stock::overlaid(m_unsaved.value_or(Settings()), changes ? *changes : Settings());
    if (changes && changes->isEmpty())
        return Error{Tr::tr("the profile has no settings")};
    if (!changes)
        return *changes.failure();
    // A profile's line is sent only if it differs.
    if (!m_target.canChangeLine && !step.isProfile
        && (changes->contains(SettingName::Baud) || changes->contains(SettingName::Framing)))
        return Error{Tr::tr("the baud rate and framing cannot be changed over a network link")};
    HazardOrError hazard = checkChanges(*changes, step.persistence);
    m_set = Stock::overlaid(m_set, *changes);
    return hazard;
}

HazardOrError ScriptChecker::check(const SaveStep & /*step*/)
{
    const std::optional<Settings> unsaved = std::exchange(m_unsaved, std::nullopt);
    if (!unsaved)
        return Error{Tr::tr("no line before this one sets anything that is left to save")};
    return checkChanges(*unsaved, Persistence::Permanent);
}

HazardOrError ScriptChecker::checkChanges(const Settings &changes, Persistence persistence) const
{
    for (const Setting &change : changes) {
        if (const auto why = reasonFor(m_capabilities.lackingSettings, change.name))
            return Error{QStringLiteral("%1: %2").arg(change.name, *why)};
    }
    const std::optional<double> baud = changes.number(SettingName::Baud);
    if (const auto why = baud ? m_capabilities.whyNotAt(static_cast<int>(*baud)) : std::nullopt)
        return Error{*why};
    // What depends on the receiver's present settings is judged when its turn comes.
    const auto hazardOfSetting = [&](const Settings &values) {
        const Result<QList<QByteArray>> frames =
            framesWithoutReceiver(m_family, values, persistence);
        return frames ? hazardOf(m_family, *frames) : QString();
    };
    if (QString own = hazardOfSetting(changes); !own.isEmpty() || m_set.isEmpty())
        return own;
    // Harmless steps can add up to a hazard, as when each turns off some of the output.
    const QString together = hazardOfSetting(Stock::overlaid(m_set, changes));
    return together == hazardOfSetting(m_set) ? QString() : together;
}

HazardOrError ScriptChecker::check(const ActionStep &step) const
{
    // Any date that a receiver takes will do.
    const QDateTime time({2026, 1, 1}, {0, 0}, Qt::UTC);
    const Result<ActionPlan> plan =
        checkAction({step.name, whereaboutsAt(time, step.position)}, m_family, m_target.identity);
    return plan ? HazardOrError(plan->hazard) : *plan.failure();
}

HazardOrError ScriptChecker::check(const Expectation &expectation)
{
    std::optional<Error> error;
    if (const auto *setting = std::get_if<SettingCondition>(&expectation.condition)) {
        error = checkSetting(*setting);
    } else if (const auto *message = std::get_if<MessageCondition>(&expectation.condition)) {
        if (message->id.isEmpty())
            error = checkReply(*message);
        else if (const MessageType *type = findReport(m_family, message->id))
            error = checkField(*message, *type);
        else
            error = {Tr::tr("%1 has no report “%2”; “binnacle-cli messages %1” lists them")
                         .arg(m_family.name, message->id.left(20)),
                     true};
    }
    return error ? HazardOrError(*error) : QString();
}

std::optional<Error> ScriptChecker::checkSetting(const SettingCondition &condition) const
{
    if (std::optional<Error> error = checkSettings(m_family, {condition.name}))
        return error;
    if (const auto why = reasonFor(m_capabilities.lackingSettings, condition.name))
        return Error{QStringLiteral("%1: %2").arg(condition.name, *why)};
    const SettingInfo &info = *findSetting(m_family.settings, condition.name);
    if (!info.canBeRead)
        return Error{Tr::tr("%1 cannot report %2").arg(m_family.title, info.name)};
    return judge(condition.comparison, info, info.factoryValue).failure();
}

// Only the receiver says which report answers, so the field may be that of any.
std::optional<Error> ScriptChecker::checkReply(const MessageCondition &condition)
{
    if (!m_hasReply)
        return Error{Tr::tr("a reply can be expected only after “send”")};
    Error why{Tr::tr("no report of %1 has a field “%2”").arg(m_family.name, condition.field), true};
    for (const MessageType &type : catalogFor(&m_family).types()) {
        if (type.info->direction != Direction::Report)
            continue;
        const std::optional<Error> error = checkField(condition, type);
        if (!error)
            return std::nullopt;
        if (!error->isUnknownName)
            why = *error;
    }
    return why;
}

std::optional<Error> ScriptChecker::checkField(const MessageCondition &condition,
                                               const MessageType &type)
{
    if (condition.field.isEmpty())
        return std::nullopt;
    Fields &fields = m_fields[&type];
    if (fields.empty()) {
        exploreFields(type, [&fields](const FieldLeaf &leaf, const QString &) {
            return fields.emplace(pathOfAnyItem(leaf.path), *leaf.node).second;
        });
    }
    if (const auto found = fields.find(pathOfAnyItem(condition.field)); found != fields.end()) {
        const std::optional<Error> error = judge(condition.comparison, found->second).failure();
        if (!error)
            return std::nullopt;
        return Error{QStringLiteral("%1: %2").arg(condition.field, error->message)};
    }
    QStringList names;
    for (const auto &[path, node] : fields)
        names << path;
    return Error{Tr::tr("there is no field “%1”; the fields are %2")
                     .arg(condition.field.left(40), names.join(u", ")),
                 true};
}

ScriptMistakes mistakesOfSteps(const Script &script, const ScriptTarget &target)
{
    if (script.family != nullptr && target.family != nullptr && script.family != target.family) {
        return {{script.familyLine, Tr::tr("the script is for %1, and this receiver is %2")
                                        .arg(script.family->title, target.family->title)}};
    }
    if (const Family *family = target.family != nullptr ? target.family : script.family)
        return ScriptChecker(script, target, *family).mistakes();
    ScriptMistakes fewest;
    int leastMisfit = std::numeric_limits<int>::max();
    for (const Family *family : families()) {
        if (leastMisfit == 0)
            break;
        if (const ScriptChecker checker(script, target, *family); checker.misfit() < leastMisfit) {
            leastMisfit = checker.misfit();
            fewest = checker.mistakes();
        }
    }
    return fewest;
}

} // namespace

ScriptMistakes checkScript(const Script &script, const ScriptTarget &target)
{
    ScriptMistakes mistakes;
    std::ranges::merge(script.mistakes, mistakesOfSteps(script, target),
                       std::back_inserter(mistakes), {}, &ScriptMistake::line,
                       &ScriptMistake::line);
    if (std::ssize(mistakes) >= Script::MostMistakes) {
        mistakes.resize(Script::MostMistakes);
        mistakes.push_back(
            {0, Tr::tr("only the first %1 mistakes are named").arg(Script::MostMistakes)});
    }
    return mistakes;
}

} // namespace Binnacle
