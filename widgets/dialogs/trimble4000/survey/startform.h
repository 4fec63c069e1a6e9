#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/dialogs/trimble4000/survey/form.h"
#include "widgets/dialogs/trimble4000/survey/surveytable.h"

class QButtonGroup;

namespace Binnacle::Trimble4000 {

// The kind of survey to start, and its parameters.
class StartForm final : public QWidget
{
    Q_OBJECT

public:
    StartForm(SurveyLink &link, const SurveyTable &sessions);

    // With no antenna.
    Result<StartSurvey> command();
    // Empty if the chosen kind can be started.
    QString whyCannotStart() const;
    static QString describe(const StartSurvey &command);

Q_SIGNALS:
    void kindChosen();

private:
    using Type = StartSurvey::Type;

    void addKinds();
    void addParameters();
    Type kind() const;
    QString whyUnavailable(Type type) const;
    void showSessions();
    void refresh();

    SurveyLink &m_link;
    const SurveyTable &m_sessions;
    StartSurvey m_command;
    bool m_usesOwnRules = false;
    int m_session; // or all of them
    QButtonGroup *m_kinds;
    std::map<Type, ValueLabel *> m_notes;
    Form *m_form = new Form;
    QCheckBox *m_ownRules = nullptr;
    QComboBox *m_sessionBox = nullptr;
    QWidget *m_sleep = nullptr;
    QList<QWidget *> m_ruleRows;
    QList<QWidget *> m_kinematicRows;
    QList<QWidget *> m_fastStaticRows;
};

} // namespace Binnacle::Trimble4000
