#pragma once

#include "tests/core/recording/recordingsupport.h"
#include "tests/support/testbench.h"

#include <unistd.h>

namespace Binnacle::Test {

inline QByteArray simulatedLog(const QString &model)
{
    TestBench test(model);
    test.run(std::chrono::seconds(4));
    return test.receivedBytes();
}

inline QByteArray throughShell(const QString &command, const QByteArray &input)
{
    return runProgram("sh", {"-c", command}, input).out;
}

// The first bytes come one by one, and the rest in chunks that fit nothing.
inline ReadLog readThroughPipe(const QByteArray &bytes, qsizetype singleBytes)
{
    std::array<int, 2> ends{};
    auto file = std::make_unique<QFile>();
    if (::pipe(ends.data()) != 0
        || !file->open(ends[0], QIODevice::ReadOnly | QIODevice::Unbuffered,
                       QFile::AutoCloseHandle))
        return {{}, "no pipe", {}};
    LogReader reader(std::move(file), "pipe");
    reader.watchPipe();
    ReadLog log;
    for (qsizetype start = 0; start < bytes.size();) {
        const QByteArray part = bytes.mid(start, start < singleBytes ? 1 : 509);
        start += part.size();
        if (::write(ends[1], part.constData(), static_cast<std::size_t>(part.size())) < 0)
            break;
        log.takeFrom(reader);
    }
    ::close(ends[1]);
    log.takeFrom(reader);
    return log;
}

} // namespace Binnacle::Test
