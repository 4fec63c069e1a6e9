#pragma once

#include "widgets/common/fittingdialog.h"
#include "widgets/window/savedlayouts.h"

class QLineEdit;
class QListWidget;
class QPushButton;

namespace Binnacle {

class Question;
class ValueLabel;

// Saves the present arrangement of the docks under a name, and deletes saved ones.
class LayoutsDialog final : public FittingDialog
{
    Q_OBJECT

public:
    LayoutsDialog(SavedLayout present, QWidget *parent);

private:
    void showSaved();
    void askToSave();
    void save();
    void askToDelete();

    SavedLayout m_present;
    QLineEdit *m_name;
    QListWidget *m_list;
    QPushButton *m_delete;
    ValueLabel *m_message;
    Question *m_question;
};

} // namespace Binnacle
