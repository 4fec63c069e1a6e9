#include "core/wire/fieldassigner.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/wire/fieldtext.h"

namespace Binnacle {

FieldAssigner::FieldAssigner(QList<Assignment> assignments)
    : m_pending(std::move(assignments))
{
    for (Assignment &assignment : m_pending)
        assignment.path = assignment.path.trimmed().toLower().replace(u'-', u'_');
}

QString FieldAssigner::finish() const
{
    if (!error().isEmpty() || m_pending.isEmpty())
        return error();
    const QString &stray = m_pending.first().path;
    if (m_paths.contains(stray))
        return Tr::tr("%1 is given twice").arg(stray);
    if (m_paths.isEmpty())
        return Tr::tr("there is no field “%1”; this message has no fields").arg(stray);
    return Tr::tr("there is no field “%1”; the fields are %2").arg(stray, m_paths.join(u", "));
}

std::optional<QString> FieldAssigner::take(const Field &field)
{
    m_paths << path(field);
    for (qsizetype i = 0; i < m_pending.size(); ++i) {
        if (m_pending.at(i).path == m_paths.last())
            return m_pending.takeAt(i).text;
    }
    return std::nullopt;
}

void FieldAssigner::visitNumber(double &value, Slot slot, const Field &field)
{
    const std::optional<QString> text = take(field);
    if (!text)
        return;
    if (const Result<double> parsed = valueFromText(*text, slot, field))
        value = *parsed;
    else
        fail(field, parsed.error());
}

void FieldAssigner::visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field)
{
    const std::optional<QString> text = take(field);
    if (!text)
        return;
    if (const Result<std::optional<WholeNumber>> parsed = wholeFromText(*text, slot, field))
        value = *parsed;
    else
        fail(field, parsed.error());
}

void FieldAssigner::visitText(QByteArray &value, int /*size*/, const Field &field)
{
    if (const std::optional<QString> text = take(field))
        value = text->toUtf8();
}

void FieldAssigner::visitBytes(QByteArray &value, int /*size*/, const Field &field)
{
    const std::optional<QString> text = take(field);
    if (!text)
        return;
    if (const Result<QByteArray> parsed = parseHex(*text))
        value = *parsed;
    else
        fail(field, parsed.error());
}

} // namespace Binnacle
