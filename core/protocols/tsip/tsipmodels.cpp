#include "core/protocols/tsip/tsipmodels.h"

#include "core/base/tr.h"
#include "core/protocols/capabilities.h"
#include "core/protocols/tsip/timingtable.h"
#include "core/protocols/tsip/tsipcommands.h"
#include "core/protocols/tsip/tsipfamily.h"

namespace Binnacle::Tsip {

namespace {

using Saves = Model::Saving;

constexpr LineSettings Smt360Line{115200, 8, Parity::Odd};

constexpr QByteArrayView OfAllTimingModels = "8E-41 8E-42 8E-4A 8E-A5 8E-A6 8E-A9 8E-AB";
constexpr QByteArrayView OfSteeredModels = "8E-A0 8E-A3 8E-A8";

QByteArrayList idsIn(std::initializer_list<QByteArrayView> lists)
{
    QByteArrayList ids;
    for (const QByteArrayView list : lists)
        ids += list.toByteArray().split(' ');
    return ids;
}

const QByteArrayList &allTimingCommands()
{
    static const QByteArrayList ids =
        idsIn({OfAllTimingModels, OfSteeredModels, "3F-11 8E-45 8E-4E 8E-4F 8E-A1 8E-A2 8E-A4"});
    return ids;
}

// The SVeeSix, the SVeeEight and the Lassens, which refuse what they lack of their one manual.
const Model &earlyModule()
{
    static const Model model{.key = "module",
                             .title = Tr::tr("SVeeSix, SVeeEight or Lassen"),
                             .hardwareCodes = {1001},
                             .saving = Saves::With8E26,
                             .factoryLine = ModuleLine,
                             .speeds = {300, 38400},
                             .hasOtherFramings = true,
                             .protocols = {"NMEA", "TAIP", "RTCM"}};
    return model;
}

const Model &firstThunderBolt()
{
    static const Model model{.key = "thunderbolt",
                             .title = "ThunderBolt",
                             .saving = Saves::With8E4C,
                             .isTiming = true,
                             .hasWarmStart = true,
                             .factoryLine = ThunderBoltLine,
                             .hasOtherFramings = true,
                             .hasSecondPort = false,
                             .timingCommands =
                                 idsIn({OfAllTimingModels, OfSteeredModels, "8E-45 8E-A1 8E-A2"}),
                             .steersOscillator = true,
                             .controlVolts = {-5, 5},
                             .savesSegments = true,
                             .hasPositionCommands = false};
    return model;
}

Model thunderBoltE()
{
    return {.key = "thunderbolt-e",
            .title = "ThunderBolt E",
            .hardwareCodes = {3007},
            .saving = Saves::With8E4C,
            .isTiming = true,
            .hasWarmStart = true,
            .factoryLine = ThunderBoltLine,
            .speeds = {4800, 115200},
            .hasOtherFramings = true,
            .hasSecondPort = false,
            .takesDoublePosition = true,
            .loadsSystemData = false,
            .needsReservedBytesOfBb = true,
            .reportsAlmanacComplete = true,
            .commands = QByteArray("1C 1E 1F 24 25 26 27 29 31 32 34 35 37 38 39 3A 3B 3C 70 BB BC "
                                   "8E-15 8E-26 8E-4C 8E-AC")
                            .split(' '),
            .reservedSettings = {"held-altitude-reference"},
            .timingCommands =
                idsIn({OfAllTimingModels, OfSteeredModels, "3F-11 8E-45 8E-4E 8E-A2 8E-A4"}),
            .steersOscillator = true,
            .controlVolts = {0, 4},
            .savesSegments = true,
            .lackingSettings = {SettingName::OscillatorGain, SolutionsOutputName}};
}

Model copernicus()
{
    return {.key = "copernicus",
            .title = "Copernicus II",
            .hardwareCodes = {1002, 1003},
            .saving = Saves::With8E26,
            .factoryLine = CopernicusLine,
            .speeds = {4800, 115200},
            .protocols = {"NMEA", "TAIP"},
            .commands = QByteArray("1C 1E 1F 21 23 24 25 26 27 2B 2D 2E 31 32 35 37 38 3A 3C 7A BB "
                                   "BC 8E-15 8E-20 8E-23 8E-26")
                            .split(' '),
            .reservedSettings = {"signal-mask", "pdop-mask", "pdop-switch", "fix-mode",
                                 "held-altitude-reference", "smoothed-ranges", "user-datum"},
            .timingCommands = {"8E-4A", "8E-4F"},
            .lackingSettings = {SettingName::Pulse}};
}

// The timing receivers of which no manual was at hand.
Model timingModule(const QString &key, const QString &title, std::vector<int> hardwareCodes)
{
    return {.key = key,
            .title = title,
            .hardwareCodes = std::move(hardwareCodes),
            .saving = Saves::With8E26,
            .isTiming = true,
            .hasWarmStart = true,
            .factoryLine = ModuleLine,
            .speeds = {4800, 115200},
            .hasOtherFramings = true,
            .protocols = {"NMEA"},
            .timingCommands = idsIn({OfAllTimingModels, "8E-4E 8E-A2"}),
            .lackingSettings = {SolutionsOutputName}};
}

Model of360Generation(Model model)
{
    model.factoryLine = Smt360Line;
    model.needsReservedBytesOfBb = model.needsFfInBb = true;
    model.lackingSettings += {"dynamics", SettingName::PdopSwitch};
    return model;
}

Model smt360(const QString &key, const QString &title, std::vector<int> codes, Saves saving)
{
    Model model = of360Generation(timingModule(key, title, std::move(codes)));
    model.saving = saving;
    model.takesDoublePosition = model.hasConstellations = true;
    return model;
}

Model icm360()
{
    // Sources differ. A refusal of 8E-4C costs nothing; a restart on 8E-26 would cost its lock.
    Model model = smt360("icm-smt-360", "ICM SMT 360", {3026}, Saves::With8E4C);
    model.timingCommands += idsIn({OfSteeredModels});
    model.steersOscillator = true;
    return model;
}

// Their 8E-A5 has other bits, and their 8E-A2 is not known.
Model acutime(const QString &key, const QString &title, std::vector<int> hardwareCodes)
{
    Model model = timingModule(key, title, std::move(hardwareCodes));
    model.timingCommands = idsIn({OfAllTimingModels});
    model.hasTimeBaseInPulse = true;
    model.lackingSettings += {TimingOutputName, TimingStatusOutputName};
    return model;
}

Model acutimeGold()
{
    Model model = acutime("acutime-gold", "Acutime Gold", {3001});
    model.timingCommands << "8E-4E";
    return model;
}

Model acutime360()
{
    Model model = of360Generation(acutime("acutime-360", "Acutime 360", {3032}));
    model.hasConstellations = true;
    return model;
}

Model acutime2000()
{
    Model model = acutime("acutime-2000", "Acutime 2000", {});
    model.machineIds = {0x61, 0x62};
    model.hasWarmStart = model.hasPositionCommands = false;
    model.speeds = {300, 38400};
    return model;
}

const Model *listedWith(std::vector<int> Model::*codes, int code)
{
    const auto found = std::ranges::find_if(
        models(), [=](const Model &model) { return std::ranges::count(model.*codes, code) > 0; });
    return found != models().end() ? &*found : nullptr;
}

} // namespace

bool Model::takes(const QByteArray &id) const
{
    if (allTimingCommands().contains(id))
        return timingCommands.contains(id);
    return commands.isEmpty() || commands.contains(id);
}

QString Model::whyNot(const QString &what) const
{
    return Capabilities{title}.whyNot(what);
}

const std::vector<Model> &models()
{
    static const std::vector<Model> table{
        earlyModule(),
        copernicus(),
        firstThunderBolt(),
        thunderBoltE(),
        timingModule("resolution", "Resolution T, SMT or SMTx", {3002, 3009, 3017}),
        smt360("res-smt-360", "RES SMT 360", {3023, 3031}, Saves::With8E26),
        icm360(),
        acutime2000(),
        acutimeGold(),
        acutime360(),
    };
    return table;
}

const Model &unlistedModel()
{
    static const Model unlisted = [] {
        Model model{.key = "unlisted", .title = Tr::tr("an unknown model")};
        model.needsReservedBytesOfBb = true;
        for (const Model &listed : models())
            model.reservedSettings += listed.reservedSettings;
        model.reservedSettings.removeDuplicates();
        return model;
    }();
    return unlisted;
}

const Model &anyModel()
{
    static const Model any = [] {
        Model model = earlyModule();
        model.isTiming = model.hasWarmStart = model.takesDoublePosition = true;
        model.speeds.maximum = 115200;
        model.timingCommands = allTimingCommands();
        model.steersOscillator = model.hasConstellations = true;
        return model;
    }();
    return any;
}

const Model &modelOf(const Identity &identity)
{
    const auto found = std::ranges::find(models(), identity.modelKey, &Model::key);
    return found != models().end() ? *found : unlistedModel();
}

QString whyLacking(const Model &model, const MessageInfo &command)
{
    if (&command == &SaveSettings::Info && model.saving != Saves::With8E26) {
        return model.whyNot(model.saving == Saves::With8E4C
                                ? Tr::tr("8E-26 without restarting and losing lock; use 8E-4C")
                                : Tr::tr("8E-26 without restarting"));
    }
    return model.takes(command.id) ? QString() : model.whyNot(Tr::tr("packet %1").arg(command.id));
}

void ModelFinder::take(const ComponentVersion &report, Identity &identity)
{
    m_hasComponents = true;
    if (report.component == ComponentVersion::Hardware)
        m_hardwareCode = report.hardwareCode;
    publish(identity);
}

void ModelFinder::take(const Unparsable &refusal, Identity &identity)
{
    if (refusal.id == 0x1C)
        m_hasComponents = m_hasComponents.value_or(false);
    publish(identity);
}

void ModelFinder::take(const MachineStatus &report, Identity &identity)
{
    m_machineId = report.machineId;
    m_isTiming = m_isTiming || report.superpackets > 1;
    publish(identity);
}

void ModelFinder::take(const SupplementalTiming &report, Identity &identity)
{
    m_isTiming = true;
    m_steersOscillator = m_steersOscillator || report.steersOscillator();
    publish(identity);
}

// Null while more has to be heard.
const Model *ModelFinder::find() const
{
    // These come from models that have 1C, whose answer must then have been lost or not asked for.
    static constexpr std::array LaterMachines{0x00, 0x01, 0x32, 0x60, 0x96};
    if (m_hardwareCode) {
        const Model *listed = listedWith(&Model::hardwareCodes, *m_hardwareCode);
        return listed != nullptr ? listed : &unlistedModel();
    }
    if (m_hasComponents == true)
        return nullptr;
    if (m_steersOscillator)
        return &firstThunderBolt();
    if (!m_machineId || std::ranges::count(LaterMachines, *m_machineId) > 0)
        return nullptr;
    if (const Model *listed = listedWith(&Model::machineIds, *m_machineId))
        return listed;
    return m_isTiming ? &unlistedModel() : &earlyModule();
}

void ModelFinder::publish(Identity &identity) const
{
    const Model *model = find();
    identity.modelKey = model != nullptr ? model->key : QString();
    // It has no packet in which to give its name.
    if (model == &firstThunderBolt() && m_hasComponents == false)
        identity.model = model->title;
}

} // namespace Binnacle::Tsip
