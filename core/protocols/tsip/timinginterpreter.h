#pragma once

#include "core/protocols/tsip/tsipmodels.h"

namespace Binnacle::Tsip {

// Puts 8F-AB and 8F-AC together into a timing status.
class TimingInterpreter
{
public:
    void setModel(const Model &model) { m_model = &model; }
    bool hasPrimaryReports() const { return m_hasPrimaryReports; }

    void take(const PrimaryTiming &report, Health &health);
    // The report with nothing in the fields of an oscillator that the model is known to lack, and
    // with no alarm for the odd seconds of a pulse that comes on the even ones.
    SupplementalTiming cleaned(SupplementalTiming report);
    // Of a cleaned report.
    void take(const SupplementalTiming &report, Health &health);

private:
    const Model *m_model = &unlistedModel();
    std::optional<TimeScale> m_pulseScale;
    bool m_hasPrimaryReports = false;
    bool m_hasFalseTime = false;
    bool m_hasTestAlarm = false;
    bool m_wasPulseSkipped = false;
    int m_pulseChanges = 0; // in a row
};

} // namespace Binnacle::Tsip
