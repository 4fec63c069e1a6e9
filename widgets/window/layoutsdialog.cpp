#include "widgets/window/layoutsdialog.h"

#include "widgets/common/button.h"
#include "widgets/common/layouts.h"
#include "widgets/common/question.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>

namespace Binnacle {

LayoutsDialog::LayoutsDialog(SavedLayout present, QWidget *parent)
    : FittingDialog(parent)
    , m_present(std::move(present))
    , m_name(new QLineEdit)
    , m_list(new QListWidget)
    , m_delete(makeButton("deleteLayout", tr("&Delete")))
    , m_message(makeMessageLabel())
    , m_question(new Question)
{
    setWindowTitle(tr("Save the layout"));
    m_name->setObjectName("layoutName");
    m_name->setMinimumWidth(fontMetrics().averageCharWidth() * SavedLayout::LongestName);
    m_list->setObjectName("savedLayouts");
    m_message->setObjectName("layoutMessage");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Close);
    buttons->addButton(m_delete, QDialogButtonBox::ResetRole);
    buttons->button(QDialogButtonBox::Save)->setDefault(true);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(labelFor(m_name, tr("&Name for the present layout")));
    layout->addWidget(m_name);
    layout->addWidget(labelFor(m_list, tr("Saved &layouts")));
    layout->addWidget(m_list, 1);
    layout->addWidget(m_message);
    layout->addWidget(m_question);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &LayoutsDialog::askToSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_delete, &QPushButton::clicked, this, &LayoutsDialog::askToDelete);
    connect(m_name, &QLineEdit::textChanged, this, [this] {
        m_question->withdraw();
        m_message->display({});
        m_delete->setEnabled(savedLayout(m_name->text()).has_value());
    });
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QListWidgetItem *item = m_list->selectedItems().value(0))
            m_name->setText(item->text());
    });
    showSaved();
}

void LayoutsDialog::showSaved()
{
    m_list->clear();
    for (const SavedLayout &layout : savedLayouts())
        m_list->addItem(layout.name);
    m_delete->setEnabled(savedLayout(m_name->text()).has_value());
}

void LayoutsDialog::askToSave()
{
    if (const std::optional<SavedLayout> old = savedLayout(m_name->text()))
        m_question->ask(tr("Replace the layout “%1”?").arg(old->name), tr("Replace"),
                        [this] { save(); });
    else
        save();
}

void LayoutsDialog::save()
{
    m_present.name = m_name->text();
    if (const std::optional<Error> error = saveLayout(m_present))
        m_message->display(asSentence(error->message), Tone::Fault);
    else
        accept();
}

void LayoutsDialog::askToDelete()
{
    const QString name = m_name->text();
    m_question->ask(tr("Delete the layout “%1”?").arg(name), tr("Delete"), [this, name] {
        m_name->clear();
        if (const std::optional<Error> error = deleteLayout(name))
            m_message->display(asSentence(error->message), Tone::Fault);
        showSaved();
    });
}

} // namespace Binnacle
