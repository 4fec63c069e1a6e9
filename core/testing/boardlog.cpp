#include "core/testing/boardlog.h"

#include "core/base/filename.h"
#include "core/base/numbertext.h"
#include "core/base/os.h"
#include "core/base/tr.h"
#include "core/logs/export/outputfile.h"
#include "core/logs/formats/csvcell.h"

#include <QThread>

namespace Binnacle {

namespace {

const QString BoardLogExtension = QStringLiteral("csv");

QByteArray csvLine(const QStringList &cells)
{
    QByteArrayList texts;
    for (const QString &cell : cells)
        texts << textCell(cell);
    return texts.join(',') + '\n';
}

// A spreadsheet may add a byte-order mark, and quotes the cells by its own rules.
QByteArray comparableHeader(QByteArray line)
{
    if (line.startsWith("\xEF\xBB\xBF"))
        line.remove(0, 3);
    return line.replace('"', "").trimmed();
}

// Another program that tests boards holds the lock for a moment only.
bool lockSoon(const QFile &file)
{
    for (int tries = 0; tries < 20; ++tries) {
        if (Os::tryLock(file, Os::Lock::Exclusive))
            return true;
        QThread::msleep(25);
    }
    return false;
}

std::optional<Error> appendWhole(QFile &file, QByteArray bytes)
{
    const qint64 size = file.size();
    std::optional<Error> error;
    if (!file.seek(size))
        return Error{file.errorString()};
    // A disk that fills takes a part, and only the next write tells why.
    while (!error && !bytes.isEmpty()) {
        if (const qint64 count = file.write(bytes); count > 0)
            bytes.remove(0, count);
        else
            error = Error{file.errorString()};
    }
    if (!error)
        error = Os::syncFile(file);
    if (error)
        file.resize(size);
    return error;
}

} // namespace

BoardLog::BoardLog(QString path, const QStringList &measured)
    : m_path(std::move(path))
    , m_columns(QStringList{"time", "port", "protocol", "model", "firmware", "serial_number",
                            "verdict", "reason", "seconds"}
                + measured)
{}

std::optional<Error> BoardLog::append(const BoardResult &board) const
{
    const Identity &identity = board.identity;
    QStringList cells{board.time.toUTC().toString(Qt::ISODateWithMs),
                      withReadableFileNames(board.port),
                      identity.family,
                      identity.model,
                      identity.firmware,
                      identity.serialNumber,
                      board.verdict.word(),
                      board.verdict.reason,
                      numberToText(board.seconds, 1)};
    cells << board.verdict.values;
    cells.resize(m_columns.size());
    return write(csvLine(cells));
}

std::optional<Error> BoardLog::write(const QByteArray &row) const
{
    Os::surviveSizeLimit();
    std::optional<Error> error = Extension::check(m_path, BoardLogExtension);
    if (!error)
        error = fileExists(m_path) ? extend(row) : create(row);
    return error ? std::optional(cannotWrite(m_path, *error)) : std::nullopt;
}

std::optional<Error> BoardLog::create(const QByteArray &row) const
{
    OutputFile file;
    if (std::optional<Error> error =
            file.open(m_path, {BoardLogExtension, OutputFile::Mode::NewOnly}))
        return error;
    return appendWhole(*file.release(), csvLine(m_columns) + row);
}

std::optional<Error> BoardLog::extend(const QByteArray &row) const
{
    if (!isRegularFile(m_path))
        return Error{Tr::tr("it is not a regular file")};
    Result<std::unique_ptr<QFile>> file = Os::openFile(nativePath(m_path), Os::Access::Write);
    Result<std::unique_ptr<QFile>> reader = Os::openFile(nativePath(m_path), Os::Access::Read);
    if (!file || !reader)
        return file ? reader.failure() : file.failure();
    if (!lockSoon(**file))
        return Error{Tr::tr("it is still being written; stop that first, or name another file")};

    QFile &old = **reader;
    const QByteArray header = csvLine(m_columns);
    if (old.size() == 0)
        return appendWhole(**file, header + row);
    const QByteArray start = old.read(2 * header.size() + 3 * m_columns.size());
    const QByteArray oldHeader = start.split('\n').first();
    if (comparableHeader(oldHeader) != comparableHeader(header)) {
        return Error{Tr::tr("its columns are not those of this test, or it is not in UTF-8 with "
                            "commas; name a new file")};
    }
    if (row.isEmpty())
        return std::nullopt;
    const QByteArray ending = oldHeader.endsWith('\r') ? "\r\n" : "\n";
    const bool isLineOpen = old.seek(old.size() - 1) && old.read(1) != "\n";
    return appendWhole(**file, (isLineOpen ? ending : QByteArray()) + row.chopped(1) + ending);
}

} // namespace Binnacle
