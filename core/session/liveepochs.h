#pragma once

#include "core/model/statebuilder.h"

#include <QTimer>

#include <deque>

namespace Binnacle {

// Publishes each epoch of a live receiver once, as soon as it is complete. The state itself only
// ends an epoch when the next begins, which would make every position a second old. So this
// learns from the last epochs which values to wait for.
class LiveEpochs
{
public:
    // After this, values that the receiver gives only now and then are no longer waited for.
    static constexpr std::chrono::milliseconds Quiet{200};

    // Takes over the epoch sink of `state`.
    LiveEpochs(StateBuilder &state, StateBuilder::EpochSink sink);
    ~LiveEpochs();
    Q_DISABLE_COPY_MOVE(LiveEpochs)

    // Call it whenever the state may have changed.
    void update();

private:
    void publishIfComplete(bool isQuiet);
    void onEpochClosed(const Fix &fix, const std::vector<Satellite> &satellites);

    StateBuilder &m_state;
    StateBuilder::EpochSink m_sink;
    QTimer m_quietTimer;
    std::deque<unsigned> m_recentValues; // a bit for each value that an epoch had
    unsigned m_openValues = 0;
    std::optional<bool> m_publishedValid; // empty until the open epoch has been published
};

} // namespace Binnacle
