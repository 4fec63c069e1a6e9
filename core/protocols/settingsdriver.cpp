#include "core/protocols/settingsdriver.h"

#include "core/base/tr.h"
#include "core/protocols/families.h"
#include "core/protocols/timingsettings.h"
#include "core/wire/splitter.h"

namespace Binnacle {

namespace {

QList<QByteArray> savingFrames(const Capabilities &model, Settings confirmed)
{
    if (!model.saveCommandsFor)
        return {model.saveCommand};
    if (confirmed.text(SettingName::FixedPosition) != NoPosition)
        return model.saveCommandsFor(confirmed.names());
    // To have no position for good is to have none saved.
    confirmed.remove(SettingName::FixedPosition);
    return model.actionCommands.value(ActionName::DeletePosition)
           + model.saveCommandsFor(confirmed.names());
}

} // namespace

Capabilities SettingsDriver::capabilities() const
{
    return capabilitiesOf(m_family, host().state().identity());
}

std::optional<QString> SettingsDriver::whyUnavailable(const QString &name) const
{
    const std::optional<QString> lack = reasonFor(capabilities().lackingSettings, name);
    return lack ? lack : whyUnavailableNow(name);
}

std::optional<QString> SettingsDriver::whyNotKept(const QString &name) const
{
    return reasonFor(capabilities().unsavedSettings, name);
}

bool SettingsDriver::isStoredByFlag(Persistence persistence) const
{
    return persistence == Persistence::Permanent && capabilities().saving == Saving::ByFlag;
}

Result<Requests> SettingsDriver::save(const Settings &confirmed) const
{
    const Capabilities model = capabilities();
    switch (model.saving) {
    case Saving::Always:
        return Requests();
    case Saving::ByFlag: {
        Settings line;
        for (const Setting &setting : confirmed) {
            if (isLineSetting(setting.name))
                line.set(setting.name, setting.value);
        }
        return write(line, Persistence::Permanent);
    }
    case Saving::ByCommand: {
        Requests requests;
        for (const QByteArray &frame : savingFrames(model, confirmed)) {
            const Result<Request> request = requestToWrite(commandIn(frame));
            if (!request)
                return Error{request.error()};
            requests.push_back(*request);
        }
        return requests;
    }
    case Saving::Unknown:
        break;
    }
    return Error{model.whyNot(Tr::tr("a command to save without restarting"))};
}

Request SettingsDriver::requestToRead(const QByteArray &query) const
{
    const Result<Request> request = requestFor(commandIn(query));
    if (request)
        return *request;
    return {.frame = query, .prepare = [error = Error{request.error()}](Request &) {
                return std::optional(error);
            }};
}

Result<Request> SettingsDriver::requestToWrite(const StoredPacket &command) const
{
    return requestFor(command);
}

// Not checked: a command may give back a code that is out of range.
StoredPacket SettingsDriver::commandIn(const QByteArray &frame) const
{
    return splitAll(catalogFor(&m_family), Direction::Command, frame).at(0);
}

bool SettingsDriver::reportsValue(const QString &name, const SettingValue &value) const
{
    const SettingValue *reported = host().state().settings().find(name);
    return reported != nullptr && *reported == value;
}

std::optional<Error> SettingsDriver::whyNotSent(const Setting &change, bool isGuess) const
{
    // With no receiver the state holds the factory settings, and those may be carried along.
    if (isGuess && !host().state().settings().contains(change.name))
        return Error{Tr::tr("the receiver has not yet reported its present settings")};
    if (change.name != SettingName::Baud || reportsValue(change.name, change.value))
        return std::nullopt;
    const std::optional<QString> why =
        capabilities().whyNotAt(static_cast<int>(std::get<double>(change.value)));
    return why ? std::optional(Error{*why}) : std::nullopt;
}

} // namespace Binnacle
