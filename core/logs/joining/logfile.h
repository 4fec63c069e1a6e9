#pragma once

#include "core/model/gpstime.h"
#include "core/source/source.h"
#include "core/wire/linesettings.h"

namespace Binnacle {

// One of several files, as its start and its end show it.
struct LogFile
{
    // How it follows the file before it.
    enum class Joint {
        Continues, // with the next byte
        AfterGap, // the same receiver, as far as can be told
        Unrelated,
    };

    // The first or the last epoch that has a time.
    struct Edge
    {
        std::optional<UtcTime> time{};
        int untimedEpochs = 0; // between it and that end of the file
    };

    QString path;
    qint64 size = 0;
    bool isLog = false;
    QString problem{}; // why it cannot be read
    bool isRecording = false;
    bool isCut = false; // exported from another log
    QDate dateOfCut{}; // the one that that log was read with
    const Family *family = nullptr;
    Edge head{};
    Edge tail{};
    // These have dates, and are those of fixes if there are any.
    std::optional<UtcTime> start{};
    std::optional<UtcTime> end{};
    Duration step{0}; // between its last two epochs
    QByteArray lastBytes{}; // enough to hold a packet
    Joint joint = Joint::Continues;

    QString name() const;

    // `source` has the protocol, the date and whether checksums count.
    static LogFile inspect(const QString &path, const Source &source);
};

} // namespace Binnacle
