#pragma once

#include "core/logs/reading/bytestream.h"
#include "core/logs/reading/pausingthread.h"

struct archive; // NOLINT(readability-identifier-naming): libarchive's name

namespace Binnacle {

// Unpacks xz, bzip2 or zstd, or the files of a zip or tar archive one by one, with libarchive.
class ArchiveStream final : public ByteStream
{
public:
    struct Format;

    static Recognition recognise(ByteView start, bool isAll, const Format *&format);

    ArchiveStream(ByteStream &packed, const Format &format, LogAccount &account);

    // Whether it is zip or tar. The stream then ends with each file.
    bool holdsFiles() const;
    // Known once the file has given a byte or ended; empty if the archive has none to read.
    const QString &fileName() const { return m_fileName; }
    // Call it at the end of a file. False if that was the last.
    bool beginNextFile();

private:
    enum class State { InFile, AtNextFile, Finished };

    QByteArray produce() override;

    // These run in the thread: libarchive pulls its input, and cannot return while a pipe is dry.
    void unpack();
    bool unpackFiles(archive *reader);
    bool unpackFile(archive *reader, bool isWanted);
    bool fetchPiece();
    void reportError(archive *reader);
    void checkWhatFollows(archive *reader);

    ByteStream &m_packed;
    const Format &m_format;
    LogAccount &m_account;
    QByteArray m_piece; // which libarchive is reading
    qint64 m_packedBytes = 0; // up to the end of that
    QByteArray m_unpacked;
    QString m_fileName;
    State m_state = State::InFile;
    bool m_hasUnpackedAny = false;
    PausingThread m_thread; // last, so that it ends first
};

} // namespace Binnacle
