#pragma once

#include "core/protocols/stocksettings.h"
#include "core/protocols/tabledriver.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/protocols/zodiac/zodiacsettingtable.h"

namespace Binnacle::Zodiac {

// The port takes either binary commands or sentences, whichever it is sending.
class ZodiacDriver final : public TableDriver<PacketValues, Carrier>
{
public:
    explicit ZodiacDriver(DriverHost &host);

    Instant poll() override;
    void notice(const Packet &packet) override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    // These, and the private ones behind them, are in zodiacdriversettings.cpp.
    Requests read(const QStringList &names) const override;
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

    std::optional<bool> isJupiter() const; // found out while settings are read
    Request queryForDutyCycle() const;
    PacketValues presentValues() const override;
    std::optional<QString> whyUnavailableNow(const QString &name) const override;
    bool isAlreadySet(const Row &row, const SettingValue &value,
                      Persistence persistence) const override;
    Request requestToRead(const QByteArray &query) const override;
    Result<Request> requestToWrite(const StoredPacket &command) const override;
    Result<Requests> requestsToWrite(Carrier carrier, const Change &change) const override;

    Mode m_mode = Mode::Unknown;
    bool m_isIdentityQueried = false;
    bool m_areSettingsStale = false;
    Instant m_createdAt = host().now();
    Instant m_nextWakeUp{0};
    std::vector<Periodic> m_periodic;
};

} // namespace Binnacle::Zodiac
