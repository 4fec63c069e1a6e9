#include "widgets/common/question.h"

#include "widgets/common/button.h"

#include <QHBoxLayout>
#include <QKeyEvent>

namespace Binnacle {

Question::Question(QWidget *parent)
    : QFrame(parent)
    , m_yes(makeButton("yes", {}))
    , m_cancel(makeButton("cancel", tr("Cancel")))
{
    setFrameShape(QFrame::StyledPanel);
    m_text->setObjectName("question");
    auto *row = new QHBoxLayout(this);
    row->addWidget(m_text, 1);
    row->addWidget(m_yes);
    row->addWidget(m_cancel);
    connect(m_cancel, &QPushButton::clicked, this, &Question::withdraw);
    connect(m_yes, &QPushButton::clicked, this, [this] {
        const std::function<void()> go = m_onConfirmed;
        withdraw();
        if (go)
            go();
    });
    hide();
}

void Question::ask(const QString &text, const QString &confirmText, std::function<void()> go)
{
    m_onConfirmed = std::move(go);
    m_text->display(text, Tone::Warning);
    m_yes->setText(confirmText);
    m_cancel->setAccessibleDescription(text);
    show();
    m_cancel->setFocus();
}

void Question::withdraw()
{
    m_onConfirmed = nullptr;
    m_text->display({});
    hide();
}

// These keys would otherwise reach the dialog.
void Question::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        withdraw();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        (m_yes->hasFocus() ? m_yes : m_cancel)->click();
    else
        QFrame::keyPressEvent(event);
}

} // namespace Binnacle
