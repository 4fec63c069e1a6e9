#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/dialogs/trimble4000/survey/form.h"
#include "widgets/dialogs/trimble4000/survey/surveylink.h"

namespace Binnacle::Trimble4000 {

// Stores remarks, event marks and the weather in the survey's file. Nothing is sent again unless it
// is certain that the receiver did not get it.
class NotesPage final : public QWidget
{
    Q_OBJECT

public:
    explicit NotesPage(SurveyLink &link);

private:
    QLayout *makeWeatherForms();
    void storeRemark();
    void sendRemark(const QByteArray &text, int triesLeft);
    void markEvent();
    void checkMarkStored(const Outcome &outcome, const std::optional<LastEvent> &before,
                         const Result<LastEvent> &after);
    void pollLastEvent();
    bool canReadEvents() const;
    QString describe(const LastEvent &event) const;
    void storeWeather();
    void refresh();

    SurveyLink &m_link;
    QLineEdit *m_remark;
    QPushButton *m_storeRemark = makeButton("storeRemark", tr("&Store remark"));
    QPushButton *m_mark = makeButton("mark", tr("&Mark event"));
    QPushButton *m_storeWeather = makeButton("storeWeather", tr("Store &weather"));
    ValueLabel *m_lastMark = new ValueLabel;
    ValueLabel *m_whyDisabled = makeMessageLabel();
    Form *m_readings = new Form;
    Form *m_codes = new Form;
    SetWeather m_weather;
    std::optional<LastEvent> m_lastEvent;
    bool m_isMarking = false;
    bool m_isPolling = false;
};

} // namespace Binnacle::Trimble4000
