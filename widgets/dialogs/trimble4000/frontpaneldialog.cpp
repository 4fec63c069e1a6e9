#include "widgets/dialogs/trimble4000/frontpaneldialog.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/wire/codec.h"
#include "widgets/common/resulttext.h"

#include <QKeyEvent>
#include <QLayout>
#include <QPainter>
#include <QPushButton>

namespace Binnacle {

using namespace Trimble4000;

namespace {

class ScreenView final : public QWidget
{
public:
    explicit ScreenView(const Screen &screen)
        : m_screen(screen)
    {
        setFont(scaledFont(monospaceFont(font()), 1.6));
        setMinimumSize(cell(0).width() * (Screen::Columns + 2), cell(0).height() * 5);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setPen(palette().color(QPalette::Mid));
        painter.setBrush(palette().base());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
        painter.setPen(palette().color(QPalette::Text));
        for (int i = 0; i < 4 * Screen::Columns; ++i) {
            const QByteArray &row = m_screen.rows.at(static_cast<std::size_t>(i / Screen::Columns));
            painter.drawText(cell(i), Qt::AlignCenter,
                             QString::fromLatin1(row.mid(i % Screen::Columns, 1)));
            if (i == m_screen.cursor)
                painter.drawLine(cell(i).bottomLeft(), cell(i).bottomRight());
        }
    }

private:
    QRect cell(int index) const
    {
        const int w = fontMetrics().horizontalAdvance(u'M');
        const int h = fontMetrics().height();
        return {(width() - Screen::Columns * w) / 2 + index % Screen::Columns * w,
                (height() - 4 * h) / 2 + index / Screen::Columns * h, w, h};
    }

    const Screen &m_screen;
};

Key keyAfter(Key first, int steps)
{
    return static_cast<Key>(static_cast<int>(first) + steps);
}

} // namespace

FrontPanelDialog::FrontPanelDialog(Monitor &monitor, QWidget *parent)
    : QDialog(parent)
    , m_monitor(monitor)
    , m_display(new ScreenView(m_screen))
    , m_keypad(makeKeypad())
    , m_lock(new QPushButton(tr("Lock the receiver's keys")))
    , m_unlock(new QPushButton(tr("Unlock")))
{
    setWindowTitle(tr("Front Panel"));
    m_lock->setObjectName("lock");
    m_state->setObjectName("state");
    m_display->setAccessibleName(tr("Receiver's screen"));
    m_display->setFocusPolicy(Qt::StrongFocus);
    auto *locks = new QHBoxLayout;
    locks->addWidget(m_lock);
    locks->addWidget(m_unlock);
    locks->addWidget(m_state, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_display, 1);
    layout->addWidget(m_keypad);
    layout->addLayout(locks);
    layout->addWidget(m_message);
    for (QPushButton *button : findChildren<QPushButton *>())
        button->setAutoDefault(false);
    m_display->setFocus();

    connect(m_lock, &QPushButton::clicked, this, [this] { setLocked(true); });
    connect(m_unlock, &QPushButton::clicked, this, [this] { setLocked(false); });
    connect(&monitor, &Monitor::changed, this, &FrontPanelDialog::refresh);
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_isOtherSource = true;
        refresh();
        if (!m_mayBeLocked)
            close();
    });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &FrontPanelDialog::poll);
    timer->start(500);
    refresh();
}

