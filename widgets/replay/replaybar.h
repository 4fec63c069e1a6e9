#pragma once

#include "core/session/replayremote.h"
#include "widgets/common/valuelabel.h"

class QComboBox;

namespace Binnacle {

class TimelineSlider;

// Plays, steps and seeks in a log. It shows itself only while one is open, and its actions()
// belong in a menu.
class ReplayBar final : public QWidget
{
    Q_OBJECT

public:
    explicit ReplayBar(Session &session, QWidget *parent = nullptr);

    TimelineSlider &timeline() { return *m_timeline; }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void createActions();
    void refresh();

    Session &m_session;
    ReplayRemote m_remote;
    QAction *m_play = nullptr;
    QComboBox *m_speed;
    TimelineSlider *m_timeline;
    ValueLabel *m_place;
    bool m_isPlaying = false;
};

} // namespace Binnacle
