#pragma once

#include "widgets/dialogs/trimble4000/survey/tablepage.h"

namespace Binnacle::Trimble4000 {

// The stations that sessions are observed at.
class StationsPage final : public TablePage
{
    Q_OBJECT

public:
    StationsPage(SurveyLink &link, SurveyTable &stations);

private:
    QStringList cellsOf(const SetTableEntry &entry) const override;
    void prepareForms() override;
    Result<QString> finishEntry() override;

    void useCurrentPosition();

    // The receiver has zeros for a place that is not known.
    std::optional<double> m_latitude;
    std::optional<double> m_longitude;
    std::optional<double> m_height;
};

bool hasPlace(const StationEntry &station);
// Where the antenna is in WGS 84; empty with no fix.
std::optional<Geodetic> currentPosition(const Monitor &monitor);
// A warning if `place` is so far from there that it could keep the receiver from its satellites.
QString distanceWarning(const Geodetic &place, const Monitor &monitor);

} // namespace Binnacle::Trimble4000
