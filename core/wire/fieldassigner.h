#pragma once

#include "core/wire/pathvisitor.h"

#include <QList>

namespace Binnacle {

// A field's full name and its value as a user typed it.
struct Assignment
{
    QString path;
    QString text;
};

// Sets a message's members from typed text. Fields with no assignment keep their values.
class FieldAssigner final : public PathVisitor
{
public:
    explicit FieldAssigner(QList<Assignment> assignments);

    // Call after the last field: also names an assignment that no field took.
    QString finish() const;

    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;

private:
    std::optional<QString> take(const Field &field);

    QList<Assignment> m_pending;
    QStringList m_paths;
};

} // namespace Binnacle
