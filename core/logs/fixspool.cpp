#include "core/logs/fixspool.h"

#include "core/wire/bytes.h"
#include "core/wire/tr.h"

#include <QSaveFile>

namespace Binnacle {

namespace {

constexpr qint64 BlockSize = qint64{256} * 1024;

} // namespace

FixSpool::FixSpool()
{
    m_exporter.begin(m_pending);
}

void FixSpool::add(const Fix &fix)
{
    if (m_exporter.add(fix, {}, m_pending))
        ++m_count;
    if (std::ssize(m_pending.text()) >= BlockSize)
        spill();
}

void FixSpool::spill()
{
    const QByteArray text = toByteArray(m_pending.text());
    m_pending.clear();
    const bool isKept = (m_file.isOpen() || m_file.open()) && m_file.seek(m_file.size())
                        && m_file.write(text) == text.size() && m_file.flush();
    if (!isKept && m_error.isEmpty())
        m_error = Tr::tr("the fixes could not be kept in the temporary folder: %1")
                      .arg(m_file.errorString());
}

Result<qint64> FixSpool::saveAs(const QString &path)
{
    if (!m_error.isEmpty())
        return Error{m_error};
    QSaveFile out(path);
    if (out.open(QIODevice::WriteOnly)) {
        for (qint64 position = 0; m_file.isOpen() && position < m_file.size();
             position += BlockSize) {
            m_file.seek(position);
            out.write(m_file.read(BlockSize));
        }
        out.write(toByteArray(m_pending.text()));
        if (out.commit())
            return m_count;
    }
    return Error{Tr::tr("cannot write %1: %2").arg(path, out.errorString())};
}

} // namespace Binnacle
