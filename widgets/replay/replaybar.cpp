#include "widgets/replay/replaybar.h"

#include "widgets/common/icons.h"
#include "widgets/replay/timelineslider.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace Binnacle {

ReplayBar::ReplayBar(Session &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
    , m_remote(session)
    , m_speed(new QComboBox)
    , m_timeline(new TimelineSlider)
    , m_place(new ValueLabel)
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 2, 10, 2);
    layout->setSpacing(0);
    createActions();
    for (QAction *action : actions()) {
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setIconSize(QSize(20, 20));
        // Stepping by keys goes through the timeline.
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
    }

    m_speed->setObjectName("replaySpeed");
    m_speed->setAccessibleName(tr("Replay speed"));
    m_speed->setToolTip(m_speed->accessibleName());
    m_speed->setMaxVisibleItems(12);
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0, 1000.0})
        m_speed->addItem(tr("%1×").arg(speed), speed);
    m_speed->addItem(tr("Fastest"));
    connect(m_speed, &QComboBox::currentIndexChanged, this, [this] {
        const QVariant speed = m_speed->currentData();
        m_remote.setSpeed(speed.isValid() ? std::optional(speed.toDouble()) : std::nullopt);
    });
    m_place->setObjectName("replayPlace");
    m_place->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    layout->addSpacing(8);
    layout->addWidget(m_speed);
    layout->addSpacing(10);
    layout->addWidget(m_timeline, 1);
    layout->addWidget(m_place);

    connect(m_timeline, &TimelineSlider::sought, this,
            [this](Duration elapsed) { m_remote.seek(elapsed); });
    connect(m_timeline, &TimelineSlider::stepped, this, [this](bool isForward) {
        m_remote.stepEpoch(isForward ? Towards::End : Towards::Start);
    });
    connect(&session, &Session::updated, this, &ReplayBar::refresh);
    connect(&session, &Session::opened, this, [this] {
        m_speed->setCurrentIndex(m_speed->findData(1.0));
        refresh();
    });
    refresh();
}

void ReplayBar::createActions()
{
    const auto add = [this](const char *name, const QString &text, const QKeySequence &keys,
                            const std::function<void()> &slot) {
        QAction *action = addAction(icon(name), text, keys, this, slot);
        action->setObjectName(name);
        action->setToolTip(
            tr("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
        return action;
    };
    add("first", tr("&First epoch"), tr("Alt+Home"), [this] { m_remote.seek(Duration(0)); });
    add("epoch-back", tr("Pre&vious epoch"), tr("Alt+Left"),
        [this] { m_remote.stepEpoch(Towards::Start); });
    add("packet-back", tr("Previous p&acket"), tr("Alt+Up"),
        [this] { m_remote.stepPacket(Towards::Start); });
    m_play = add("play", tr("&Play or pause"), tr("F5"),
                 [this] { m_isPlaying ? m_remote.pause() : m_remote.play(); });
    add("packet-on", tr("Next pac&ket"), tr("Alt+Down"),
        [this] { m_remote.stepPacket(Towards::End); });
    add("epoch-on", tr("&Next epoch"), tr("Alt+Right"),
        [this] { m_remote.stepEpoch(Towards::End); });
    add("last", tr("&End of the log"), tr("Alt+End"), [this] { m_remote.seek(Duration::max()); });
}

void ReplayBar::refresh()
{
    const ReplayStatus *status = m_session.replay();
    const bool hasLog = status != nullptr && m_session.status().counts.hasReceiverData();
    setVisible(hasLog);
    for (QAction *action : actions())
        action->setEnabled(hasLog);
    if (!hasLog)
        return;

    if (std::exchange(m_isPlaying, status->isPlaying) != status->isPlaying)
        m_play->setIcon(icon(m_isPlaying ? "pause" : "play"));
    m_timeline->display(*status);
    const auto placeText = [status](qint64 place) {
        return tr("Packet %1 of %2").arg(place).arg(status->log->packets);
    };
    // The timeline must not change its length as the number grows.
    m_place->setFixedWidth(fontMetrics().horizontalAdvance(placeText(status->log->packets)) + 14);
    m_place->display(placeText(status->place), Tone::Muted);
}

void ReplayBar::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space)
        m_play->trigger();
    else
        QWidget::keyPressEvent(event);
}

} // namespace Binnacle
