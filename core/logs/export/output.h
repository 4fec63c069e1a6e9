#pragma once

#include "core/logs/export/outputfile.h"
#include "core/logs/textbuffer.h"

namespace Binnacle {

// Where results go: stdout, or a file. A file that holds anything is replaced only by commit().
class Output
{
public:
    enum class Mode {
        Whole, // a new file appears only once it is complete
        AsItComes,
    };

    // With no path, or "-", stdout.
    explicit Output(const QString &path = {}, Mode mode = Mode::Whole);
    Output(const QString &path, const OutputFile::Options &options);
    ~Output() = default;
    Q_DISABLE_COPY_MOVE(Output)

    TextBuffer &buffer() { return m_buffer; }
    // Both return false once writing has failed.
    bool flush();
    bool commit();
    // Ends it with a file left as it was before, even one that has grown as it came.
    void discard() { m_file.discard(); }
    // Empty unless something failed.
    const QString &error() const { return m_error; }
    // Whether leaving without commit() takes back all that was written.
    bool isRevocable() const { return m_file.isRevocable(); }

private:
    bool check(const std::optional<Error> &cause);

    OutputFile m_file;
    QString m_name;
    TextBuffer m_buffer;
    QString m_error;
};

} // namespace Binnacle
