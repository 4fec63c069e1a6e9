#pragma once

#include "core/base/result.h"
#include "core/logs/reading/readloop.h"
#include "core/wire/traffic.h"

#include <QFile>
#include <QStringList>

#include <memory>

namespace Binnacle {

class ArchivedFiles;
class ArchiveStream;
class ByteStream;
class FileStream;
class HexDumpStream;
class PcapngReader;
struct LogAccount;

// Reads a recording or a plain log, in whatever format it was saved.
class LogReader
{
public:
    static constexpr qsizetype LargestPiece = qsizetype{64} * 1024;
    // Formats within each other, such as gzip of UTF-16 of a hex dump.
    static constexpr std::size_t MostLayers = 6;

    // "-" is standard input.
    static Result<std::unique_ptr<LogReader>> open(const QString &path);

    // The file is open and unbuffered.
    LogReader(std::unique_ptr<QFile> file, const QString &name);
    virtual ~LogReader();
    Q_DISABLE_COPY_MOVE(LogReader)

    // Empty at the end. Only what was received is ever borrowed.
    virtual Result<std::optional<Traffic>> next(Ownership ownership = Ownership::Owned);
    // Hands on pieces for as long as `goesOn` says so. False where next() is empty.
    Result<bool> readWhile(const ReadCondition &goesOn, const TrafficSink &sink);
    // From 0 to 1.
    virtual double progress() const;
    // What was cut or damaged, but did not keep the rest from being read.
    virtual const QStringList &warnings() const;
    // For a log that turned out to hold no receiver data: what it is instead. Empty if unknown.
    virtual QString guessAtContents() const;

    // False if the log can only be read from its start, as a compressed one.
    virtual bool canSeek() const;
    // Where the next piece begins, if it can seek.
    virtual qint64 position() const;
    // To a position that this reader has given.
    virtual void seek(qint64 position);

    // The descriptor to watch, if the log is a pipe. From here on next() does not wait for it, and
    // is also empty while the pipe is.
    virtual std::optional<int> watchPipe();
    virtual bool hasEnded() const;

    // Whether it is pcapng, packed or not. That is sure only once a piece has been read.
    bool isRecording() const { return m_recording != nullptr; }
    // An error if the file has been cut short since it was opened.
    virtual std::optional<Error> checkLength() const;

protected:
    // For a reader of several files, which overrides all that is virtual.
    LogReader();

private:
    ByteStream &stream() const { return *m_layers.back(); }
    bool detectFormat();
    bool detectNextLayer(bool hasAllBytes);
    void addLayer(std::unique_ptr<ByteStream> layer);
    bool cannotHoldMore() const;
    bool checkArchivedFile();
    bool beginNextArchivedFile();
    std::optional<Traffic> nextOfPlainLog();

    std::unique_ptr<LogAccount> m_account;
    FileStream *m_file = nullptr;
    std::vector<std::unique_ptr<ByteStream>> m_layers; // the file first
    std::unique_ptr<PcapngReader> m_recording;
    HexDumpStream *m_dump = nullptr; // if that is the last layer
    std::vector<ArchiveStream *> m_archives; // the layers that hold files
    std::unique_ptr<ArchivedFiles> m_archivedFiles; // null until there is an archive
    QByteArray m_start; // of a plain log
    mutable qint64 m_size = 0; // of the file, when last asked
    bool m_isFormatKnown = false;
    bool m_isFileChecked = false;
    bool m_isRefused = false;
};

} // namespace Binnacle
