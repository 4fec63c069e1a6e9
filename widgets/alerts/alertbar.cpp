#include "widgets/alerts/alertbar.h"

#include "widgets/alerts/alertcenter.h"
#include "widgets/alerts/alertlist.h"
#include "widgets/alerts/alertsdialog.h"
#include "widgets/common/button.h"
#include "widgets/common/valuelabel.h"
#include "widgets/views/historyfeed.h"

#include <QAction>
#include <QApplication>
#include <QHBoxLayout>
#include <QPainter>
#include <QSystemTrayIcon>

namespace Binnacle {

AlertBar::AlertBar(HistoryFeed &feed, QWidget *parent)
    : QWidget(parent)
    , m_feed(feed)
    , m_center(new AlertCenter(feed.monitor(), this))
    , m_action(new QAction(tr("&Alerts…"), this))
    , m_text(new ValueLabel)
    , m_more(makeCaption({}))
{
    m_action->setObjectName("alerts");
    m_text->setObjectName("alertText");
    m_more->setObjectName("alertMore");
    QPushButton *details = makeButton("alertDetails", tr("Alerts…"));
    QPushButton *seen = makeButton("alertSeen", tr("Mark as seen"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 3, 6, 3);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_more);
    layout->addWidget(details);
    layout->addWidget(seen);

    connect(m_action, &QAction::triggered, this, &AlertBar::showDialog);
    connect(details, &QPushButton::clicked, this, &AlertBar::showDialog);
    connect(seen, &QPushButton::clicked, m_center, &AlertCenter::markAllSeen);
    connect(m_center, &AlertCenter::changed, this, &AlertBar::refresh);
    connect(m_center, &AlertCenter::notified, this, &AlertBar::notifyDesktop);
    hide();
    // Without a parent it would be shown as a window of its own.
    if (!m_center->problem().isEmpty())
        QTimer::singleShot(0, this, &AlertBar::refresh);
}

void AlertBar::refresh()
{
    // What still stands comes first, then the worse, then the earlier, which is the likelier cause.
    const auto rank = [](const Alert &alert) {
        return std::pair(alert.state == Alert::State::Raised, alert.cause.severity);
    };
    const Alert *shown = nullptr;
    int unseen = 0;
    for (const AlertCenter::Entry &entry : m_center->entries()) {
        if (entry.isSeen)
            continue;
        ++unseen;
        if (shown == nullptr || rank(entry.alert) > rank(*shown))
            shown = &entry.alert;
    }
    m_tone = shown != nullptr ? toneOf(*shown) : Tone::Warning;
    if (shown == nullptr) {
        m_text->display(m_center->problem(), m_tone);
    } else {
        const QString pattern =
            shown->state == Alert::State::Raised ? tr("%1, since %2 UTC") : tr("%1, began %2 UTC");
        m_text->display(pattern.arg(shown->message(), shown->began.text()), m_tone);
    }
    m_more->setText(tr("and %1 more").arg(unseen - 1));
    m_more->setVisible(unseen > 1);
    setVisible(unseen > 0 || !m_center->problem().isEmpty());
    if (m_tray != nullptr && unseen == 0)
        m_tray->hide();
    update();
}

void AlertBar::notifyDesktop(const Alert &alert)
{
    const bool isRaised = alert.state == Alert::State::Raised;
    if (isRaised)
        QApplication::alert(window());
    if (!QSystemTrayIcon::isSystemTrayAvailable() || !QSystemTrayIcon::supportsMessages())
        return;
    if (m_tray == nullptr) {
        m_tray = new QSystemTrayIcon(window()->windowIcon(), this);
        const auto bringToFront = [this] {
            window()->setWindowState(window()->windowState() & ~Qt::WindowMinimized);
            window()->raise();
            window()->activateWindow();
        };
        connect(m_tray, &QSystemTrayIcon::activated, this, bringToFront);
        connect(m_tray, &QSystemTrayIcon::messageClicked, this, bringToFront);
    }
    m_tray->show();
    // The receiver's words go in the title, since desktops read markup in the body.
    const QString body = window()->windowTitle().remove(u'<').remove(u'&') + u'\n'
                         + alert.time.text() + QStringLiteral(" UTC");
    // The tray needs a moment to place the icon, at which the message points.
    QTimer::singleShot(
        std::chrono::milliseconds(500), m_tray, [this, title = alert.message(), body, isRaised] {
            m_tray->showMessage(title, body,
                                isRaised ? QSystemTrayIcon::Warning : QSystemTrayIcon::Information);
        });
    if (isHidden())
        QTimer::singleShot(std::chrono::seconds(10), this, &AlertBar::refresh);
}

void AlertBar::showDialog()
{
    auto *dialog = window()->findChild<AlertsDialog *>();
    if (dialog == nullptr) {
        dialog = new AlertsDialog(*m_center, m_feed, window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void AlertBar::paintEvent(QPaintEvent * /*event*/)
{
    const QColor accent = colorOf(m_tone, palette());
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), accent, 0.1));
    painter.fillRect(QRect(0, 0, 4, height()), accent);
}

} // namespace Binnacle
