#pragma once

#include "widgets/common/question.h"
#include "widgets/dialogs/trimble4000/survey/antennaform.h"
#include "widgets/dialogs/trimble4000/survey/startform.h"

class QTreeWidget;

namespace Binnacle::Trimble4000 {

// Starts, suspends, resumes and ends a survey, and shows what it has measured.
class RunPage final : public QWidget
{
    Q_OBJECT

public:
    RunPage(SurveyLink &link, const SurveyTable &sessions);

private:
    void start();
    void setSuspended(bool isSuspended);
    void askToEnd();
    void askToEndAnyway(const QString &problem);
    void end(bool needsAntennaHeight);
    // If the command's answer was lost, the survey's state tells whether it acted.
    void sendAndCheck(const QByteArray &frame, bool shouldBeRunning,
                      const Session::Callback<Outcome> &finished);
    void pollCounts();
    void showCounts(const ChannelCounts &counts);
    void refresh();

    SurveyLink &m_link;
    StartForm *m_startForm;
    AntennaForm *m_antenna;
    QTreeWidget *m_counts;
    Question *m_question = new Question;
    ValueLabel *m_whyDisabled = makeMessageLabel();
    QPushButton *m_start = makeButton("start", tr("&Start survey"));
    QPushButton *m_suspend = makeButton("suspend", tr("S&uspend"));
    QPushButton *m_resume = makeButton("resume", tr("&Resume"));
    QPushButton *m_end = makeButton("end", tr("&End survey…"));
    bool m_isCounting = false;
};

} // namespace Binnacle::Trimble4000
