#pragma once

#include "core/logs/reading/bytestream.h"

struct z_stream_s; // NOLINT(readability-identifier-naming): zlib's name

namespace Binnacle {

// Unpacks any number of gzip members. What follows them is passed on as it is.
class GzipStream final : public ByteStream
{
public:
    static constexpr qint64 LargestGrowth = LogAccount::LargestGrowth;
    static constexpr qint64 FreeBytes = LogAccount::FreeBytes;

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
};

} // namespace Binnacle
