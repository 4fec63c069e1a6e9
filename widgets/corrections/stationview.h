#pragma once

#include "core/corrections/correctionstatus.h"
#include "core/model/receiverstate.h"
#include "widgets/common/valuelabel.h"

class QTreeWidget;

namespace Binnacle {

class Monitor;

// The reference station, and its corrections beside whether the receiver applies them.
class StationView final : public QWidget
{
    Q_OBJECT

public:
    explicit StationView(QWidget *parent = nullptr);

    void display(const CorrectionStatus &status, const Monitor &monitor);

private:
    void displayStation(const ReferenceStation &station);
    void displaySatellites(const std::vector<SatelliteCorrection> &corrections,
                           const Monitor &monitor, bool isStale);

    ValueLabel *m_station;
    ValueLabel *m_age;
    ValueLabel *m_position;
    ValueLabel *m_fix;
    ValueLabel *m_counts;
    ValueLabel *m_text;
    QTreeWidget *m_table;
};

} // namespace Binnacle
