#include "core/logs/export/output.h"

#include "core/wire/tr.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace Binnacle {

Output::Output(const QString &path, Mode mode)
    : m_name(path)
{
    if (path.isEmpty() || path == u"-") {
        auto standardOutput = std::make_unique<QFile>();
        standardOutput->open(stdout, QIODevice::WriteOnly);
        m_file = std::move(standardOutput);
        m_name = Tr::tr("standard output");
        return;
    }
    // A device or a pipe cannot be replaced.
    const QFileInfo existing(path);
    const bool isNew = !existing.exists();
    if ((mode == Mode::AsItComes && existing.size() == 0) || (!isNew && !existing.isFile()))
        m_file = std::make_unique<QFile>(path);
    else
        m_file = std::make_unique<QSaveFile>(path);
    m_isPlaceholder = check(m_file->open(QIODevice::WriteOnly)) && isNew && !isRevocable()
                      && !existing.isSymLink();
}

Output::~Output()
{
    if (m_isPlaceholder)
        QFile::remove(m_name);
}

bool Output::isRevocable() const
{
    return qobject_cast<QSaveFile *>(m_file.get()) != nullptr;
}

bool Output::check(bool isFine)
{
    if (!isFine && m_error.isEmpty())
        m_error = Tr::tr("cannot write %1: %2").arg(m_name, m_file->errorString());
    return m_error.isEmpty();
}

bool Output::flush()
{
    const std::string_view text = m_buffer.text();
    if (!text.empty() && m_error.isEmpty()) {
        m_isPlaceholder = false;
        check(m_file->write(text.data(), std::ssize(text)) == std::ssize(text) && m_file->flush());
    }
    m_buffer.clear();
    return m_error.isEmpty();
}

bool Output::commit()
{
    m_isPlaceholder = false;
    auto *saveFile = qobject_cast<QSaveFile *>(m_file.get());
    return flush() && (saveFile == nullptr || check(saveFile->commit()));
}

} // namespace Binnacle
