#pragma once

#include "widgets/common/question.h"
#include "widgets/dialogs/trimble4000/survey/form.h"
#include "widgets/dialogs/trimble4000/survey/surveytable.h"

class QTreeWidget;

namespace Binnacle::Trimble4000 {

// One of the receiver's tables, above an editor for the chosen entry in two columns.
class TablePage : public QWidget
{
    Q_OBJECT

public:
    bool isEdited() const { return m_isEdited; }

protected:
    TablePage(SurveyLink &link, SurveyTable &table, const QStringList &columns);

    // All but the number and the id.
    virtual QStringList cellsOf(const SetTableEntry &entry) const = 0;
    // Sets what the forms need beside m_entry.
    virtual void prepareForms() = 0;
    // Completes m_entry from the stored forms. Returns a warning to confirm first, or empty text.
    virtual Result<QString> finishEntry() = 0;

    void showEntries();
    void noteEdit();

    SurveyLink &m_link;
    SetTableEntry m_entry; // the forms are bound to it
    Form *m_left = new Form;
    Form *m_right = new Form;

private:
    void edit(const SetTableEntry &entry);
    void editChosen();
    void addNew();
    void check();
    void store();
    void refresh();

    SurveyTable &m_table;
    QTreeWidget *m_list;
    QWidget *m_editor = new QWidget;
    ValueLabel *m_title;
    ValueLabel *m_note = makeMessageLabel();
    Question *m_question = new Question;
    QPushButton *m_new = makeButton("new", tr("&New"));
    QPushButton *m_read = makeButton("read", tr("&Read again"));
    QPushButton *m_revert = makeButton("revert", tr("Re&vert"));
    QPushButton *m_store = makeButton("store", tr("&Store in the receiver"));
    bool m_isEdited = false;
};

} // namespace Binnacle::Trimble4000
