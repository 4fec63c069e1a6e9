#include "core/wire/pathvisitor.h"

namespace Binnacle {

void PathVisitor::reject(const char *why)
{
    if (m_error.isEmpty())
        m_error = QString::fromUtf8(why);
}

void PathVisitor::beginGroup(const char *name)
{
    m_steps.push_back({name, -1});
}

void PathVisitor::endGroup()
{
    m_steps.pop_back();
}

void PathVisitor::beginList(const char *name)
{
    beginGroup(name);
}

void PathVisitor::endList()
{
    endGroup();
}

void PathVisitor::beginItem()
{
    ++m_steps.back().item;
}

QString PathVisitor::path(const Field &field) const
{
    QString result;
    for (const Step &step : m_steps) {
        result += QLatin1String(step.name) + u'.';
        if (step.item >= 0)
            result += QString::number(step.item) + u'.';
    }
    return result + QLatin1String(field.name);
}

void PathVisitor::fail(const Field &field, const QString &why)
{
    if (m_error.isEmpty())
        m_error = path(field) + QStringLiteral(": ") + why;
}

} // namespace Binnacle
