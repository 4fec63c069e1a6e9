#include "core/logs/joining/joinedlog.h"

#include "core/decoding/cutmarks.h"
#include "core/logs/cursor/trafficstore.h"

namespace Binnacle {

namespace {

// A position is a file's index and a place in it.
constexpr int PlaceBits = 48;
constexpr qint64 MostPiecesOfJoint = 3;
constexpr std::size_t MostOpenFiles = 8;

} // namespace

// A place in a file that can seek is its position, and in any other the number of pieces before it.
class JoinedLog::OpenFile
{
public:
    explicit OpenFile(const LogFile &file)
        : m_file(&file)
    {}

    bool is(const LogFile &file) const { return m_file == &file; }
    // Null if it has not opened.
    const LogReader *reader() const { return m_store ? &m_store->reader() : m_reader.get(); }

    Result<std::optional<Traffic>> read(qint64 &place, Ownership ownership)
    {
        if (const std::optional<Error> error = reader() == nullptr ? open() : std::nullopt)
            return *error;
        if (m_reader && m_reader->canSeek()) {
            if (m_reader->position() != place)
                m_reader->seek(place);
            Result<std::optional<Traffic>> piece = m_reader->next(ownership);
            place = m_reader->position();
            return piece;
        }
        if (m_reader && place == m_pieces) {
            place = ++m_pieces;
            return m_reader->next(ownership);
        }
        if (!m_store) {
            if (const std::optional<Error> error = open())
                return *error;
            m_store = std::make_unique<TrafficStore>(std::move(m_reader));
        }
        return readUnpacked(static_cast<std::size_t>(place++));
    }

private:
    std::optional<Error> open()
    {
        Result<std::unique_ptr<LogReader>> reader = LogReader::open(m_file->path);
        if (!reader)
            return reader.failure();
        m_reader = std::move(*reader);
        // A seek needs the header to have been read.
        return m_reader->canSeek() && m_reader->isRecording() ? m_reader->next().failure()
                                                              : std::nullopt;
    }

    Result<std::optional<Traffic>> readUnpacked(std::size_t wanted)
    {
        for (;;) {
            const std::size_t number = std::min(wanted, m_positions.size() - 1);
            qint64 position = m_positions[number];
            Result<std::optional<Traffic>> piece = m_store->read(position);
            if (!piece || !*piece)
                return piece;
            if (number + 1 == m_positions.size())
                m_positions.push_back(position);
            if (number == wanted)
                return piece;
        }
    }

    const LogFile *m_file;
    std::unique_ptr<LogReader> m_reader; // null once the store has it
    qint64 m_pieces = 0;
    std::unique_ptr<TrafficStore> m_store;
    std::vector<qint64> m_positions{0}; // of the pieces in the store
};

JoinedLog::JoinedLog(FileOrder order)
    : m_order(std::move(order))
{
    for (const LogFile &file : m_order.files)
        m_bytesBefore.push_back(m_bytesBefore.back() + file.size);
}

JoinedLog::~JoinedLog() = default;

// Closing ends a packet and an epoch that were cut. Opening drops what was known of the receiver.
std::vector<Traffic> JoinedLog::jointBefore(std::size_t index) const
{
    const LogFile &file = m_order.files[index];
    if (file.joint == LogFile::Joint::Continues)
        return {};
    if (file.joint == LogFile::Joint::AfterGap)
        return {{Traffic::Kind::Closed}};
    return {{Traffic::Kind::Closed},
            {Traffic::Kind::Opened, file.name().toUtf8()},
            otherLogMark(m_order.files[index - 1].dateOfCut)};
}

JoinedLog::OpenFile &JoinedLog::currentFile()
{
    const LogFile &file = m_order.files[m_index];
    const auto found =
        std::ranges::find_if(m_open, [&file](const OpenFile &open) { return open.is(file); });
    if (found != m_open.end())
        m_open.splice(m_open.begin(), m_open, found);
    else
        m_open.emplace_front(file);
    if (m_open.size() > MostOpenFiles)
        m_open.pop_back();
    return m_open.front();
}

Result<std::optional<Traffic>> JoinedLog::next(Ownership ownership)
{
    for (; !hasEnded(); ++m_index, m_place = 0) {
        if (m_place < MostPiecesOfJoint) {
            if (const std::vector<Traffic> joint = jointBefore(m_index);
                m_place < std::ssize(joint))
                return std::optional(joint[static_cast<std::size_t>(m_place++)]);
            m_place = MostPiecesOfJoint;
        }
        OpenFile &file = currentFile();
        qint64 place = m_place - MostPiecesOfJoint;
        Result<std::optional<Traffic>> piece = file.read(place, ownership);
        if (!piece)
            return piece;
        m_place = place + MostPiecesOfJoint;
        m_progress =
            (static_cast<double>(m_bytesBefore[m_index])
             + file.reader()->progress() * static_cast<double>(m_order.files[m_index].size))
            / static_cast<double>(m_bytesBefore.back());
        if (*piece)
            return piece;
        for (const QString &warning : file.reader()->warnings()) {
            if (!m_order.warnings.contains(warning))
                m_order.warnings << warning;
        }
    }
    return std::optional<Traffic>();
}

qint64 JoinedLog::position() const
{
    return static_cast<qint64>(m_index) << PlaceBits | m_place;
}

void JoinedLog::seek(qint64 position)
{
    m_index = static_cast<std::size_t>(position >> PlaceBits);
    m_place = position & ((qint64{1} << PlaceBits) - 1);
}

std::optional<Error> JoinedLog::checkLength() const
{
    for (const OpenFile &file : m_open) {
        if (std::optional<Error> error =
                file.reader() != nullptr ? file.reader()->checkLength() : std::nullopt)
            return error;
    }
    return std::nullopt;
}

} // namespace Binnacle
