#pragma once

#include "core/link/link.h"
#include "core/logs/reading/logreader.h"

#include <QTimer>

class QSocketNotifier;

namespace Binnacle {

// Reads a file as fast as it can, or a pipe as it fills, without holding up its thread's events.
class FileLink final : public Link
{
    Q_OBJECT

public:
    explicit FileLink(Source source);

    void open() override;
    void close() override;
    std::optional<double> progress() const override;
    QString guessAtContents() const override;

private:
    void readSome();

    Source m_source;
    std::unique_ptr<LogReader> m_reader;
    QTimer m_timer;
    QSocketNotifier *m_notifier = nullptr;
    bool m_isOpen = false;
};

} // namespace Binnacle
