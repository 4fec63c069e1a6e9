#pragma once

#include "cli/sourcerun.h"
#include "core/logs/recording/recorder.h"

// What the verbs that record have in common.
namespace Binnacle::Cli {

// -o, --rotate, --note and --force.
void addRecordingOptions(QCommandLineParser &parser);
// An error is a wrong call.
Result<RecordingOptions> recordingOptionsFrom(const QCommandLineParser &parser,
                                              const Source &source);
std::optional<Error> checkNothingIsReplaced(const RecordingOptions &options);

// A source that does not open leaves no file, and replaces none.
class SourceRecording
{
public:
    SourceRecording(RecordingOptions options, const Source &source, QStringList notes);

    // Names each new file on stderr. False once the recording has failed.
    bool add(const Traffic &traffic);
    // Null until the first traffic.
    const RecordingStatus *status() const { return m_recorder ? &m_recorder->status() : nullptr; }
    std::optional<Error> stop();

private:
    RecordingOptions m_options;
    QString m_source;
    QStringList m_notes;
    std::optional<Recorder> m_recorder;
    int m_filesTold = 0;
    QString m_lossTold;
};

} // namespace Binnacle::Cli
