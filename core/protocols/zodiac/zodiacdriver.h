#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/protocols/zodiac/zodiacsettings.h"
#include "core/wire/heldfields.h"

namespace Binnacle::Zodiac {

// The port takes either binary commands or sentences, whichever it is sending.
class ZodiacDriver final : public Driver
{
public:
    using Driver::Driver;

    Instant poll() override;
    void notice(const Packet &packet) override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    // These, and the private ones behind them, are in zodiacdriversettings.cpp.
    std::optional<QString> whyUnavailable(const QString &name) const override;
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;
    int stageOf(const Setting &change) const override;

private:
    enum class Mode { Unknown, Binary, Nmea };

    struct Periodic
    {
        const MessageInfo *report;
        Duration longestGap;
        Instant heardAt{0};
    };

    void setMode(Mode mode);
    void wake(const QByteArray &frame);
    static QString whyNoBinary();
    static QString whyNoSentences();

    template <class T>
    Result<Requests> requestsFor(T command) const;
    Request queryForDutyCycle() const;
    UserSettings userSettingsWith(const Settings &changes) const;
    Result<Requests> writeRow(const SettingRow &row, const Settings &changes) const;
    Result<Requests> writeNavigation(const Settings &changes) const;
    Result<Requests> writePort(Carrier port, const Settings &changes) const;
    Result<Requests> writeProtocol(bool toNmea) const;

    Mode m_mode = Mode::Unknown;
    mutable std::optional<bool> m_isJupiter; // found out while settings are read
    bool m_isFilteringOff = false; // as last sent: a plain Zodiac does not report it
    bool m_hasAskedWhoItIs = false;
    bool m_areSettingsStale = false;
    int m_sequence = 1;
    Instant m_createdAt = host().now();
    Instant m_nextWakeUp{0};
    std::vector<Periodic> m_periodic;
    // A change sends the other values back as they were last reported.
    UserSettings m_reported;
    std::optional<PortsInUse> m_ports;
    HeldFields m_held;
};

} // namespace Binnacle::Zodiac
