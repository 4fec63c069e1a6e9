#pragma once

#include "core/link/link.h"
#include "core/link/logdecoder.h"

#include <QFile>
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

private:
    void readSome();

    Source m_source;
    QFile m_file;
    QTimer m_timer;
    QSocketNotifier *m_notifier = nullptr;
    LogDecoder m_decoder;
};

} // namespace Binnacle
