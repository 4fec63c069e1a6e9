#pragma once

#include "widgets/dialogs/trimble4000/survey/surveylink.h"

#include <QWidget>

class QTreeWidget;

namespace Binnacle::Trimble4000 {

// What the dialog has sent to the survey, and how each ended. The receiver cannot list it.
class FieldBook final : public QWidget
{
    Q_OBJECT

public:
    explicit FieldBook(SurveyLink &link);

Q_SIGNALS:
    void entryChosen(const QString &topic, const QString &detail);

private:
    void add(const QString &topic, const QString &detail, const CommandResult &result);
    void copy() const;

    SurveyLink &m_link;
    QTreeWidget *m_list;
};

} // namespace Binnacle::Trimble4000
