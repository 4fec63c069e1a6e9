#include "widgets/views/selectionbar.h"

#include "core/analysis/selectionends.h"
#include "widgets/common/button.h"

#include <QAction>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace Binnacle {

SelectionBar::SelectionBar(HistoryFeed &feed, QWidget *parent)
    : QWidget(parent)
    , m_feed(feed)
    , m_type(new QAction(tr("Select a time rang&e…"), this))
    , m_from(createEnd("selectionFrom", tr("Start of the selection"), tr("the start")))
    , m_to(createEnd("selectionTo", tr("End of the selection"), tr("the end")))
    , m_note(new ValueLabel)
    , m_uses(new QWidget)
    , m_useLayout(new QHBoxLayout(m_uses))
{
    setObjectName("selectionBar");
    setAccessibleName(tr("Selection"));
    m_note->setObjectName("selectionNote");
    QPushButton *zoom = makeButton("zoomToSelection", tr("Zoom to it"));
    QPushButton *clearButton = makeButton("clearSelection", tr("Clear (Esc)"));
    m_useLayout->setContentsMargins({});
    m_useLayout->addWidget(zoom);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 2, 6, 2);
    layout->addWidget(makeCaption(tr("Selection")));
    layout->addWidget(m_from);
    layout->addWidget(makeCaption(QStringLiteral("–")));
    layout->addWidget(m_to);
    layout->addWidget(m_note, 1);
    layout->addWidget(m_uses);
    layout->addWidget(clearButton);

    m_type->setObjectName("selectTime");
    m_type->setShortcut(tr("Ctrl+T"));
    m_type->setEnabled(false);
    connect(m_type, &QAction::triggered, this, [this] {
        show();
        m_from->setFocus();
        m_from->selectAll();
    });
    connect(zoom, &QPushButton::clicked, this, &SelectionBar::zoomToSelection);
    connect(clearButton, &QPushButton::clicked, this, &SelectionBar::clear);
    connect(&feed.monitor(), &Monitor::selectedTimeChanged, this, &SelectionBar::showSelection);
    connect(&feed.monitor().session(), &Session::opened, this, [this] {
        m_type->setEnabled(true);
        showSelection();
    });
    showSelection();
}

QLineEdit *SelectionBar::createEnd(const char *name, const QString &title, const QString &whenEmpty)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(title);
    edit->setPlaceholderText(whenEmpty);
    edit->setToolTip(tr("UTC, as 2026-12-20 12:00:00 or 12:00; or since the start, as +0:05:00"));
    edit->setFixedWidth(fontMetrics().horizontalAdvance(QStringLiteral("0000-00-00 00:00:00.000"))
                        + 12);
    connect(edit, &QLineEdit::returnPressed, this, &SelectionBar::takeTyped);
    return edit;
}

void SelectionBar::offer(QAction &action, const QString &text)
{
    QPushButton *button = makeButton(qPrintable(action.objectName() + "Button"), text);
    m_useLayout->addWidget(button);
    const auto follow = [button, &action] {
        button->setEnabled(action.isEnabled());
        button->setToolTip(action.toolTip());
    };
    connect(&action, &QAction::changed, button, follow);
    connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    follow();
    setTabOrder(m_useLayout->itemAt(m_useLayout->count() - 2)->widget(), button);
}

void SelectionBar::takeTyped()
{
    const Result<TimeSelection> typed =
        selectionFromText(m_feed.history()->axis, m_from->text(), m_to->text());
    if (typed)
        m_feed.monitor().selectTime(*typed);
    else
        m_note->display(asSentence(typed.error()), Tone::Warning);
}

void SelectionBar::showSelection()
{
    const std::optional<TimeSelection> &selection = m_feed.monitor().selectedTime();
    m_uses->setVisible(selection.has_value());
    if (selection) {
        m_from->setText(selectionEndText(selection->times.from, selection->from));
        m_to->setText(selectionEndText(selection->times.to, selection->to));
        const QString length = selectionLengthText(*selection);
        m_note->display(selection->times.isSet() ? tr("UTC, %1").arg(length) : length);
    } else {
        m_from->clear();
        m_to->clear();
        m_note->display(tr("Type the times in UTC and press Enter, or drag on a chart"),
                        Tone::Muted);
    }
    setVisible(selection.has_value());
}

// With a little on each side, so that the ends show and can be dragged.
void SelectionBar::zoomToSelection()
{
    const std::optional<TimeSelection> &selection = m_feed.monitor().selectedTime();
    if (!selection)
        return;
    const Duration margin = std::max<Duration>(selection->length() / 20, std::chrono::seconds(1));
    const Duration length = std::max(m_feed.history()->axis.length(), selection->to);
    const TimeSpan zoom{std::max(selection->from - margin, Duration(0)),
                        std::min(selection->to + margin, length)};
    m_feed.setZoom(zoom.length() < length ? std::optional(zoom) : std::nullopt);
    Q_EMIT zoomedToSelection();
}

void SelectionBar::clear()
{
    m_feed.monitor().selectTime(std::nullopt);
    showSelection();
}

void SelectionBar::clearOnEscapeIn(QWidget &widget)
{
    widget.installEventFilter(this);
}

bool SelectionBar::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::KeyPress || isHidden()
        || static_cast<QKeyEvent *>(event)->key() != Qt::Key_Escape)
        return false;
    clear();
    return true;
}

// Typed times are looked up on the history's axis, which is fetched only for a reader.
void SelectionBar::showEvent(QShowEvent * /*event*/)
{
    if (!std::exchange(m_isReading, true))
        m_feed.addReader();
}

void SelectionBar::hideEvent(QHideEvent * /*event*/)
{
    if (std::exchange(m_isReading, false))
        m_feed.removeReader();
}

void SelectionBar::paintEvent(QPaintEvent * /*event*/)
{
    const QColor accent = palette().color(QPalette::Highlight);
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), accent, 0.16));
    painter.fillRect(QRect(0, 0, 4, height()), accent);
}

} // namespace Binnacle
