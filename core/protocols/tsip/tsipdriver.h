#pragma once

#include "core/protocols/tabledriver.h"
#include "core/protocols/tsip/orbitpolls.h"
#include "core/protocols/tsip/tsipmodels.h"
#include "core/protocols/tsip/tsipsettingtable.h"

#include <map>
#include <set>

namespace Binnacle::Tsip {

// Polls for what a TSIP receiver does not send unasked. Where BB or BC is not understood, it uses
// the older 2C and 3D.
class TsipDriver final : public TableDriver<Configuration, Block>
{
public:
    explicit TsipDriver(DriverHost &host);

    Instant poll() override;
    void notice(const Packet &packet) override;
    std::optional<Request> queryBefore(const StoredPacket &command) const override;
    Result<Request> requestFor(const StoredPacket &command) const override;

    bool fallsSilentAfter(const Settings &changes) const override;
    int stageOf(const Setting &change) const override;
    Requests read(const QStringList &names) const override;

private:
    struct Periodic
    {
        Request request;
        Duration longestGap;
        std::vector<std::string_view> madeNeedlessBy; // reports that say the same
        Instant dueAt{0};
    };

    void submitIfTaken(Request request);
    void queryIdentity();
    void askWhatIsCorrected();
    void noticeReport(const Packet &packet);
    std::optional<Error> prepareSavingPosition(Request &request) const;
    std::optional<LineSettings> lineAfter(const AnyMessage &command) const;

    // In tsipdrivermodel.cpp: what depends on the model.
    const Model &model() const;
    bool isModelGuessed() const;
    Request queryOfModel() const;
    Requests queriesOfModel() const;
    Capabilities capabilities() const override;
    std::optional<Error> whyUnsupported(const AnyMessage &command) const;
    QString unsupportedPartOf(const AnyMessage &command) const;
    QString unsupportedPartOf(const ConfigurePort &command) const;
    QString unsupportedPartOf(const ConfigureNavigation &command) const;
    QString reservedChangeIn(const AnyMessage &command) const;
    static bool dependsOnModel(const AnyMessage &command);

    // In tsipdriversettings.cpp.
    // Whether only the older packet has answered: the newer one reports both blocks.
    bool hasOnlyOld(Block shared, Block newer) const
    {
        return isReported(shared) && !isReported(newer);
    }
    Request queryOf(Block block) const;
    Request optionalQuery(Block block, Request query) const;
    Configuration presentValues() const override;
    std::optional<QString> whyUnavailableNow(const QString &name) const override;
    std::optional<Error> whyNotTogether(const Settings &changes) const override;
    bool isAlreadySet(const Row &row, const SettingValue &value,
                      Persistence persistence) const override;
    Result<Requests> requestsToWrite(Block block, const Change &change) const override;
    Result<Requests> writeNavigation(const Change &change) const;
    Result<Requests> writeDatum(const DatumValues &wanted) const;
    Result<Requests> writePort(const Change &change) const;
    Result<Requests> writePosition(const std::optional<Geodetic> &wanted) const;

    std::vector<Periodic> m_periodic;
    OrbitPolls m_orbitPolls;
    bool m_isIdentityQueried = false;
    bool m_isVersionAsked = false;
    bool m_areOptionsStale = true;
    bool m_areSettingsStale = true;
    bool m_hasTraffic = false;
    bool m_isModelAsked = false;
    bool m_isModelStale = true;
    mutable bool m_hasModelQueryEnded = false;
    mutable bool m_wasListeningForModel = false; // it answered a query just before a 1C-03
    Instant m_correctionsExpectedUntil{0};
    Instant m_nextCorrectionsPoll{0};
    std::optional<OldPortValues> m_oldPort;
    // The id of each query that was refused. Requests under way share it.
    std::shared_ptr<std::map<Block, QString>> m_refused =
        std::make_shared<std::map<Block, QString>>();
};

} // namespace Binnacle::Tsip
