#pragma once

#include "core/wire/fieldvisitor.h"

#include <QStringList>

#include <vector>

namespace Binnacle {

// A visitor that knows each field's full name, such as "channels.3.prn", and keeps the first error.
class PathVisitor : public FieldVisitor
{
public:
    const QString &error() const { return m_error; }

    void reject(const char *why) final;
    void beginGroup(const char *name) final;
    void endGroup() final;
    void beginList(const char *name) final;
    void endList() final;
    void beginItem() final;

protected:
    QString path(const Field &field) const;
    void fail(const Field &field, const QString &why);

private:
    struct Step
    {
        const char *name;
        int item; // -1 in a group
    };

    std::vector<Step> m_steps;
    QString m_error;
};

} // namespace Binnacle
