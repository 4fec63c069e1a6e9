#pragma once

#include "core/geodesy/datum.h"
#include "core/protocols/trimble4000/localmessages.h"
#include "core/wire/packet.h"

#include <map>
#include <set>

namespace Binnacle::Trimble4000 {

// What a receiver's numbers are multiplied by to give those of DatumParameters. The manual does
// not say, so the receiver has to show it.
struct DatumSigns
{
    int shift = 1;
    int rotation = 1;
    int scale = 1;

    bool operator==(const DatumSigns &other) const = default;
    DatumParameters parametersOf(const LocalDatum &datum, const LocalEllipsoid &shape) const;
    LocalDatum definitionOf(const DatumParameters &parameters, int ellipsoid) const;
    QString describe() const;
};

// What is known of one receiver's ellipsoids, datums and zones. It learns from the packets that
// pass, whoever asked for them.
class LocalCatalog
{
public:
    enum class Scope { Datums, Everything };
    struct Progress
    {
        int done = 0;
        int total = 0;
    };

    // Each returns whether what is known has changed.
    bool noticeCommand(const AnyMessage &command);
    bool noticeReport(const LocalReport &report);
    void giveUpOn(const GetLocal &query) { m_refused.insert({query.kind, query.index}); }

    // Empty when all is known. None of these changes anything in the receiver.
    std::optional<GetLocal> nextQuery(Scope scope) const;
    Progress progress(Scope scope) const;

    const std::optional<LocalReport> &summary() const { return m_summary; }
    // Null if it has not been read.
    const LocalReport *find(Local kind, int index) const;
    QString groupOf(int zone) const;

    // Empty while the signs that matter to this datum are open.
    std::optional<DatumParameters> parametersOf(int datum) const;
    DatumTable table() const;
    std::optional<DatumSigns> signs() const;
    // Whether the last test point fitted no choice of signs.
    bool isContradicted() const { return m_isContradicted; }
    // Commands that settle all signs with a trial datum, and then put back the user's datum and
    // the selection. Both must have been read.
    Result<QList<QByteArray>> signTest() const;
    static GetLocal testQuery();

private:
    using Key = std::pair<Local, int>;

    std::vector<Key> keysOf(Scope scope) const;
    bool isOpen(const Key &key) const;
    std::vector<DatumParameters> readingsOf(int datum) const;
    void judge(const LocalReport &test);
    static std::vector<DatumSigns> allSigns();

    std::optional<LocalReport> m_summary;
    std::map<Key, LocalReport> m_entries;
    std::set<Key> m_refused;
    std::set<int> m_testedDatums;
    std::optional<Geodetic> m_testPoint;
    std::vector<DatumSigns> m_possibleSigns = allSigns();
    bool m_isContradicted = false;
};

} // namespace Binnacle::Trimble4000
