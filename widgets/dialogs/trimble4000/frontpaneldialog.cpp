#include "widgets/dialogs/trimble4000/frontpaneldialog.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/wire/codec.h"
#include "widgets/common/button.h"
#include "widgets/common/resulttext.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLayout>
#include <QPainter>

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
        painter.setPen(
            blend(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.35));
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
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_display(new ScreenView(m_screen))
    , m_lock(makeButton("lock", tr("Lock keys")))
    , m_unlock(makeButton("unlock", tr("Unlock keys")))
{
    setWindowTitle(tr("Front panel"));
    m_lock->setToolTip(tr("Locks the receiver's own keys, until you unlock them or close this"));
    m_state->setObjectName("state");
    m_display->setAccessibleName(tr("Receiver's screen"));
    m_display->setFocusPolicy(Qt::StrongFocus);
    auto *locks = new QHBoxLayout;
    locks->addWidget(m_lock);
    locks->addWidget(m_unlock);
    auto *notes = new QVBoxLayout;
    notes->setSpacing(0);
    notes->addWidget(m_state);
    notes->addWidget(m_message);
    locks->addLayout(notes, 1);
    auto *layout = new QVBoxLayout(this);
    auto *top = new QHBoxLayout;
    layout->addLayout(top, 1);
    top->addWidget(m_display, 1);
    top->addLayout(makeSoftKeys());
    layout->addLayout(makeKeypad());
    layout->addWidget(m_question);
    layout->addLayout(locks);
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

QPushButton *FrontPanelDialog::makeKey(Key key, const QString &text, const QKeySequence &shortcut)
{
    QPushButton *button =
        makeButton(qPrintable(QString::asprintf("key%02x", static_cast<int>(key))), text);
    button->setShortcut(shortcut);
    button->setToolTip(shortcut.toString(QKeySequence::NativeText));
    connect(button, &QPushButton::clicked, this, [this, key] { press(key); });
    m_keys << button;
    return button;
}

// As on the receiver, each stands beside the row that names it.
QLayout *FrontPanelDialog::makeSoftKeys()
{
    auto *column = new QVBoxLayout;
    column->setSpacing(0);
    column->addStretch();
    for (int i = 0; i < 4; ++i) {
        QPushButton *button =
            makeKey(keyAfter(Key::Soft1, i), tr("◂ F%1").arg(i + 1), Qt::Key_F1 + i);
        button->setAccessibleName(tr("Soft key %1").arg(i + 1));
        button->setToolTip(button->accessibleName());
        button->setFixedHeight(m_display->fontMetrics().height());
        column->addWidget(button);
    }
    column->addStretch();
    return column;
}

QLayout *FrontPanelDialog::makeKeypad()
{
    auto *grid = new QGridLayout;
    const auto add = [&](Key key, const QString &text, const QKeySequence &shortcut, int row,
                         int column, int span) {
        QPushButton *button = makeKey(key, text, shortcut);
        button->setMinimumSize(40, 32);
        grid->addWidget(button, row, column, 1, span);
    };
    add(Key::Status, tr("Status"), Qt::Key_S, 0, 0, 2);
    add(Key::SatInfo, tr("Sat Info"), Qt::Key_I, 0, 2, 2);
    add(Key::Sessions, tr("Sessions"), Qt::Key_E, 1, 0, 2);
    add(Key::LogData, tr("Log Data"), Qt::Key_L, 1, 2, 2);
    add(Key::Control, tr("Control"), Qt::Key_C, 2, 0, 2);
    add(Key::Modify, tr("Modify"), Qt::Key_M, 2, 2, 2);
    add(Key::Power, tr("Power…"), {}, 3, 0, 2);
    add(Key::Alpha, tr("Alpha"), Qt::Key_A, 3, 2, 2);
    for (int i = 1; i <= 9; ++i)
        add(keyAfter(Key::Zero, i), QString::number(i), {}, 2 - (i - 1) / 3, 4 + (i - 1) % 3, 1);
    add(Key::Left, tr("←"), {}, 3, 4, 1);
    add(Key::Zero, tr("0"), {}, 3, 5, 1);
    add(Key::Right, tr("→"), {}, 3, 6, 1);
    add(Key::Clear, tr("Clear"), Qt::Key_Backspace, 0, 7, 1);
    add(Key::Enter, tr("Enter"), {}, 3, 7, 1);
    for (int column = 0; column < 8; ++column)
        grid->setColumnStretch(column, 1);
    return grid;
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
    for (QPushButton *key : std::as_const(m_keys))
        key->setEnabled(text.isEmpty());
    m_lock->setEnabled(whyUnusable(LockKeys::Info).isEmpty());
    m_unlock->setEnabled(m_lock->isEnabled());
    if (!whyUnusable(GetScreen::Info).isEmpty())
        m_display->setEnabled(false);
    if (m_mayBeLocked)
        text += u' ' + tr("Its keys may be locked; its CLEAR key unlocks them.");
    m_state->display(text.trimmed(), m_mayBeLocked ? Tone::Warning : Tone::Muted);
    m_state->setVisible(!text.isEmpty());
    m_message->setVisible(!m_message->text().isEmpty() || text.isEmpty());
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
    if (!whyUnusable(PressKey::Info).isEmpty())
        return;
    m_question->withdraw();
    if (const QString hazard = family().hazardOf(Message(PressKey{key})); !hazard.isEmpty())
        m_question->ask(hazard, tr("Press the key"), [this, key] { sendKey(key); });
    else
        sendKey(key);
}

void FrontPanelDialog::sendKey(Key key)
{
    m_monitor.session().send(*encode(PressKey{key}), this, [this](const Outcome &outcome) {
        // A lost key stays visible while later keys of the same burst get through.
        if (!outcome.isSuccess())
            displayOutcome(*m_message, outcome);
        poll();
    });
    m_message->display({});
}

void FrontPanelDialog::setLocked(bool isLocked, const std::function<void()> &finished)
{
    if (isLocked) {
        m_mayBeLocked = true;
        m_hasTriedToUnlock = false;
        QCoreApplication::instance()->installEventFilter(this);
    }
    m_message->display({});
    refresh();
    const QByteArray frame = isLocked ? *encode(LockKeys{}) : *encode(UnlockKeys{});
    const int number = ++m_lockRequests;
    m_monitor.session().send(frame, this, [=, this](const Outcome &outcome) {
        // A lock may already be on its way behind the unlock that is answered here.
        if (!outcome.isSuccess())
            displayOutcome(*m_message, outcome);
        else if (number == m_lockRequests)
            m_mayBeLocked = isLocked;
        refresh();
        if (finished)
            finished();
    });
}

// Returns false if there is nothing to wait for. Only the first attempt to leave waits.
bool FrontPanelDialog::unlockBefore(const std::function<void()> &leave)
{
    if (!m_mayBeLocked || !m_unlock->isEnabled() || std::exchange(m_hasTriedToUnlock, true))
        return false;
    setLocked(false, leave);
    return true;
}

void FrontPanelDialog::done(int result)
{
    // If unlocking fails, the warning stays visible.
    const auto leave = [this, result] {
        if (!m_mayBeLocked)
            QDialog::done(result);
    };
    if (!unlockBefore(leave))
        QDialog::done(result);
}

// Closing the window or quitting would end the connection with the keys locked.
bool FrontPanelDialog::eventFilter(QObject *watched, QEvent *event)
{
    const bool isHeldUp = (event->type() == QEvent::Quit && unlockBefore(&QCoreApplication::quit))
                          || (event->type() == QEvent::Close && watched == parentWidget()
                              && unlockBefore([this] { parentWidget()->close(); }));
    if (isHeldUp)
        event->ignore();
    return isHeldUp;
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
