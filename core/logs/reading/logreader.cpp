#include "core/logs/reading/logreader.h"

#include "core/base/tr.h"
#include "core/logs/reading/archivedfiles.h"
#include "core/logs/reading/archivestream.h"
#include "core/logs/reading/filestream.h"
#include "core/logs/reading/foreignfiles.h"
#include "core/logs/reading/gzipstream.h"
#include "core/logs/reading/hexdumpstream.h"
#include "core/logs/reading/pcapngreader.h"
#include "core/logs/reading/widetextstream.h"

namespace Binnacle {

Result<std::unique_ptr<LogReader>> LogReader::open(const QString &path)
{
    Result<std::unique_ptr<QFile>> file = FileStream::open(path);
    if (!file)
        return Error{file.error()};
    return std::make_unique<LogReader>(std::move(*file),
                                       path == u"-" ? Tr::tr("standard input") : path);
}

LogReader::LogReader(std::unique_ptr<QFile> file, const QString &name)
    : m_account(std::make_unique<LogAccount>(LogAccount{name}))
{
    auto stream = std::make_unique<FileStream>(std::move(file), *m_account);
    m_file = stream.get();
    m_layers.push_back(std::move(stream));
    // So that position() is true from the start.
    if (!m_file->isPipe())
        detectFormat();
}

LogReader::LogReader() = default;

LogReader::~LogReader() = default;

// False while a pipe has not brought enough to tell.
bool LogReader::detectFormat()
{
    while (!m_isFormatKnown) {
        if (!detectNextLayer(cannotHoldMore()) && !stream().fetch() && !cannotHoldMore())
            return false;
    }
    return m_archives.empty() || m_isFileChecked || checkArchivedFile();
}

bool LogReader::cannotHoldMore() const
{
    return stream().hasEnded() || (m_dump != nullptr && m_dump->isFullOfSent());
}

void LogReader::addLayer(std::unique_ptr<ByteStream> layer)
{
    if (m_dump != nullptr)
        std::exchange(m_dump, nullptr)->setKeepsSent(false);
    m_layers.push_back(std::move(layer));
}

// Leaves the file out if it is no log. False while a pipe has not brought enough to tell.
bool LogReader::checkArchivedFile()
{
    const bool isLog = m_recording || stream().holds(ArchivedFiles::LargestLeftOut + 1)
                       || (m_dump != nullptr && m_dump->hasKeptSent())
                       || ArchivedFiles::holdsPacket(stream().held());
    if (!isLog && !stream().hasEnded())
        return false;
    if (!isLog)
        stream().drop(stream().held().size());
    m_archivedFiles->add(m_archives.back()->fileName(), isLog);
    m_isFileChecked = true;
    return true;
}

// Each file has a format of its own. False behind the last.
bool LogReader::beginNextArchivedFile()
{
    for (; !m_archives.empty(); m_archives.pop_back()) {
        if (!m_archives.back()->beginNextFile())
            continue;
        m_recording.reset();
        m_dump = nullptr;
        while (&stream() != m_archives.back())
            m_layers.pop_back();
        m_isFormatKnown = m_isFileChecked = false;
        return true;
    }
    if (const QString warning = m_archivedFiles->warning(); !warning.isEmpty())
        m_account->warn(warning);
    return false;
}

// False if that takes more bytes.
bool LogReader::detectNextLayer(bool hasAllBytes)
{
    ByteStream &outer = stream();
    const ByteView start = outer.held();
    bool needsMore = false;
    // A format is only asked once those before it have said no.
    const auto is = [&](const auto &recognise, auto &&...more) {
        const Recognition answer =
            needsMore ? Recognition::No : recognise(start, hasAllBytes, more...);
        needsMore = needsMore || answer == Recognition::NeedMore;
        return answer == Recognition::Yes;
    };

    QString refusal;
    const ArchiveStream::Format *format = nullptr;
    if (m_layers.size() - 1 > MostLayers) {
        refusal = Tr::tr("it has more than %1 layers of compression or encoding").arg(MostLayers);
    } else if (is(GzipStream::recognise)) {
        addLayer(std::make_unique<GzipStream>(outer, *m_account));
    } else if (is(ArchiveStream::recognise, format)) {
        auto archive = std::make_unique<ArchiveStream>(outer, *format, *m_account);
        if (archive->holdsFiles())
            m_archives.push_back(archive.get());
        if (archive->holdsFiles() && !m_archivedFiles)
            m_archivedFiles = std::make_unique<ArchivedFiles>();
        addLayer(std::move(archive));
    } else if (is(PcapngReader::recognise)) {
        if (m_dump != nullptr)
            m_dump->setKeepsSent(false);
        m_recording = std::make_unique<PcapngReader>(outer, *m_account);
    } else if (is(WideTextStream::recognise, 4U)) {
        addLayer(std::make_unique<WideTextStream>(outer, 4));
    } else if (is(WideTextStream::recognise, 2U)) {
        addLayer(std::make_unique<WideTextStream>(outer, 2));
    } else if (!is(recogniseUnreadable, refusal) && is(HexDumpStream::recognise)) {
        addLayer(std::make_unique<HexDumpStream>(outer, *m_account));
        m_dump = static_cast<HexDumpStream *>(&stream());
        m_dump->setKeepsSent(true);
    }
    if (!refusal.isEmpty()) {
        m_account->fail(refusal);
        m_isRefused = true;
    }
    m_isFormatKnown = !needsMore && &stream() == &outer;
    return !needsMore;
}

Result<std::optional<Traffic>> LogReader::next(Ownership ownership)
{
    std::optional<Traffic> traffic;
    while (detectFormat() && !m_isRefused) {
        traffic = m_recording ? m_recording->next(ownership) : nextOfPlainLog();
        if (traffic || !m_archivedFiles || m_account->failure || !hasEnded()
            || !beginNextArchivedFile())
            break;
    }
    if (!traffic && m_account->failure)
        return *m_account->failure;
    return traffic;
}

Result<bool> LogReader::readWhile(const ReadCondition &goesOn, const TrafficSink &sink)
{
    return readLoop([this] { return next(); }, goesOn, sink);
}

std::optional<Traffic> LogReader::nextOfPlainLog()
{
    constexpr qsizetype EnoughToGuess = 2048;
    const bool hasBytes = stream().holds(1);
    if (const std::optional<QByteArray> sent =
            m_dump != nullptr ? m_dump->takeSent() : std::nullopt)
        return Traffic{.kind = Traffic::Kind::Sent, .bytes = *sent, .isFromBothDirections = true};
    if (!hasBytes)
        return std::nullopt;
    const std::size_t most = m_dump != nullptr ? m_dump->bytesBeforeSent() : stream().held().size();
    Traffic traffic{.bytes = stream().take(std::min<std::size_t>(most, LargestPiece)),
                    .isFromBothDirections = m_dump != nullptr && m_dump->hasKeptSent()};
    if (m_start.size() < EnoughToGuess)
        m_start += traffic.bytes.left(EnoughToGuess - m_start.size());
    return traffic;
}

double LogReader::progress() const
{
    // Asking is a system call, and a recording has millions of pieces.
    if (m_file->position() > m_size && !m_file->isPipe())
        m_size = m_file->file().size();
    return m_size == 0 ? 0 : static_cast<double>(m_file->position()) / static_cast<double>(m_size);
}

const QStringList &LogReader::warnings() const
{
    return m_account->warnings;
}

QString LogReader::guessAtContents() const
{
    if (m_recording)
        return Tr::tr("it is a recording with no data from a receiver");
    if (!m_start.isEmpty())
        return guessContents(view(m_start));
    if (m_dump != nullptr && m_dump->hasKeptSent())
        return Tr::tr("all its lines are marked as sent; “decode --commands” reads those");
    return m_archivedFiles ? m_archivedFiles->whyEmpty() : QString();
}

bool LogReader::canSeek() const
{
    return m_layers.size() == 1 && !m_file->isPipe();
}

qint64 LogReader::position() const
{
    return m_file->position();
}

void LogReader::seek(qint64 position)
{
    m_file->seek(position);
}

std::optional<int> LogReader::watchPipe()
{
    m_file->setWaitsForPipe(false);
    return m_file->isPipe() ? std::optional(m_file->file().handle()) : std::nullopt;
}

bool LogReader::hasEnded() const
{
    return stream().hasEnded();
}

std::optional<Error> LogReader::checkLength() const
{
    return m_file->checkLength();
}

} // namespace Binnacle
