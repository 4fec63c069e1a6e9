#pragma once

#include "core/base/result.h"

#include <QTemporaryFile>

#include <span>

namespace Binnacle::Rinex {

// Plain values in a temporary file: all are written, and then read back in the same order.
class Spool
{
public:
    template <class T>
    void write(std::span<const T> values)
    {
        static_assert(std::is_trivially_copyable_v<T>);
        writeBytes(reinterpret_cast<const char *>(values.data()),
                   std::ssize(std::as_bytes(values)));
    }
    template <class T>
    bool read(std::span<T> values)
    {
        return readBytes(reinterpret_cast<char *>(values.data()),
                         std::ssize(std::as_bytes(values)));
    }

    void rewind();
    bool atEnd() const { return m_file.atEnd(); }
    // The first thing that went wrong.
    const std::optional<Error> &failure() const { return m_failure; }

private:
    void writeBytes(const char *bytes, qint64 size);
    bool readBytes(char *bytes, qint64 size);
    bool check(bool hasWorked);

    QTemporaryFile m_file;
    std::optional<Error> m_failure;
};

} // namespace Binnacle::Rinex
