#include "core/logs/export/outputfile.h"

#include "core/base/filename.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/decoding/decoder.h"
#include "core/logs/reading/logreader.h"

#include <QRandomGenerator>

#include <cstdio>

namespace Binnacle {

namespace fs = std::filesystem;

namespace {

fs::file_type typeOfFile(const QString &path)
{
    std::error_code ignored;
    return fs::status(nativePath(path), ignored).type();
}

bool isStreamType(fs::file_type type)
{
    return type == fs::file_type::fifo || type == fs::file_type::character;
}

// Also of a link to a file that is not there yet.
fs::path endOfLinks(fs::path path)
{
    constexpr int MostLinks = 40;
    std::error_code ignored;
    for (int i = 0; i < MostLinks && fs::is_symlink(path, ignored); ++i)
        path = path.parent_path() / fs::read_symlink(path, ignored);
    return path;
}

Error beingWritten()
{
    return {Tr::tr("it is still being written; stop that first, or name another file")};
}

bool holdsGoodPacket(const Traffic &traffic)
{
    Decoder decoder(nullptr);
    decoder.play(traffic);
    return decoder.counts().good > 0;
}

std::optional<Error> checkOldFile(const QString &path, OutputFile::Mode mode)
{
    Result<std::unique_ptr<QFile>> file = Os::openFile(nativePath(path), Os::Access::Read);
    if (!file)
        return file.failure();
    if (!Os::tryLock(**file, Os::Lock::Shared))
        return beingWritten();
    // Other loggers take no lock. But a script may hold its own output open, so only logs count.
    const bool hasWriter = Os::hasWriter(**file);
    LogReader reader(std::move(*file), path);
    const Result<std::optional<Traffic>> start = reader.next();
    if (hasWriter && (reader.isRecording() || (start && *start && holdsGoodPacket(**start))))
        return beingWritten();
    if (reader.isRecording() && mode != OutputFile::Mode::Overwrite)
        return Error{Tr::tr("it holds a recording; name another file")};
    return std::nullopt;
}

} // namespace

OutputFile::~OutputFile()
{
    if (isRevocable() || !m_hasBytes)
        discard();
}

std::optional<Error> OutputFile::check(const QString &path, const Options &options)
{
    if (std::optional<Error> error = Extension::check(path, options.extension))
        return error;
    const fs::file_type type = typeOfFile(path);
    if (type == fs::file_type::regular)
        return checkOldFile(path, options.mode);
    // Of a path that cannot be looked at, opening tells why.
    if (type == fs::file_type::not_found || type == fs::file_type::none || isStreamType(type))
        return std::nullopt;
    return Error{type == fs::file_type::directory ? Tr::tr("it is a folder")
                                                  : Tr::tr("it is not a regular file")};
}

std::optional<Error> OutputFile::open(const QString &path, const Options &options)
{
    Os::surviveSizeLimit();
    if (std::optional<Error> error = check(path, options))
        return error;
    m_path = path;
    m_options = options;
    const fs::file_type type = typeOfFile(path);
    if (type == fs::file_type::none || isStreamType(type)) {
        Os::surviveFailedWrites();
        const Os::Access access =
            options.waitsForReader ? Os::Access::Write : Os::Access::WriteWithoutWaiting;
        return take(Os::openFile(nativePath(path), access), Place::Stream);
    }
    m_target = endOfLinks(nativePath(path));
    const bool isNew = type == fs::file_type::not_found;
    std::error_code ignored;
    const bool needsDraft =
        options.mode == Mode::Whole
        || (options.mode == Mode::AsItComes && !isNew && !fs::is_empty(m_target, ignored));
    return needsDraft ? openDraft(isNew) : openInPlace(isNew || options.mode == Mode::NewOnly);
}

std::optional<Error> OutputFile::openStandardOutput()
{
    Os::surviveSizeLimit();
    m_file = std::make_unique<QFile>();
    if (m_file->open(fileno(stdout), QIODevice::WriteOnly | QIODevice::Unbuffered))
        return std::nullopt;
    return Error{m_file->errorString()};
}

std::optional<Error> OutputFile::take(Result<std::unique_ptr<QFile>> file, Place place)
{
    if (!file)
        return file.failure();
    m_file = std::move(*file);
    m_place = place;
    return std::nullopt;
}

std::optional<Error> OutputFile::openInPlace(bool isNew)
{
    Result<std::unique_ptr<QFile>> file =
        Os::openFile(m_target, isNew ? Os::Access::Create : Os::Access::Write);
    if (file && !Os::tryLock(**file, Os::Lock::Exclusive))
        return beingWritten();
    if (file && !isNew && !(*file)->resize(0))
        return Error{(*file)->errorString()};
    return take(std::move(file), isNew ? Place::NewFile : Place::OldFile);
}

std::optional<Error> OutputFile::openDraft(bool isNew)
{
    // Renaming would get round a file's protection against writing.
    if (std::optional<Error> error =
            isNew ? std::nullopt : Os::openFile(m_target, Os::Access::Write).failure())
        return error;
    // One with no name leaves nothing behind even if the program is killed.
    if (std::unique_ptr<QFile> file = Os::createUnnamedFile(m_target.parent_path() / "."))
        return take(std::move(file), Place::Draft);
    m_draftName = newDraftName();
    return take(Os::openFile(m_draftName, Os::Access::Create), Place::Draft);
}

// Not made of the target's name, which may be as long as a name can be.
fs::path OutputFile::newDraftName() const
{
    return m_target.parent_path()
           / (".binnacle-" + std::to_string(QRandomGenerator::global()->generate64()));
}

std::optional<Error> OutputFile::write(std::string_view bytes)
{
    if ((m_place == Place::NewFile || m_place == Place::OldFile) && Os::isDeleted(*m_file))
        return Error{Tr::tr("it was deleted while it was written")};
    // A disk that fills takes a part, and only the next write tells why.
    while (!bytes.empty()) {
        const qint64 count = m_file->write(bytes.data(), std::ssize(bytes));
        if (count <= 0)
            return Error{m_file->errorString()};
        bytes.remove_prefix(static_cast<std::size_t>(count));
        m_hasBytes = true;
    }
    return std::nullopt;
}

std::optional<Error> OutputFile::commit()
{
    if (m_place != Place::Draft) {
        m_place = Place::Stream;
        return std::nullopt;
    }
    if (std::optional<Error> error = Os::syncFile(*m_file))
        return error;
    // A recording may have begun under the name meanwhile.
    if (std::optional<Error> error = check(m_path, m_options))
        return error;
    if (m_draftName.empty()) {
        m_draftName = newDraftName();
        if (std::optional<Error> error = Os::nameFile(*m_file, m_draftName))
            return error;
    }
    m_file->close();

    std::error_code failure;
    const fs::file_status old = fs::status(m_target, failure);
    if (fs::is_regular_file(old))
        fs::permissions(m_draftName, old.permissions(), failure);
    else if (fs::exists(old))
        return Error{Tr::tr("it is not a regular file")};
    fs::rename(m_draftName, m_target, failure);
    if (failure)
        return Error{QString::fromStdString(failure.message())};
    m_place = Place::Stream;
    return std::nullopt;
}

std::unique_ptr<QFile> OutputFile::release()
{
    m_place = Place::Stream;
    return std::move(m_file);
}

void OutputFile::discard()
{
    const Place place = std::exchange(m_place, Place::Stream);
    if (place == Place::Stream)
        return;
    if (place == Place::OldFile)
        m_file->resize(0);
    // Once it is deleted, its name may be another file's.
    const bool hasName = !Os::isDeleted(*m_file);
    m_file->close();
    if (std::error_code ignored; hasName && place != Place::OldFile)
        fs::remove(place == Place::Draft ? m_draftName : m_target, ignored);
}

Error cannotWrite(const QString &path, const Error &cause)
{
    return {Tr::tr("cannot write %1: %2").arg(path, cause.message)};
}

} // namespace Binnacle
