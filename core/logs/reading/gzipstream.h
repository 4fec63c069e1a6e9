#pragma once

#include "core/logs/reading/bytestream.h"

struct z_stream_s; // NOLINT(readability-identifier-naming): zlib's name

namespace Binnacle {

// Unpacks any number of gzip members. What follows them is passed on as it is.
class GzipStream final : public ByteStream
{
public:
    // Beyond the first FreeBytes, a log may be this many times the size of its file.
    static constexpr qint64 LargestGrowth = 500;
    static constexpr qint64 FreeBytes = qint64{64} * 1024 * 1024;

    static Recognition recognise(ByteView start, bool isAll);

    GzipStream(ByteStream &packed, LogAccount &account);
    ~GzipStream() override;
    Q_DISABLE_COPY_MOVE(GzipStream)

private:
    enum class Place { InMember, BetweenMembers, Beyond };

    QByteArray produce() override;
    QByteArray unpackSome();
    bool findNextMember();

    ByteStream &m_packed;
    LogAccount &m_account;
    std::unique_ptr<z_stream_s> m_zlib;
    Place m_place = Place::InMember;
    qint64 m_unpacked = 0;
};

} // namespace Binnacle
