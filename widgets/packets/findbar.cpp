#include "widgets/packets/findbar.h"

#include "widgets/common/icons.h"
#include "widgets/packets/packetlist.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QToolButton>

namespace Binnacle {

FindBar::FindBar(PacketList &list, QWidget *parent)
    : QWidget(parent)
    , m_list(list)
    , m_text(new QLineEdit)
    , m_result(makeMessageLabel())
{
    m_text->setObjectName("packetFind");
    m_text->setPlaceholderText(tr("Find text, or bytes in hex"));
    m_text->setAccessibleName(m_text->placeholderText());
    m_result->setObjectName("packetFindResult");
    setFocusProxy(m_text);
    connect(m_text, &QLineEdit::textChanged, this, &FindBar::forget);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text, 2);
    const auto addButton = [&](const char *name, const QString &text, Towards towards) {
        auto *button = new QToolButton;
        button->setIcon(icon(name));
        button->setText(text);
        button->setToolTip(text);
        connect(button, &QToolButton::clicked, this, [this, towards] { find(towards); });
        layout->addWidget(button);
    };
    addButton("up", tr("Previous (Shift+Enter)"), Towards::Start);
    addButton("down", tr("Next (Enter)"), Towards::End);
    layout->addWidget(m_result, 1);
}

void FindBar::setRows(PacketRows *rows)
{
    if (m_rows != nullptr)
        m_rows->disconnect(this);
    m_rows = rows;
    connect(rows, &PacketRows::replaced, this, &FindBar::forget);
    forget();
}

void FindBar::forget()
{
    ++m_searchNumber;
    m_result->display({});
}

void FindBar::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        find(event->modifiers().testFlag(Qt::ShiftModifier) ? Towards::Start : Towards::End);
    else
        QWidget::keyPressEvent(event);
}

void FindBar::find(Towards towards)
{
    if (m_text->text().isEmpty())
        return;
    m_result->display(tr("Searching…"), Tone::Muted);
    const std::optional<qint64> &chosen = m_list.chosenRow();
    findFrom(chosen ? *chosen + (towards == Towards::End ? 1 : -1) : m_list.topRow(), towards,
             false);
}

void FindBar::findFrom(qint64 row, Towards towards, bool hasWrapped)
{
    const quint64 number = ++m_searchNumber;
    m_rows->find(Needle(m_text->text()), row, towards, [=, this](const auto &found) {
        if (number != m_searchNumber)
            return;
        if (found) {
            m_result->display(hasWrapped ? tr("Search wrapped") : QString(), Tone::Muted);
            m_list.choose(*found);
        } else if (hasWrapped) {
            m_result->display(tr("Not found"), Tone::Warning);
        } else {
            findFrom(towards == Towards::End ? m_rows->first() : m_rows->end() - 1, towards, true);
        }
    });
}

} // namespace Binnacle
