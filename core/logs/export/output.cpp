#include "core/logs/export/output.h"

#include "core/base/tr.h"

namespace Binnacle {

Output::Output(const QString &path, Mode mode)
    : Output(path, OutputFile::Options{.mode = mode == Mode::Whole ? OutputFile::Mode::Whole
                                                                   : OutputFile::Mode::AsItComes,
                                       .waitsForReader = true})
{}

Output::Output(const QString &path, const OutputFile::Options &options)
{
    const bool isStandardOutput = path.isEmpty() || path == u"-" || path == u"/dev/stdout";
    m_name = isStandardOutput ? Tr::tr("standard output") : path;
    check(isStandardOutput ? m_file.openStandardOutput() : m_file.open(path, options));
}

bool Output::check(const std::optional<Error> &cause)
{
    if (cause)
        m_error = cannotWrite(m_name, *cause).message;
    return !cause;
}

bool Output::flush()
{
    const bool isFine = m_error.isEmpty() && check(m_file.write(m_buffer.text()));
    m_buffer.clear();
    return isFine;
}

bool Output::commit()
{
    return flush() && check(m_file.commit());
}

} // namespace Binnacle
