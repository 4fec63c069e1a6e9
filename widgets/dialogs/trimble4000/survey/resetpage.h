#pragma once

#include "widgets/common/question.h"
#include "widgets/dialogs/trimble4000/survey/form.h"
#include "widgets/dialogs/trimble4000/survey/surveylink.h"

class QButtonGroup;

namespace Binnacle::Trimble4000 {

// The receiver's five resets. Each says what it erases, and asks first.
class ResetPage final : public QWidget
{
    Q_OBJECT

public:
    explicit ResetPage(SurveyLink &link);

private:
    void ask();
    void reset(Reset::Level level);
    void refresh();

    SurveyLink &m_link;
    QButtonGroup *m_levels;
    std::map<Reset::Level, ValueLabel *> m_notes;
    Question *m_question = new Question;
    QPushButton *m_reset = makeButton("reset", tr("&Reset…"));
};

} // namespace Binnacle::Trimble4000
