#pragma once

#include "core/base/result.h"
#include "core/wire/field.h"
#include "widgets/common/button.h"

#include <QComboBox>

class QCheckBox;
class QFormLayout;
class QLineEdit;

namespace Binnacle::Trimble4000 {

// Editors for the members of a message, which has to outlive the form. A number is typed as text,
// since a spin box would quietly put its old value in place of a wrong one.
class Form final : public QWidget
{
    Q_OBJECT

public:
    using Choices = QList<std::pair<int, QString>>;
    using Store = std::function<std::optional<Error>()>;

    explicit Form(QWidget *parent = nullptr);

    // `field` gives the name, unit and range.
    template <class T>
    QLineEdit *addNumber(const QString &label, T &value, const Field &field, int decimals = 0)
    {
        return addNumberRow(
            label, field, decimals, false, [&value] { return static_cast<double>(value); },
            [&value](std::optional<double> number) { value = static_cast<T>(*number); });
    }
    // It may be left empty.
    QLineEdit *addNumber(const QString &label, std::optional<double> &value, const Field &field,
                         int decimals);
    template <class T>
    QComboBox *addChoice(const char *name, const QString &label, T &value, const Choices &choices)
    {
        return addChoiceRow(
            name, label, choices, [&value] { return static_cast<int>(value); },
            [&value](int chosen) { value = static_cast<T>(chosen); });
    }
    QLineEdit *addText(const char *name, const QString &label, QByteArray &value,
                       int mostCharacters);
    QCheckBox *addFlag(const char *name, const QString &text, bool &value);
    void addRow(const char *name, const QString &label, QWidget *editor,
                const std::function<void()> &load = {}, const Store &store = {});
    // Rows that are hidden are not stored.
    void setRowShown(QWidget *editor, bool isShown);

    void load();
    // The error names the first editor that is wrong, which gets the focus.
    std::optional<Error> store();

Q_SIGNALS:
    void edited(); // by the user

private:
    struct Row
    {
        QWidget *editor;
        std::function<void()> load;
        Store store;
    };

    QLineEdit *addNumberRow(const QString &label, const Field &field, int decimals, bool mayBeEmpty,
                            const std::function<std::optional<double>()> &get,
                            const std::function<void(std::optional<double>)> &set);
    QComboBox *addChoiceRow(const char *name, const QString &label, const Choices &choices,
                            const std::function<int()> &get, const std::function<void(int)> &set);

    QFormLayout *m_layout;
    std::vector<Row> m_rows;
};

// Keeps the choice, if it is still among them.
void setChoices(QComboBox &box, const Form::Choices &choices);
// The receiver takes printable ASCII only.
Result<QByteArray> asciiOf(const QString &text);

} // namespace Binnacle::Trimble4000
