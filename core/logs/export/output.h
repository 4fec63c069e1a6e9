#pragma once

#include "core/logs/textbuffer.h"

#include <QFileDevice>

#include <memory>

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
    ~Output();
    Q_DISABLE_COPY_MOVE(Output)

    TextBuffer &buffer() { return m_buffer; }
    // Both return false once writing has failed.
    bool flush();
    bool commit();
    // Empty unless something failed.
    const QString &error() const { return m_error; }
    // Whether leaving without commit() takes back all that was written.
    bool isRevocable() const;

private:
    bool check(bool isFine);

    std::unique_ptr<QFileDevice> m_file;
    QString m_name;
    TextBuffer m_buffer;
    QString m_error;
    bool m_isPlaceholder = false; // made here, and still empty
};

} // namespace Binnacle
