#include "widgets/dialogs/trimble4000/survey/tablepage.h"

#include "widgets/common/copying.h"
#include "widgets/common/layouts.h"
#include "widgets/configure/settingspage.h"

#include <QGridLayout>
#include <QPushButton>
#include <QTreeWidget>

namespace Binnacle::Trimble4000 {

TablePage::TablePage(SurveyLink &link, SurveyTable &table, const QStringList &columns)
    : m_link(link)
    , m_entry{table.table(), {}, {}}
    , m_table(table)
    , m_list(new QTreeWidget)
    , m_title(makeHeading({}))
{
    m_list->setObjectName("entries");
    m_list->setAccessibleName(table.table() == Table::Session ? tr("Sessions") : tr("Stations"));
    m_list->setHeaderLabels(QStringList{tr("No."), tr("Id")} + columns);
    m_list->setRootIsDecorated(false);
    offerCopyOfRows(*m_list);
    m_list->setAlternatingRowColors(true);
    m_list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_list->setMinimumHeight(5 * fontMetrics().height());
    m_note->setObjectName("note");

    auto *grid = new QGridLayout(m_editor);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(24);
    grid->addWidget(m_title, 0, 0, 1, 2);
    for (const int column : {0, 1}) {
        Form *form = column == 0 ? m_left : m_right;
        grid->addWidget(form, 1, column, Qt::AlignTop);
        grid->setColumnStretch(column, 1);
        connect(form, &Form::edited, this, &TablePage::noteEdit);
    }
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_new);
    buttons->addWidget(m_read);
    buttons->addWidget(m_note, 1);
    buttons->addWidget(m_revert);
    buttons->addWidget(m_store);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list, 1);
    layout->addWidget(m_editor);
    layout->addWidget(m_question);
    layout->addLayout(buttons);
    m_editor->hide();

    connect(m_list, &QTreeWidget::currentItemChanged, this, &TablePage::editChosen);
    connect(m_new, &QPushButton::clicked, this, &TablePage::addNew);
    connect(m_read, &QPushButton::clicked, &table, &SurveyTable::read);
    connect(m_revert, &QPushButton::clicked, this, &TablePage::editChosen);
    connect(m_store, &QPushButton::clicked, this, &TablePage::check);
    connect(&table, &SurveyTable::changed, this, &TablePage::showEntries);
    connect(&link, &SurveyLink::changed, this, &TablePage::refresh);
    refresh();
}

void TablePage::showEntries()
{
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const auto &[index, entry] : m_table.entries()) {
            auto *item = new QTreeWidgetItem(
                m_list, QStringList{QString::number(index), QString::fromLatin1(idOf(entry))}
                            + cellsOf(entry));
            if (index == indexOf(m_entry) || m_list->currentItem() == nullptr)
                m_list->setCurrentItem(item);
        }
    }
    fitColumns(*m_list);
    if (!m_isEdited)
        editChosen();
    refresh();
}

void TablePage::edit(const SetTableEntry &entry)
{
    m_entry = entry;
    const QString title =
        !m_table.entries().contains(indexOf(entry))
            ? tr("New entry, number %1")
            : (entry.table == Table::Session ? tr("Session %1") : tr("Station %1"));
    m_title->display(title.arg(indexOf(entry)));
    prepareForms();
    m_left->load();
    m_right->load();
    m_editor->show();
}

void TablePage::editChosen()
{
    m_isEdited = false;
    m_question->withdraw();
    if (const QTreeWidgetItem *item = m_list->currentItem())
        edit(m_table.entries().at(item->text(0).toInt()));
    else
        m_editor->hide();
    refresh();
}

void TablePage::addNew()
{
    const int index = m_table.freeIndex().value();
    edit({m_table.table(), {index}, {index}});
    noteEdit();
    m_left->findChild<QWidget *>("id")->setFocus();
}

void TablePage::noteEdit()
{
    m_isEdited = true;
    m_question->withdraw();
    refresh();
}

void TablePage::check()
{
    for (Form *form : {m_left, m_right}) {
        if (const std::optional<Error> error = form->store())
            return m_link.showError(error->message);
    }
    if (idOf(m_entry).isEmpty())
        return m_link.showError(tr("give it an id"));
    const Result<QString> warning = finishEntry();
    m_link.showMessage({});
    if (!warning)
        m_link.showError(warning.error());
    else if (warning->isEmpty())
        store();
    else
        m_question->ask(*warning, tr("Store anyway"), [this] { store(); });
}

void TablePage::store()
{
    m_link.showMessage(tr("Sending, and reading back…"), Tone::Muted);
    m_table.store(m_entry, [this](const std::optional<Error> &error) {
        // After a failure the forms keep what was typed, ready for another try.
        m_isEdited = error.has_value();
        if (error)
            m_link.showError(error->message);
        else
            m_link.showMessage(tr("Confirmed by the receiver."), Tone::Good);
    });
}

void TablePage::refresh()
{
    const QString whyDisabled = m_link.whyCannotSend(SetTableEntry{});
    const bool isFree = whyDisabled.isEmpty() && !m_link.isBusy() && !m_table.isReading();
    // Choosing another entry would lose the edits.
    m_list->setEnabled(!m_isEdited);
    m_new->setEnabled(isFree && !m_isEdited && m_table.isComplete() && m_table.freeIndex());
    m_read->setEnabled(isFree && !m_isEdited);
    m_revert->setEnabled(m_isEdited && !m_link.isBusy());
    m_store->setEnabled(m_isEdited && isFree);
    if (!whyDisabled.isEmpty())
        m_note->display(whyDisabled, Tone::Warning);
    else if (m_table.isReading())
        m_note->display(tr("Reading from the receiver…"), Tone::Muted);
    else if (!m_table.readProblem().isEmpty())
        m_note->display(tr("Not read: %1.").arg(m_table.readProblem()), Tone::Warning);
    else if (m_isEdited)
        m_note->display(tr("● Not stored yet"));
    else if (m_table.entries().empty())
        m_note->display(tr("The table is empty."), Tone::Muted);
    else
        m_note->display(tr("%1 of %2 entries used. Entries cannot be deleted.")
                            .arg(m_table.entries().size())
                            .arg(m_table.lastIndex() + 1),
                        Tone::Muted);
}

} // namespace Binnacle::Trimble4000
