#include "core/logs/reading/archivestream.h"

#include "core/base/tr.h"
#include "core/logs/reading/foreignfiles.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>

namespace Binnacle {

struct ArchiveStream::Format
{
    QLatin1String name;
    int (*enable)(archive *);
    bool holdsFiles = false;
};

namespace {

constexpr ArchiveStream::Format Xz{QLatin1String("xz"), archive_read_support_filter_xz};
constexpr ArchiveStream::Format Bzip2{QLatin1String("bzip2"), archive_read_support_filter_bzip2};
constexpr ArchiveStream::Format Zstd{QLatin1String("zstd"), archive_read_support_filter_zstd};
// Read from its start, not by its directory, which a pipe brings last and a cut file lacks.
constexpr ArchiveStream::Format Zip{QLatin1String("zip"),
                                    archive_read_support_format_zip_streamable, true};
constexpr ArchiveStream::Format Tar{QLatin1String("tar"), archive_read_support_format_tar, true};

constexpr std::string_view ZipMagic = "PK\x03\x04";

// The mark of tar lies far in, and a live pipe must not wait for that. So the name before it, with
// its padding, has to look right as it comes.
Recognition recogniseTar(ByteView start, bool isAll)
{
    constexpr std::size_t NameSize = 100;
    constexpr std::size_t MarkPlace = 257;
    constexpr std::string_view Mark = "ustar";
    const std::string_view text = asText(start);
    if (text.size() >= MarkPlace + Mark.size() && text.substr(MarkPlace, Mark.size()) != Mark)
        return Recognition::No;
    const ByteView name = start.first(std::min(start.size(), NameSize));
    const auto padding = std::ranges::find_if(name, [](std::uint8_t c) { return c < ' '; });
    if (std::any_of(padding, name.end(), [](std::uint8_t c) { return c != 0; }))
        return Recognition::No;
    if (text.size() >= MarkPlace + Mark.size())
        return Recognition::Yes;
    return isAll ? Recognition::No : Recognition::NeedMore;
}

} // namespace

Recognition ArchiveStream::recognise(ByteView start, bool isAll, const Format *&format)
{
    using namespace std::string_view_literals;
    // A question mark stands for any byte.
    constexpr std::array<std::pair<std::string_view, const Format *>, 5> Signatures{
        {{ZipMagic, &Zip},
         {"\xFD\x37zXZ\0"sv, &Xz},
         {"BZh?1AY&SY", &Bzip2},
         {"\x28\xB5\x2F\xFD", &Zstd},
         {"\x50\x2A\x4D\x18", &Zstd}}}; // as pzstd begins
    const std::string_view text = asText(start);
    const auto fits = [](char wanted, char given) { return wanted == given || wanted == '?'; };
    for (const auto &[magic, candidate] : Signatures) {
        const auto [inMagic, inText] = std::ranges::mismatch(magic, text, fits);
        format = candidate;
        if (inMagic == magic.end())
            return Recognition::Yes;
        if (inText == text.end() && !isAll)
            return Recognition::NeedMore;
    }
    format = &Tar;
    return recogniseTar(start, isAll);
}

ArchiveStream::ArchiveStream(ByteStream &packed, const Format &format, LogAccount &account)
    : m_packed(packed)
    , m_format(format)
    , m_account(account)
    , m_thread([this] {
        unpack();
        m_state = State::Finished;
    })
{}

bool ArchiveStream::holdsFiles() const
{
    return m_format.holdsFiles;
}

bool ArchiveStream::beginNextFile()
{
    if (m_state != State::AtNextFile)
        return false;
    m_state = State::InFile;
    drop(held().size());
    moveTo(position());
    return true;
}

QByteArray ArchiveStream::produce()
{
    m_thread.resume();
    if (m_state != State::InFile)
        end();
    return std::exchange(m_unpacked, {});
}

void ArchiveStream::unpack()
{
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    // With any other answer, libarchive would start a program to do the work.
    if (!reader || m_format.enable(reader.get()) != ARCHIVE_OK) {
        m_account.fail(Tr::tr("this system's libarchive does not read %1; unpack it first")
                           .arg(m_format.name));
        return;
    }
    if (!m_format.holdsFiles) {
        archive_read_support_format_raw(reader.get());
        archive_read_support_format_empty(reader.get());
    } else if (&m_format == &Tar) {
        archive_read_set_options(reader.get(), "read_concatenated_archives");
    }
    const auto read = [](archive * /*reader*/, void *self, const void **bytes) -> la_ssize_t {
        auto &stream = *static_cast<ArchiveStream *>(self);
        if (!stream.fetchPiece())
            return ARCHIVE_FATAL;
        *bytes = stream.m_piece.constData();
        return stream.m_piece.size();
    };
    if (archive_read_open(reader.get(), this, nullptr, read, nullptr) == ARCHIVE_OK
        && unpackFiles(reader.get()))
        checkWhatFollows(reader.get());
    else if (m_thread.isWanted())
        reportError(reader.get());
}

bool ArchiveStream::unpackFiles(archive *reader)
{
    for (;;) {
        archive_entry *entry = nullptr;
        // A warning is of a name that this locale cannot spell.
        const int result = archive_read_next_header(reader, &entry);
        if (result != ARCHIVE_OK && result != ARCHIVE_WARN)
            return result == ARCHIVE_EOF;
        const char *path = archive_entry_pathname(entry);
        const QString name = QString::fromLocal8Bit(path != nullptr ? path : "?");
        const bool isWanted = archive_entry_filetype(entry) == AE_IFREG && !isNamedAsNoLog(name);
        if (isWanted && !m_fileName.isEmpty()) {
            m_state = State::AtNextFile;
            if (!m_thread.pause())
                return false;
        }
        if (isWanted)
            m_fileName = name;
        if (archive_entry_is_encrypted(entry) != 0) {
            m_account.fail(
                Tr::tr("%1 in it is encrypted; unpack it with its password first").arg(name));
            return false;
        }
        if (!unpackFile(reader, isWanted))
            return false;
    }
}

// What is not wanted is unpacked all the same, since only that finds its end, and so it counts.
bool ArchiveStream::unpackFile(archive *reader, bool isWanted)
{
    for (;;) {
        const void *bytes = nullptr;
        std::size_t size = 0;
        la_int64_t offset = 0;
        if (const int result = archive_read_data_block(reader, &bytes, &size, &offset);
            result != ARCHIVE_OK)
            return result == ARCHIVE_EOF;
        const auto count = static_cast<qsizetype>(size);
        if (&m_format != &Tar && !m_account.countUnpacked(count))
            return false;
        if (!isWanted || count == 0)
            continue;
        m_unpacked = QByteArray(static_cast<const char *>(bytes), count);
        m_hasUnpackedAny = true;
        if (!m_thread.pause())
            return false;
    }
}

// The piece is empty at the end. False if the thread is to return.
bool ArchiveStream::fetchPiece()
{
    while (m_thread.isWanted() && !m_packed.holds(1) && !m_packed.hasEnded())
        m_thread.pause();
    if (!m_thread.isWanted())
        return false;
    m_piece = m_packed.take(ChunkSize);
    m_packedBytes += m_piece.size();
    return true;
}

void ArchiveStream::reportError(archive *reader)
{
    if (!m_piece.isEmpty())
        m_account.fail(Tr::tr("the %1 data is damaged (%2)")
                           .arg(m_format.name,
                                QString::fromLocal8Bit(archive_error_string(reader)).trimmed()));
    else if (m_hasUnpackedAny)
        m_account.warn(
            Tr::tr("the %1 data is cut short, and was read as far as it goes").arg(m_format.name));
    else
        m_account.fail(
            Tr::tr("the %1 data is cut short before any of it can be unpacked").arg(m_format.name));
}

// libarchive stops in silence at what is not its own. Behind a zip's files lies its directory.
void ArchiveStream::checkWhatFollows(archive *reader)
{
    QByteArray rest = m_piece.right(m_packedBytes - archive_filter_bytes(reader, -1));
    do {
        const std::string_view text = asText(view(rest));
        if ((&m_format == &Zip ? text.find(ZipMagic) : text.find_first_not_of('\0'))
            != std::string_view::npos)
            m_account.warn(Tr::tr("what follows the %1 data was not read").arg(m_format.name));
        rest = fetchPiece() ? m_piece : QByteArray();
    } while (!rest.isEmpty());
}

} // namespace Binnacle
