#include "widgets/console/commandline.h"

#include "core/console/typedcommand.h"
#include "core/protocols/families.h"
#include "widgets/common/theme.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace Binnacle {

CommandLine::CommandLine(QWidget *parent)
    : QLineEdit(parent)
    , m_family(&genericFamily())
    , m_model(new QStandardItemModel(this))
    , m_completer(new QCompleter(m_model, this))
{
    setObjectName("commandTyped");
    setAccessibleName(tr("Command line"));
    setPlaceholderText(tr("ID or name, --hex or --text"));
    setFont(monospaceFont(font()));
    // A long paste is refused, never cut off and sent.
    setMaxLength(TypedCommand::LongestLine + 1);
    m_completer->setWidget(this);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(8);
    m_completer->popup()->setAccessibleName(tr("Completions"));
    m_completer->popup()->setFrameStyle(QFrame::Box | QFrame::Plain);
    m_completer->popup()->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            [this](const QModelIndex &index) { choose(index.row()); });
    connect(this, &QLineEdit::textEdited, this, [this] {
        m_recalled = -1;
        Q_EMIT changedByUser();
        offerChoices(false);
    });
}

void CommandLine::setHistory(const QStringList &lines)
{
    m_history = lines;
    m_recalled = -1;
}

// The completer hands each key of its list here first. Tab would never reach keyPressEvent().
bool CommandLine::event(QEvent *event)
{
    if (event->type() == QEvent::KeyPress && m_completer->popup()->isVisible()
        && takeKeyOfChoices(*static_cast<QKeyEvent *>(event))) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

bool CommandLine::takeKeyOfChoices(QKeyEvent &event)
{
    QAbstractItemView &list = *m_completer->popup();
    const QModelIndex marked = list.selectionModel()->selectedIndexes().value(0);
    switch (event.key()) {
    case Qt::Key_Tab:
        choose(std::max(marked.row(), 0));
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        list.hide();
        if (marked.isValid())
            choose(marked.row());
        else
            Q_EMIT returnPressed();
        return true;
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Home:
    case Qt::Key_End:
        list.hide();
        return false;
    default:
        return false;
    }
}

void CommandLine::keyPressEvent(QKeyEvent *event)
{
    const bool isListShown = m_completer->popup()->isVisible();
    const bool isArrow = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (isListShown && (isArrow || event->key() == Qt::Key_Escape))
        event->ignore();
    else if (isArrow)
        recall(event->key() == Qt::Key_Up ? 1 : -1);
    else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)
        offerChoices(true);
    else
        QLineEdit::keyPressEvent(event);
}

void CommandLine::offerChoices(bool isAskedFor)
{
    m_completions = isAskedFor || !text().trimmed().isEmpty()
                        ? completionsAt(*m_family, text(), cursorPosition())
                        : Completions();
    const QString typed = text().mid(m_completions.begin, m_completions.end - m_completions.begin);
    const auto isTyped = [&typed](const Completion &choice) {
        return choice.text.trimmed().compare(typed, Qt::CaseInsensitive) == 0;
    };
    // The list can hide the bytes, so it makes way for a word that is complete.
    if (m_completions.choices.isEmpty()
        || (!isAskedFor && std::ranges::any_of(m_completions.choices, isTyped))) {
        m_completer->popup()->hide();
        return;
    }
    m_model->clear();
    for (const Completion &choice : std::as_const(m_completions.choices))
        m_model->appendRow(
            new QStandardItem(QStringLiteral("%1    %2").arg(choice.text.trimmed(), choice.hint)));
    m_completer->complete();
    m_completer->popup()->setCurrentIndex({});
    Q_EMIT choicesOffered();
}

void CommandLine::choose(int row)
{
    if (row < 0 || row >= m_completions.choices.size())
        return;
    const QString chosen = m_completions.choices.at(row).text;
    m_completer->popup()->hide();
    const qsizetype begin = m_completions.begin;
    setText(text().replace(begin, m_completions.end - begin, chosen));
    setCursorPosition(static_cast<int>(begin + chosen.size()));
    Q_EMIT changedByUser();
    if (chosen.endsWith(u'='))
        offerChoices(true);
}

void CommandLine::recall(int step)
{
    const qsizetype next = std::clamp<qsizetype>(m_recalled + step, -1, m_history.size() - 1);
    if (next == m_recalled)
        return;
    if (m_recalled < 0)
        m_draft = text();
    m_recalled = next;
    setText(next < 0 ? m_draft : m_history.at(next));
    Q_EMIT changedByUser();
}

} // namespace Binnacle
