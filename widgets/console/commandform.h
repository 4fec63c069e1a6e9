#pragma once

#include "core/wire/codec.h"

#include <QScrollArea>

namespace Binnacle {

// An editor for each field of a command, made from its description. Fields come and go as the
// choices above them change.
class CommandForm final : public QScrollArea
{
    Q_OBJECT

public:
    explicit CommandForm(QWidget *parent = nullptr);

    // `values` replace the defaults. The fields named in `lastFields` are listed behind the others.
    void setCommand(const MessageType &type, const QList<Assignment> &values,
                    const QStringList &lastFields = {});
    // Those that were given or edited, of the fields that are shown.
    QList<Assignment> values() const;

Q_SIGNALS:
    void edited();

private:
    FieldNode currentFields() const;
    void rebuild();
    QWidget *createEditor(const QString &path, const FieldNode &node);
    void setValue(const QString &path, const QString &text);

    const MessageType *m_type = nullptr;
    QList<Assignment> m_values; // also of fields that are out of sight for now
    QStringList m_lastFields;
    QStringList m_shape; // the visible fields, and what each allows
};

} // namespace Binnacle