QWidget *FrontPanelDialog::makeKeypad()
{
    auto *keypad = new QWidget;
    auto *grid = new QGridLayout(keypad);
    grid->setContentsMargins({});
    const auto add = [&](Key key, const QString &text, const QKeySequence &shortcut, int row,
                         int column, int span) {
        auto *button = new QPushButton(text);
        button->setObjectName(
            QStringLiteral("key%1").arg(static_cast<int>(key), 2, 16, QChar(u'0')));
        button->setShortcut(shortcut);
        button->setToolTip(shortcut.toString(QKeySequence::NativeText));
        button->setMinimumSize(40, 32);
        connect(button, &QPushButton::clicked, this, [this, key] { press(key); });
        grid->addWidget(button, row, column, 1, span);
    };
    for (int i = 0; i < 4; ++i)
        add(keyAfter(Key::Soft1, i), tr("Soft key %1").arg(i + 1), Qt::Key_F1 + i, 0, 2 * i, 2);
    add(Key::Status, tr("Status"), Qt::Key_S, 1, 0, 2);
    add(Key::SatInfo, tr("Sat Info"), Qt::Key_I, 1, 2, 2);
    add(Key::Sessions, tr("Sessions"), Qt::Key_E, 2, 0, 2);
    add(Key::LogData, tr("Log Data"), Qt::Key_L, 2, 2, 2);
    add(Key::Control, tr("Control"), Qt::Key_C, 3, 0, 2);
    add(Key::Modify, tr("Modify"), Qt::Key_M, 3, 2, 2);
    add(Key::Power, tr("Power"), {}, 4, 0, 2);
    add(Key::Alpha, tr("Alpha"), Qt::Key_A, 4, 2, 2);
    for (int i = 1; i <= 9; ++i)
        add(keyAfter(Key::Zero, i), QString::number(i), {}, 3 - (i - 1) / 3, 4 + (i - 1) % 3, 1);
    add(Key::Left, tr("←"), {}, 4, 4, 1);
    add(Key::Zero, tr("0"), {}, 4, 5, 1);
    add(Key::Right, tr("→"), {}, 4, 6, 1);
    add(Key::Clear, tr("Clear"), Qt::Key_Backspace, 1, 7, 1);
    add(Key::Enter, tr("Enter"), {}, 4, 7, 1);
    for (int column = 0; column < 8; ++column)
        grid->setColumnStretch(column, 1);
    return keypad;
}

QString FrontPanelDialog::whyUnusable(const MessageInfo &command) const
{
    if (m_isOtherSource)
        return tr("Another source was opened.");
    const QString why = m_monitor.whyCannotSend();
    return why.isEmpty() ? asSentence(whyLacking(command, m_monitor.state().identity)) : why;
}

void FrontPanelDialog::refresh()
{
    QString text = whyUnusable(PressKey::Info);
    m_keypad->setEnabled(text.isEmpty());
    m_lock->setEnabled(whyUnusable(LockKeys::Info).isEmpty());
    m_unlock->setEnabled(m_lock->isEnabled());
    if (!whyUnusable(GetScreen::Info).isEmpty())
        m_display->setEnabled(false);
    if (m_mayBeLocked)
        text += u' ' + tr("The receiver's own keys may be locked.");
    m_state->display(text.trimmed(), m_mayBeLocked ? Tone::Warning : Tone::Muted);
}

void FrontPanelDialog::poll()
{
    if (m_isPolling || !isVisible() || isMinimized() || !whyUnusable(GetScreen::Info).isEmpty())
        return;
    m_isPolling = true;
    m_monitor.session().send(*encode(GetScreen{}), this, [this](const Outcome &outcome) {
        m_isPolling = false;
        m_display->setEnabled(outcome.isSuccess());
        for (const StoredPacket &reply : outcome.replies) {
            const auto message = decode(reply);
            if (const Screen *dump = message ? message->as<Screen>() : nullptr)
                m_screen = *dump;
        }
        m_display->update();
    });
}

void FrontPanelDialog::press(Key key)
{
    if (!m_keypad->isEnabled())
        return;
    m_monitor.session().send(*encode(PressKey{key}), this, [this](const Outcome &outcome) {
        // A lost key stays on show while later keys of the same burst get through.
        if (!outcome.isSuccess())
            displayOutcome(*m_message, outcome);
        poll();
    });
    m_message->display({});
}

void FrontPanelDialog::setLocked(bool isLocked)
{
    m_mayBeLocked = m_mayBeLocked || isLocked;
    refresh();
    const QByteArray frame = isLocked ? *encode(LockKeys{}) : *encode(UnlockKeys{});
    m_monitor.session().send(frame, this, [this, isLocked](const Outcome &outcome) {
        displayOutcome(*m_message, outcome);
        if (outcome.isSuccess())
            m_mayBeLocked = isLocked;
        refresh();
        if (m_isClosing && !m_mayBeLocked)
            QDialog::done(Rejected);
    });
}

// The first attempt to close unlocks the keys; if that fails, the warning stays until the second.
void FrontPanelDialog::done(int result)
{
    if (m_mayBeLocked && m_unlock->isEnabled() && !std::exchange(m_isClosing, true))
        setLocked(false);
    else
        QDialog::done(result);
}

void FrontPanelDialog::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (event->isAutoRepeat())
        return;
    if (key >= Qt::Key_0 && key <= Qt::Key_9)
        press(keyAfter(Key::Zero, key - Qt::Key_0));
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        press(Key::Enter);
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        press(key == Qt::Key_Left ? Key::Left : Key::Right);
    else
        QDialog::keyPressEvent(event);
}

} // namespace Binnacle
