#pragma once

#include "core/protocols/driver.h"
#include "core/protocols/tsip/portpackets.h"
#include "core/protocols/tsip/settingpackets.h"

namespace Binnacle::Tsip {

// Polls for what a TSIP receiver does not send unasked. Where BB or BC is not understood, it uses
// the older 2C and 3D.
class TsipDriver final : public Driver
{
public:
    using Driver::Driver;

    Instant poll() override;
    void notice(const Packet &packet) override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    static std::vector<SettingInfo> settings();
    Requests read(const QStringList &names) const override;
    Result<Requests> write(const Settings &changes, Persistence persistence) const override;
    Result<Requests> save(const Settings &confirmed) const override;

private:
    struct Periodic
    {
        Request request;
        Duration longestGap;
        std::vector<std::string_view> madeNeedlessBy; // reports that say the same
        Instant dueAt{0};
    };

    void submitPoll(Request request);
    void askWhoItIs();
    void noticeReport(const Packet &packet);
    std::optional<LineSettings> lineAfter(const AnyMessage &command) const;
    template <class T>
    Result<Request> checked(const T &command) const;
    Result<Request> writeMasks(const Settings &changes) const;
    Result<Request> writeLine(const Settings &changes) const;

    std::vector<Periodic> m_periodic;
    bool m_hasAskedWhoItIs = false;
    bool m_isVersionAsked = false;
    bool m_areOptionsStale = true;
    bool m_areSettingsStale = true;
    std::optional<bool> m_isLaterModel; // whether it knows 1C
    bool m_isThunderBolt = false;
    PortInUse m_portInUse;
    std::shared_ptr<bool> m_life = std::make_shared<bool>(); // a poll under way can outlast this
    // A change sends the other values back as they were last reported.
    std::optional<NavigationValues> m_navigation;
    std::optional<PortValues> m_port;
    std::optional<OldPortValues> m_oldPort;
    bool m_hasOldMasks = false;
};

} // namespace Binnacle::Tsip
