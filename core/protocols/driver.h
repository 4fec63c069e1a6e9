#pragma once

#include "core/model/statebuilder.h"
#include "core/protocols/request.h"

namespace Binnacle {

enum class Persistence { UntilPowerOff, Permanent };

using Requests = std::vector<Request>;

// What a driver may ask of the session that it serves.
class DriverHost
{
public:
    DriverHost() = default;
    virtual ~DriverHost() = default;
    Q_DISABLE_COPY_MOVE(DriverHost)

    virtual void submit(Request request) = 0;
    virtual bool hasPollsWaiting() const = 0;
    virtual Instant now() const = 0;
    virtual StateBuilder &state() = 0;
    // Empty if the link is no serial line of ours.
    virtual std::optional<LineSettings> line() const = 0;
};

// Knows how to talk to one family. It does no I/O and reads no clock.
class Driver
{
public:
    explicit Driver(DriverHost &host)
        : m_host(host)
    {}
    virtual ~Driver() = default;
    Q_DISABLE_COPY_MOVE(Driver)

    // Asks for what the panels need and the receiver does not send by itself. It is first called
    // once the line is settled, and must change no stored setting. Returns when to call again.
    virtual Instant poll() { return Never; }
    // Sees every packet in both directions, after the interpreters.
    virtual void notice(const Packet & /*packet*/) {}

    // A query whose answer requestFor() needs before it can judge this command.
    virtual std::optional<Request> queryBefore(const StoredPacket & /*command*/) const
    {
        return {};
    }
    // How to send a command that the user built or typed: its answer, pace and retries.
    virtual Result<Request> requestFor(const StoredPacket &command) const = 0;

    // Why the setting cannot be read or changed as things stand, and what to do about it.
    virtual std::optional<QString> whyUnavailable(const QString & /*name*/) const { return {}; }
    // Requests whose answers make the interpreter report these settings. A setting that is not
    // reported after them counts as one that cannot be read back.
    virtual Requests read(const QStringList & /*names*/) const { return {}; }
    // The values have been checked against the family's list, and the same names have just been
    // read.
    virtual Result<Requests> write(const Settings & /*changes*/, Persistence /*persistence*/) const
    {
        return Requests();
    }
    // What makes changes permanent once they are confirmed. Those to the port in use are always
    // written UntilPowerOff first, so that a power cycle undoes one that went wrong.
    virtual Result<Requests> save(const Settings & /*confirmed*/) const { return Requests(); }
    // Why this setting is lost at power-off even if it is saved.
    virtual std::optional<QString> whyNotKept(const QString & /*name*/) const { return {}; }
    // Whether the receiver answers nothing more once these changes have taken hold.
    virtual bool fallsSilentAfter(const Settings & /*changes*/) const { return false; }
    // Changes are made, and confirmed, in rising order of this. By default the port in use is last.
    virtual int stageOf(const Setting &change) const;

protected:
    DriverHost &host() const { return m_host; }
    // With one retry at most: the next poll is the next try.
    void submitPoll(Request request);

private:
    DriverHost &m_host;
};

bool isLineSetting(const QString &name);

} // namespace Binnacle
