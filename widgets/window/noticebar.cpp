#include "widgets/window/noticebar.h"

#include "widgets/common/icons.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace Binnacle {

NoticeBar::NoticeBar(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_text(makeMessageLabel())
    , m_progress(new QProgressBar)
    , m_cancel(new QPushButton(tr("Cancel")))
    , m_dismiss(new QToolButton)
{
    m_text->setObjectName("notice");
    m_cancel->setObjectName("cancel");
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(24 * fontMetrics().averageCharWidth(), fontMetrics().height() * 2 / 3);
    m_dismiss->setIcon(icon("close"));
    m_dismiss->setText(tr("Dismiss"));
    m_dismiss->setAutoRaise(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 4, 6, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_progress);
    layout->addWidget(m_cancel);
    layout->addWidget(m_dismiss);

    m_expiry.setSingleShot(true);
    m_expiry.setInterval(std::chrono::seconds(8));
    connect(&m_expiry, &QTimer::timeout, this, [this] { announce({}, Tone::Normal); });
    connect(m_dismiss, &QToolButton::clicked, this, &NoticeBar::dismiss);
    connect(m_cancel, &QPushButton::clicked, this, [this] {
        if (m_monitor.status().isSearching)
            m_monitor.session().cancelSearch();
        else
            m_monitor.session().close();
    });
    connect(&monitor, &Monitor::changed, this, &NoticeBar::refresh);
    connect(&monitor.session(), &Session::opened, this, [this] { announce({}, Tone::Normal); });
    hide();
}

void NoticeBar::announce(const QString &text, Tone tone)
{
    m_announcement = text;
    m_announcementTone = tone;
    if (tone == Tone::Good)
        m_expiry.start();
    else
        m_expiry.stop();
    refresh();
}

void NoticeBar::dismiss()
{
    m_isAdviceDismissed = m_isAdviceDismissed || m_announcement.isEmpty();
    announce({}, Tone::Normal);
}

void NoticeBar::refresh()
{
    const LinkStatus &status = m_monitor.status();
    if (const QString advice = status.advice(); advice != m_advice) {
        m_advice = advice;
        m_isAdviceDismissed = false;
        if (!advice.isEmpty())
            m_announcement.clear();
    }

    const bool isBusy = status.progress.has_value() && m_monitor.session().isActive();
    const bool isBroken =
        status.phase == LinkStatus::Phase::Failed || status.phase == LinkStatus::Phase::Lost;
    QStringList sentences;
    Tone tone = Tone::Normal;
    if (!m_announcement.isEmpty()) {
        sentences << m_announcement;
        tone = m_announcementTone;
    } else if (!m_advice.isEmpty() && !m_isAdviceDismissed) {
        sentences << asSentence(m_advice);
        tone = isBroken ? Tone::Fault : Tone::Warning;
    }
    if (isBusy && status.isSearching)
        sentences << (status.line ? tr("Looking for a receiver at %1…").arg(status.line->toString())
                                  : tr("Looking for a receiver…"));
    else if (isBusy)
        sentences << tr("Reading the log…");

    m_text->display(sentences.join(u' '), tone);
    m_progress->setValue(qRound(100 * status.progress.value_or(0)));
    m_progress->setVisible(isBusy);
    m_cancel->setVisible(isBusy);
    m_dismiss->setVisible(!isBusy);
    setVisible(!sentences.isEmpty());
    if (std::exchange(m_tone, tone) != tone)
        update();
}

void NoticeBar::paintEvent(QPaintEvent * /*event*/)
{
    const QColor accent =
        m_tone == Tone::Normal ? palette().color(QPalette::Highlight) : colorOf(m_tone, palette());
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), accent, 0.1));
    painter.fillRect(QRect(0, 0, 4, height()), accent);
}

} // namespace Binnacle
