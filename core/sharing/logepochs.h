#pragma once

#include "core/decoding/decoder.h"
#include "core/logs/reading/logreader.h"
#include "core/source/source.h"

#include <QTimer>

#include <deque>

namespace Binnacle {

// Publishes the epochs of a log in real time.
class LogEpochs final : public QObject
{
    Q_OBJECT

public:
    // A longer gap in the log is cut to this.
    static constexpr std::chrono::milliseconds LongestWait{5000};

    LogEpochs(const Source &log, StateBuilder::EpochSink sink);

    // Reads up to the first epoch, so that a log that has none is refused at once.
    std::optional<Error> open();
    void start();

Q_SIGNALS:
    // `problem` is empty at the end of the log.
    void finished(const QString &problem);

private:
    struct Epoch
    {
        Fix fix;
        std::vector<Satellite> satellites;
    };

    std::optional<Error> readAhead();
    void publishNext();

    Source m_source;
    StateBuilder::EpochSink m_sink;
    Decoder m_decoder;
    std::unique_ptr<LogReader> m_reader; // null at the end
    std::deque<Epoch> m_epochs;
    QTimer m_timer;
};

} // namespace Binnacle
