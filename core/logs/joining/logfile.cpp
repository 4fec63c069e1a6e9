#include "core/logs/joining/logfile.h"

#include "core/base/filename.h"
#include "core/decoding/cutmarks.h"
#include "core/decoding/logdecoder.h"
#include "core/logs/reading/foreignfiles.h"
#include "core/logs/reading/logreader.h"

#include <QFileInfo>

#include <deque>
#include <tuple>

namespace Binnacle {

namespace {

class FileInspection
{
public:
    FileInspection(LogFile &file, LogReader &reader, const Source &source)
        : m_file(file)
        , m_reader(reader)
        , m_eraRule{source.date, {}}
        // With the user's date, every file that has no dates would seem to be of that day.
        , m_decoder(decoderForLog(source.family, {}, source.checksums))
    {
        m_decoder.state().setSkyWanted(false);
        m_decoder.state().setEpochSink(
            [this](const Fix &fix, const std::vector<Satellite> &) { addEpoch(fix); });
    }
    ~FileInspection() = default;
    Q_DISABLE_COPY_MOVE(FileInspection)

    void run()
    {
        constexpr qint64 LongestHead = qint64{1024} * 1024;
        const Result<bool> hasMore = m_reader.readWhile(
            [this] { return !m_hasDatedFix && m_decoder.counts().bytes < LongestHead; },
            [this](const Traffic &traffic) { play(traffic); });
        m_file.isRecording = m_reader.isRecording();
        if (hasMore && *hasMore && holdsReceiverData())
            readTail();
        m_decoder.finish();
        m_file.family = m_decoder.mainFamily();
        m_file.isLog = m_file.isLog || holdsReceiverData();
        if (!hasMore)
            m_file.problem = hasMore.error();
    }

private:
    static constexpr qint64 TailSize = qint64{64} * 1024;

    // Any large file has a few bytes that pass for a packet.
    bool holdsReceiverData() const
    {
        constexpr qint64 BytesPerFalsePacket = 16384;
        const PacketCounts counts = m_decoder.counts();
        return m_file.head.time || m_decoder.state().openFix().time
               || (counts.hasReceiverData()
                   && (m_file.isRecording
                       || counts.rightChecksums > counts.bytes / BytesPerFalsePacket))
               || ((counts.good > 0 || counts.wrongChecksums > 0)
                   && counts.noiseBytes < counts.bytes / 2);
    }

    void readTail()
    {
        m_file.isLog = true;
        bool hasSkipped = m_reader.canSeek() && m_reader.position() < m_file.size - TailSize;
        if (hasSkipped)
            m_reader.seek(m_file.size - TailSize);
        std::deque<Traffic> last;
        qint64 held = 0;
        // An error is left for the reading to find.
        std::ignore = m_reader.readWhile([] { return true; },
                                         [&](const Traffic &traffic) {
                                             held += last.emplace_back(traffic).bytes.size();
                                             while (held - last.front().bytes.size() > TailSize) {
                                                 held -= last.front().bytes.size();
                                                 last.pop_front();
                                                 hasSkipped = true;
                                             }
                                         });
        if (hasSkipped) {
            m_decoder.finish();
            m_file.tail = {};
        }
        for (const Traffic &traffic : last)
            play(traffic);
    }

    void play(const Traffic &traffic)
    {
        constexpr qsizetype LongestPacket = 4096;
        if (traffic.kind == Traffic::Kind::Received) {
            m_file.lastBytes = (m_file.lastBytes + traffic.bytes).right(LongestPacket);
        } else if (const std::optional<DateMark> mark = DateMark::from(traffic.bytes)) {
            m_file.isCut = true;
            m_file.dateOfCut = mark->userDate;
        }
        m_decoder.play(traffic);
    }

    void addEpoch(const Fix &fix)
    {
        if (!fix.time) {
            ++m_file.tail.untimedEpochs;
            m_file.head.untimedEpochs += m_file.head.time ? 0 : 1;
            return;
        }
        UtcTime time = fix.time->utc;
        if (isStartUpDate(fix.time->reportedDate()))
            time.date = {};
        if (m_eraRule.userDate.isValid())
            time = m_eraRule.fromUtc(time).utc;
        if (m_file.tail.time && *m_file.tail.time != time)
            m_file.step = timeBetween(*m_file.tail.time, time);
        m_file.tail = {time};
        if (!m_file.head.time)
            m_file.head.time = time;

        // Without a fix, a receiver's clock may be anywhere.
        if (!time.date.isValid() || (m_hasDatedFix && !fix.isValid()))
            return;
        if (!m_file.start || (fix.isValid() && !m_hasDatedFix))
            m_file.start = time;
        m_hasDatedFix = fix.isValid();
        m_file.end = time;
    }

    LogFile &m_file;
    LogReader &m_reader;
    EraRule m_eraRule;
    Decoder m_decoder;
    bool m_hasDatedFix = false;
};

} // namespace

QString LogFile::name() const
{
    return QFileInfo(path).fileName();
}

LogFile LogFile::inspect(const QString &path, const Source &source)
{
    LogFile file{path};
    if (!isRegularFile(path) || isNamedAsNoLog(file.name()) || file.name().startsWith(u'.'))
        return file;
    std::error_code ignored;
    file.size = static_cast<qint64>(std::filesystem::file_size(nativePath(path), ignored));
    const Result<std::unique_ptr<LogReader>> reader = LogReader::open(path);
    if (reader)
        FileInspection(file, **reader, source).run();
    else
        file.problem = reader.error();
    return file;
}

} // namespace Binnacle
