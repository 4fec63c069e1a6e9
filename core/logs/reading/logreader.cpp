#include "core/logs/reading/logreader.h"

#include "core/logs/reading/filestream.h"
#include "core/logs/reading/foreignfiles.h"
#include "core/logs/reading/gzipstream.h"
#include "core/logs/reading/hexdumpstream.h"
#include "core/logs/reading/pcapngreader.h"
#include "core/logs/reading/widetextstream.h"
#include "core/wire/tr.h"

#include <QFileInfo>

namespace Binnacle {

Result<std::unique_ptr<LogReader>> LogReader::open(const QString &path)
{
    const QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    const bool isStandardInput = path == u"-";
    if (!isStandardInput && QFileInfo(path).isDir())
        return Error{Tr::tr("%1 is a folder, not a file").arg(path)};
    auto file = std::make_unique<QFile>(path);
    if (!(isStandardInput ? file->open(0, mode) : file->open(mode)))
        return Error{Tr::tr("cannot open %1: %2").arg(path, file->errorString())};
    return std::make_unique<LogReader>(std::move(file),
                                       isStandardInput ? Tr::tr("standard input") : path);
}

LogReader::LogReader(std::unique_ptr<QFile> file, const QString &name)
    : m_account(std::make_unique<LogAccount>(LogAccount{name}))
{
    auto stream = std::make_unique<FileStream>(std::move(file), *m_account);
    m_file = stream.get();
    m_layers.push_back(std::move(stream));
    // So that position() is true from the start.
    if (!m_file->isPipe())
        findForm();
}

LogReader::~LogReader() = default;

// False while a pipe has not brought enough to tell.
bool LogReader::findForm()
{
    while (!m_isFormKnown) {
        if (!peelLayer(stream().hasEnded()) && !stream().fetch() && !stream().hasEnded())
            return false;
    }
    return true;
}

// False if that takes more bytes.
bool LogReader::peelLayer(bool isAll)
{
    ByteStream &outer = stream();
    const ByteView start = outer.held();
    bool needsMore = false;
    // A form is only asked once those before it have said no.
    const auto is = [&](const auto &recognise, auto &&...more) {
        const Recognition answer = needsMore ? Recognition::No : recognise(start, isAll, more...);
        needsMore = needsMore || answer == Recognition::NeedMore;
        return answer == Recognition::Yes;
    };

    QString refusal;
    if (m_layers.size() - 1 > MostLayers) {
        refusal = Tr::tr("it is packed more than %1 times over").arg(MostLayers);
    } else if (is(GzipStream::recognise)) {
        m_layers.push_back(std::make_unique<GzipStream>(outer, *m_account));
    } else if (is(PcapngReader::recognise)) {
        m_recording = std::make_unique<PcapngReader>(outer, *m_account);
    } else if (is(WideTextStream::recognise, 4U)) {
        m_layers.push_back(std::make_unique<WideTextStream>(outer, 4));
    } else if (is(WideTextStream::recognise, 2U)) {
        m_layers.push_back(std::make_unique<WideTextStream>(outer, 2));
    } else if (!is(recogniseUnreadable, refusal) && is(HexDumpStream::recognise)) {
        m_layers.push_back(std::make_unique<HexDumpStream>(outer, *m_account));
    }
    if (!refusal.isEmpty()) {
        m_account->fail(refusal);
        m_isRefused = true;
    }
    m_isFormKnown = !needsMore && &stream() == &outer;
    return !needsMore;
}

Result<std::optional<Traffic>> LogReader::next(Ownership ownership)
{
    constexpr qsizetype EnoughToGuess = 2048;
    std::optional<Traffic> traffic;
    if (!findForm())
        return traffic;
    if (m_recording) {
        traffic = m_recording->next(ownership);
    } else if (!m_isRefused && stream().holds(1)) {
        traffic = {Traffic::Kind::Received, stream().take(LargestPiece)};
        if (m_start.size() < EnoughToGuess)
            m_start += traffic->bytes.left(EnoughToGuess - m_start.size());
    }
    if (!traffic && m_account->failure)
        return *m_account->failure;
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
        return Tr::tr("it is a recording in which no receiver was heard");
    return m_start.isEmpty() ? QString() : guessContents(view(m_start));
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

} // namespace Binnacle
