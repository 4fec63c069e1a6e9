#pragma once

#include "core/protocols/family.h"
#include "core/session/port.h"

namespace Binnacle {

struct SettingResult
{
    enum class Kind {
        Confirmed, // the receiver reports the value
        Unconfirmed, // sent, and the receiver has no way to say
        Refused, // the receiver said no, or reports another value
        Failed,
        Unavailable, // this receiver lacks it, or cannot be asked for it just now
    };

    QString name;
    Kind kind = Kind::Failed;
    std::optional<SettingValue> value{}; // what the receiver reports now
    QString detail{}; // why, unless it is confirmed; then only a caveat

    bool isSuccess() const { return kind == Kind::Confirmed || kind == Kind::Unconfirmed; }
};

using SettingResults = std::vector<SettingResult>;
using SettingsCallback = std::function<void(const SettingResults &)>;

// What the receiver reports, as far as it does.
Settings valuesOf(const SettingResults &results);

// Whether a change may go ahead that could erase something or cut the user off.
enum class Hazards { Refuse, Accept };

// What the first of these frames that is not harmless would do; empty if all are.
QString hazardOf(const Family &family, const QList<QByteArray> &frames);

// The commands that would make these changes, in the order of sending.
Result<QList<QByteArray>> framesFor(const Driver &driver, Settings changes,
                                    Persistence persistence);

// Reads settings, or changes them: read, send, read back, compare. A change to the port in use is
// followed, and taken back if the receiver is not found there.
class SettingsJob : public std::enable_shared_from_this<SettingsJob>
{
public:
    SettingsJob(const Family &family, std::shared_ptr<Driver> driver, DriverHost &host, Port &port,
                SettingsCallback finished);

    void read(const QStringList &names);
    void write(const Settings &changes, Persistence persistence, Hazards hazards);

private:
    using Step = std::function<void(const Outcome &)>;

    void run(Requests requests, Step next, Outcome soFar = {Outcome::Kind::Sent});
    void readNames(const QStringList &names, std::size_t mostRetries, Step next);
    void startStage();
    void writeStage();
    void readBack(int triesLeft);
    void confirmSilence();
    void findReceiver(LineSettings here, LineSettings there, int triesLeft);
    bool isStageAsWanted() const;
    void judgeStage();
    void failStage(SettingResult::Kind kind, const QString &why);
    void saveConfirmed();
    std::optional<QString> whyStageUnavailable() const;
    std::optional<SettingValue> reported(const QString &name) const;

    const Family &m_family;
    std::shared_ptr<Driver> m_driver;
    DriverHost &m_host;
    Port &m_port;
    SettingsCallback m_finished;
    Persistence m_persistence = Persistence::UntilPowerOff;
    Hazards m_hazards = Hazards::Refuse;
    Settings m_remaining;
    Settings m_stage;
    Settings m_confirmed;
    bool m_hasFallenSilent = false; // as it was told to
    SettingResults m_results;
};

} // namespace Binnacle
