#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/dialogs/trimble4000/survey/surveylink.h"

namespace Binnacle::Trimble4000 {

// The survey's state, and the receiver's remaining memory and battery.
class SurveyStatus final : public QFrame
{
    Q_OBJECT

public:
    explicit SurveyStatus(SurveyLink &link);

private:
    ValueLabel *addValue(const char *name, const QString &caption, int stretch);
    void refresh();

    SurveyLink &m_link;
    ValueLabel *m_state;
    ValueLabel *m_satellites;
    ValueLabel *m_memory;
    ValueLabel *m_battery;
};

} // namespace Binnacle::Trimble4000
