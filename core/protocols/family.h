#pragma once

#include "core/geodesy/datum.h"
#include "core/model/settinginfo.h"
#include "core/protocols/actioninfo.h"
#include "core/protocols/capabilities.h"
#include "core/protocols/correctioninput.h"
#include "core/protocols/driver.h"
#include "core/protocols/protocol.h"
#include "core/simulator/simulationoptions.h"
#include "core/wire/fieldassigner.h"

namespace Binnacle {

class SimulatedReceiver;

struct SimulatedModel
{
    QString name; // as in sim:NAME
    QString title;
    std::function<std::unique_ptr<SimulatedReceiver>(const SimulationOptions &)> create;
    QStringList firmwares{}; // other versions that it can play
};

// For a receiver that is silent until asked: the shortest thing that it answers. Detection tries
// it before any other family's probe, which such a receiver might misread.
struct Knock
{
    QByteArray send;
    QByteArray answer;
};

// A command by its id, with values for some of its fields.
struct CommandCall
{
    QString id;
    QList<Assignment> assignments;
};

// For older programs: six of the actions in ActionName.
enum class Action { SelfTest, HotStart, WarmStart, ColdStart, FactoryReset, GivePositionAndTime };

// Data that speeds a start, which a host can keep for a receiver that cannot.
struct Aiding
{
    QString title; // "almanac, health, ionosphere and UTC"
    QList<QByteArray> queries; // their answers are what is kept
    std::chrono::hours lifetime;
    bool isForOneUnit; // it would harm another receiver of the same kind
    // The commands that give it back, or why these answers are of no use.
    std::function<Result<QList<QByteArray>>(const std::vector<StoredPacket> &)> commandsToRestore;
};

// How a receiver is told a position that it is to trust: by commands, or by settings.
struct PositionChange
{
    QList<QByteArray> frames{};
    Settings settings{};
};

// All that the rest of the program knows of a receiver family. A family leaves out the members that
// are marked as derived, and makeFamily() fills them.
struct Family
{
    QString name; // as in --protocol NAME
    QString title;
    // These three are derived: those of the first of `protocols`.
    const Framing *framing = nullptr;
    std::vector<MessageType> messages{};
    std::function<std::unique_ptr<Interpreter>()> createInterpreter{};
    std::function<std::unique_ptr<Driver>(DriverHost &)> createDriver{};
    std::vector<SimulatedModel> models{};
    std::vector<SettingInfo> settings{};
    DatumTable datums{};

    std::vector<LineSettings> factoryLines{}; // the likeliest first
    // Queries that harm no receiver of any family. An answer to any one identifies this family
    // and proves the framing.
    Requests probes{};
    std::optional<Knock> knock{};

    // The rest may be null.
    // The command that asks for a report, so that users can simply name the report.
    std::function<std::optional<CommandCall>(const MessageInfo &)> queryFor{};
    // Values for the fields that are about the exchange itself, such as asking for an ACK.
    std::function<QList<Assignment>(const MessageInfo &)> presetsForSending{};
    // Why this receiver lacks a command, as far as its identity tells; empty if it has it.
    std::function<QString(const MessageInfo &, const Identity &)> whyLacking{};
    // Derived from `hazard`.
    std::function<QString(const AnyMessage &)> hazardOf{};

    // Derived from `capabilitiesFor`: "until power-off" is no choice.
    bool keepsEveryChange = false;

    // These two are derived from `actionInfos`.
    std::vector<Action> actions{};
    std::function<Result<QList<QByteArray>>(Action, const Whereabouts &)> commandsFor{};
    std::optional<Aiding> aiding{};
    // The bytes a second that the port in use would carry with these settings.
    std::function<double(const Settings &)> outputLoad{};
    std::optional<CorrectionInput> corrections{};
    // Their answers fill ReceiverState::almanac.
    std::function<QList<QByteArray>()> almanacQueries{};
    // Derived from `accuratePositionFor`, for a receiver of an unknown model.
    std::function<Result<PositionChange>(const Geodetic &, const Settings &)> accuratePosition{};

    // Those that its receivers speak, at least one. Commands typed in hex are framed in the first.
    std::vector<const Protocol *> protocols{};
    std::vector<ActionInfo> actionInfos{};
    // What this receiver has, as far as its identity tells. Null if no model lacks or saves
    // anything.
    std::function<Capabilities(const Identity &)> capabilitiesFor{};
    // What a command would erase or cut off, and how to recover; empty for a harmless one. One that
    // has no description comes with its frame and no message.
    std::function<QString(const Packet &)> hazard{};
    // Whether the command makes the receiver start again.
    std::function<bool(const AnyMessage &)> isRestart{};
    // How this receiver is given a WGS 84 position to trust, as precisely as it takes one.
    std::function<Result<PositionChange>(const Geodetic &, const ReceiverState &)>
        accuratePositionFor{};
    // Whether the command sets a port's speed, framing or protocol.
    std::function<bool(const AnyMessage &)> changesPort{};
    // What a command does to this receiver's pulse or lock, if that is no hazard. A setting or an
    // action says so and goes ahead; a command that the user typed needs consent.
    std::function<QString(const Packet &, const Identity &)> effect{};
};

// The family with its derived members filled.
Family makeFamily(Family family);

Capabilities capabilitiesOf(const Family &family, const Identity &identity);

// Null if the family has none of that name.
const ActionInfo *findAction(const Family &family, const QString &name);
// Why this receiver cannot do one of its family's actions; empty if it can, or if that is unknown.
QString whyUnavailable(const ActionInfo &action, const Family &family, const Identity &identity);

// Every setting of the family, as it leaves the factory.
Settings factorySettings(const Family &family);

// What is wrong with these names and values for the family; nothing if they may be sent.
std::optional<Error> checkSettings(const Family &family, const QStringList &names,
                                   const Settings &values = {});

} // namespace Binnacle
