#pragma once

#include <QString>

namespace Binnacle {

struct RecordingOptions
{
    enum class Rotation { None, Hourly, Daily, BySize };

    // Well above what a file has to repeat of the one before.
    static constexpr qint64 SmallestFileSize = 100'000;

    QString path; // with rotation, each file has its time before the extension
    Rotation rotation = Rotation::None;
    qint64 fileSize = 0; // in bytes, for BySize
    bool overwrites = false; // a rotated file never does
};

struct RecordingStatus
{
    enum class State { Off, On, Failed };

    State state = State::Off;
    QString path{}; // of the latest file
    qint64 bytes = 0; // in all files
    int files = 0;
    QString problem{}; // of Failed
    // What happened to the latest file that was deleted or cut short while it was written. With
    // rotation, the recording goes on in a new one.
    QString loss{};
};

} // namespace Binnacle
