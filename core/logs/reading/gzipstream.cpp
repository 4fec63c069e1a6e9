#include "core/logs/reading/gzipstream.h"

#include "core/base/tr.h"

#define ZLIB_CONST
#include <zlib.h>

namespace Binnacle {

Recognition GzipStream::recognise(ByteView start, bool isAll)
{
    constexpr std::string_view Magic = "\x1F\x8B\x08";
    constexpr int ReservedFlags = 0xE0;
    if (!Magic.starts_with(asText(start).substr(0, Magic.size())))
        return Recognition::No;
    if (start.size() <= Magic.size())
        return isAll ? Recognition::No : Recognition::NeedMore;
    return (start[Magic.size()] & ReservedFlags) == 0 ? Recognition::Yes : Recognition::No;
}

GzipStream::GzipStream(ByteStream &packed, LogAccount &account)
    : m_packed(packed)
    , m_account(account)
    , m_zlib(std::make_unique<z_stream>())
{
    constexpr int WithGzipHeader = 16;
    if (inflateInit2(m_zlib.get(), MAX_WBITS + WithGzipHeader) != Z_OK) {
        m_account.fail(Tr::tr("there is no memory to unpack it"));
        end();
    }
}

GzipStream::~GzipStream()
{
    inflateEnd(m_zlib.get());
}

QByteArray GzipStream::produce()
{
    while (!hasEnded()) {
        QByteArray bytes;
        const qint64 before = m_packed.position();
        if (m_place == Place::BetweenMembers && findNextMember())
            continue;
        if (m_place == Place::InMember)
            bytes = unpackSome();
        else if (m_place == Place::Beyond)
            bytes = m_packed.take(ChunkSize);
        if (!bytes.isEmpty())
            return bytes;
        if (hasEnded() || m_packed.position() != before || m_packed.fetch())
            continue;
        if (!m_packed.hasEnded())
            break;
        if (m_place == Place::InMember)
            m_account.warn(Tr::tr("the gzip data is cut short, and was read as far as it goes"));
        end();
    }
    return {};
}

QByteArray GzipStream::unpackSome()
{
    QByteArray bytes(ChunkSize, Qt::Uninitialized);
    const ByteView packed = m_packed.held();
    m_zlib->next_in = packed.data();
    m_zlib->avail_in = static_cast<uInt>(packed.size());
    m_zlib->next_out = reinterpret_cast<Bytef *>(bytes.data());
    m_zlib->avail_out = ChunkSize;
    const int result = inflate(m_zlib.get(), Z_NO_FLUSH);
    m_packed.drop(packed.size() - m_zlib->avail_in);
    bytes.chop(m_zlib->avail_out);

    if (result == Z_STREAM_END) {
        m_place = Place::BetweenMembers;
    } else if (result != Z_OK && result != Z_BUF_ERROR) {
        m_account.fail(
            Tr::tr("the gzip data is damaged (%1)")
                .arg(QLatin1String(m_zlib->msg != nullptr ? m_zlib->msg : zError(result))));
        end();
    }
    if (!m_account.countUnpacked(bytes.size()))
        end();
    return bytes;
}

// False until there are enough bytes to tell. Zeros are padding.
bool GzipStream::findNextMember()
{
    m_packed.drop(asText(m_packed.held()).find_first_not_of('\0'));
    const Recognition next = recognise(m_packed.held(), false);
    if (next == Recognition::NeedMore)
        return false;
    m_place = next == Recognition::Yes ? Place::InMember : Place::Beyond;
    inflateReset(m_zlib.get());
    return true;
}

} // namespace Binnacle
