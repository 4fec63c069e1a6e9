#pragma once

#include "cli/verbs.h"
#include "core/logs/textbuffer.h"
#include "core/protocols/family.h"

#include <QFileDevice>

namespace Binnacle::Cli {

// A line on stderr.
void note(const QString &text);
ExitCode complain(ExitCode code, const QString &cause);
ExitCode complainOfUsage(const Verb &verb);
// To stdout.
ExitCode print(const QByteArray &text);

// Reads NAME=VALUE arguments.
Result<QList<Assignment>> assignmentsFrom(const QStringList &arguments);
Result<const Family *> familyFrom(const QString &name);
// With no name, all of them.
Result<std::vector<const Family *>> familiesFrom(const QString &name);

// Where results go: stdout, or a file.
class Output
{
public:
    enum class Mode {
        Whole, // a file that is there already is replaced only once the new one is complete
        AsItComes,
    };

    // With no path, or "-", stdout.
    explicit Output(const QString &path = {}, Mode mode = Mode::Whole);

    TextBuffer &buffer() { return m_buffer; }
    // Both return false once writing has failed.
    bool flush();
    bool commit();
    // Empty unless something failed.
    const QString &error() const { return m_error; }

private:
    bool check(bool isFine);

    std::unique_ptr<QFileDevice> m_file;
    QString m_name;
    TextBuffer m_buffer;
    QString m_error;
};

} // namespace Binnacle::Cli
