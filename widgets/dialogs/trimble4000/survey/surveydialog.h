#pragma once

#include "widgets/common/fittingdialog.h"
#include "widgets/common/monitor.h"
#include "widgets/common/valuelabel.h"

class QListWidget;
class QStackedWidget;

namespace Binnacle::Trimble4000 {

class SetupPages;
class SurveyLink;
class SurveyTable;

// Sets a Trimble 4000 up for a survey, and runs it.
class SurveyDialog final : public FittingDialog
{
    Q_OBJECT

public:
    SurveyDialog(Monitor &monitor, QWidget *parent);

    void reject() override;

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QString unfinishedWork() const;
    void addPage(const char *name, const QString &title, QWidget *page);
    void makeSetupPages();
    void showPage();
    void markChangedPages();

    SurveyLink *m_link;
    SurveyTable *m_stations;
    QListWidget *m_list;
    QStackedWidget *m_stack;
    SetupPages *m_setup = nullptr;
    QWidget *m_footer;
    ValueLabel *m_message = makeMessageLabel();
    int m_firstSetupRow = 0;
    QString m_warnedOf;
};

} // namespace Binnacle::Trimble4000
