#pragma once

#include "core/protocols/capabilities.h"
#include "core/protocols/driver.h"

namespace Binnacle {

struct Family;

// The part of TableDriver that goes by the model's capabilities and needs no table: what is
// lacking, and saving.
//
// A change is saved in its own command where that has a flag for it. Otherwise it is saved once it
// is confirmed, by the model's command. A change to the port in use is always made until power-off
// first, so that a power cycle undoes one that went wrong.
class SettingsDriver : public Driver
{
public:
    std::optional<QString> whyUnavailable(const QString &name) const final;
    Result<Requests> save(const Settings &confirmed) const final;
    std::optional<QString> whyNotKept(const QString &name) const final;

protected:
    SettingsDriver(DriverHost &host, const Family &family)
        : Driver(host)
        , m_family(family)
    {}

    // By default, the family's for the receiver's identity.
    virtual Capabilities capabilities() const;
    // Why a setting that the model has is out of reach all the same, as after a refused query.
    virtual std::optional<QString> whyUnavailableNow(const QString & /*name*/) const { return {}; }
    // What is wrong with these changes beyond each value's own range.
    virtual std::optional<Error> whyNotTogether(const Settings & /*changes*/) const { return {}; }
    // By default, both are sent as they would be if the user had typed them.
    virtual Request requestToRead(const QByteArray &query) const;
    virtual Result<Request> requestToWrite(const StoredPacket &command) const;

    // The frame has to be a whole command of the family.
    StoredPacket commandIn(const QByteArray &frame) const;
    bool reportsValue(const QString &name, const SettingValue &value) const;
    bool isStoredByFlag(Persistence persistence) const;
    // `isGuess` if the command would carry values along that the driver has seen no report of.
    std::optional<Error> whyNotSent(const Setting &change, bool isGuess) const;

private:
    const Family &m_family;
};

} // namespace Binnacle
