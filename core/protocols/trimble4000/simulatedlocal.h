#pragma once

#include "core/protocols/trimble4000/localmessages.h"

#include <QList>

namespace Binnacle::Trimble4000 {

// The datums, ellipsoids and zones of a simulated 4000: a few of each, and then the user's.
class SimulatedLocal
{
public:
    // The manual leaves both of these open.
    struct Convention
    {
        bool leadsToWgs84 = false;
        bool turnsPositionVector = false;
    };

    explicit SimulatedLocal(Convention convention);
    Convention convention() const { return m_convention; }

    // Empty, or false, for what the receiver refuses.
    std::optional<LocalReport> answer(const GetLocal &query) const;
    bool obey(const SetLocal &command);

private:
    LocalReport::Indices last() const;
    std::optional<LocalReport::TestPoint> transform(const GetLocal &query) const;

    Convention m_convention;
    QList<LocalEllipsoid> m_ellipsoids;
    QList<LocalDatum> m_datums;
    QList<LocalZone> m_zones;
    int m_datum = 0;
    int m_zone = 0;
};

} // namespace Binnacle::Trimble4000
