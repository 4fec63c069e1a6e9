#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"
#include "widgets/dialogs/trimble4000/survey/surveytable.h"

class QStackedWidget;

namespace Binnacle::Trimble4000 {

// The pages of the Configure dialog that a survey needs, above their Apply button.
class SetupPages final : public QWidget
{
    Q_OBJECT

public:
    SetupPages(SurveyLink &link, const SurveyTable &stations);

    static QStringList titles();
    void showPage(int index);
    bool hasChanges(int index) const;

Q_SIGNALS:
    void changed();
    void closeChosen();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeHeader(SettingPage page);
    QWidget *makeReferenceHeader();
    QWidget *makeStationChooser();
    void editReference(const Geodetic &place);
    QWidget *makeOutputHeader();
    void read();

    SurveyLink &m_link;
    const SurveyTable &m_stations;
    Configuration *m_configuration;
    QStackedWidget *m_stack;
    bool m_isRead = false;
};

} // namespace Binnacle::Trimble4000
