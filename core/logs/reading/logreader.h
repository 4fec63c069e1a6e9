#pragma once

#include "core/wire/result.h"
#include "core/wire/traffic.h"

#include <QFile>

#include <memory>

namespace Binnacle {

// Reads a recording or a plain log, in whatever form it was saved.
class LogReader
{
public:
    static constexpr qsizetype LargestPiece = qsizetype{64} * 1024;

    static Result<std::unique_ptr<LogReader>> open(const QString &path);

    // Empty at the end.
    Result<std::optional<Traffic>> next();
    // From 0 to 1.
    double progress() const;

    // Where the next piece begins. Empty if the log can only be read from its start, as a
    // compressed one.
    std::optional<qint64> position() const;
    // To a position that this reader has given.
    void seek(qint64 position);

private:
    QFile m_file;
};

} // namespace Binnacle
