#pragma once

#include "core/logs/recording/recap.h"
#include "core/logs/recording/recordingfile.h"
#include "core/logs/recording/recordingoptions.h"

namespace Binnacle {

// Writes traffic to a pcapng file, or to a series of them. It goes by the traffic's own times.
class Recorder
{
public:
    // Makes the first file at once, which `startTime` names if there is rotation.
    Recorder(RecordingOptions options, QString source, std::optional<qint64> startTime);
    ~Recorder();
    Q_DISABLE_COPY_MOVE(Recorder)

    // Does nothing once the recording has stopped or failed.
    void add(const Traffic &traffic);
    void stop();
    const RecordingStatus &status() const { return m_status; }

private:
    void beginFile(std::optional<qint64> time);
    bool isTimeToRotate(const Traffic &next, qint64 size) const;
    void checkForLostFile(std::optional<qint64> time);
    void write(const QByteArray &blocks);
    void fail(const QString &problem);

    RecordingOptions m_options;
    QString m_source;
    RecordingStatus m_status;
    std::optional<RecordingFile> m_file;
    Recap m_recap;
    std::optional<qint64> m_fileTime;
    std::optional<qint64> m_lastTime;
    std::optional<qint64> m_lastReceivedAt;
    bool m_hasFileTraffic = false;
    bool m_isLinkOpen = false;
};

} // namespace Binnacle
