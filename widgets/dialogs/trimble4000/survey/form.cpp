#include "widgets/dialogs/trimble4000/survey/form.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace Binnacle::Trimble4000 {

Form::Form(QWidget *parent)
    : QWidget(parent)
    , m_layout(new QFormLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->setVerticalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void Form::addRow(const char *name, const QString &label, QWidget *editor,
                  const std::function<void()> &load, const Store &store)
{
    editor->setObjectName(name);
    if (label.isEmpty()) {
        m_layout->addRow(editor);
    } else {
        editor->setAccessibleName(label);
        m_layout->addRow(label, editor);
    }
    m_rows.push_back({editor, load, store});
    if (load)
        load();
}

QLineEdit *Form::addNumber(const QString &label, std::optional<double> &value, const Field &field,
                           int decimals)
{
    return addNumberRow(
        label, field, decimals, true, [&value] { return value; },
        [&value](std::optional<double> number) { value = number; });
}

QLineEdit *Form::addNumberRow(const QString &label, const Field &field, int decimals,
                              bool mayBeEmpty, const std::function<std::optional<double>()> &get,
                              const std::function<void(std::optional<double>)> &set)
{
    auto *edit = new QLineEdit;
    const QString range = tr("%1 to %2")
                              .arg(numberToText(field.range.minimum, decimals),
                                   numberToText(field.range.maximum, decimals));
    const QString unit = QString::fromUtf8(field.unit);
    edit->setPlaceholderText(range);
    const auto load = [=] { edit->setText(get() ? numberToText(*get(), decimals) : QString()); };
    const auto store = [=]() -> std::optional<Error> {
        const Result<std::optional<double>> typed =
            TypedQuantity{unit, [&field](double value) { return field.range.contains(value); },
                          angleNamed(QLatin1String(field.name))}
                .read(edit->text());
        if (!typed)
            return typed.failure();
        const std::optional<double> number = *typed;
        const bool isLeftEmpty = mayBeEmpty && edit->text().trimmed().isEmpty();
        if (!isLeftEmpty && !(number && field.range.contains(*number)))
            return Error{tr("give a number from %1").arg(range)};
        const bool isCounted = decimals == 0 || field.scale != 1;
        if (number && isCounted && std::abs(std::remainder(*number, field.scale)) > 1e-6)
            return Error{tr("give a multiple of %1").arg(numberToText(field.scale, decimals))};
        set(number);
        return std::nullopt;
    };
    addRow(field.name, unit.isEmpty() ? label : tr("%1 (%2)").arg(label, unit), edit, load, store);
    connect(edit, &QLineEdit::textEdited, this, &Form::edited);
    return edit;
}

QComboBox *Form::addChoiceRow(const char *name, const QString &label, const Choices &choices,
                              const std::function<int()> &get, const std::function<void(int)> &set)
{
    auto *box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setChoices(*box, choices);
    addRow(
        name, label, box, [=] { box->setCurrentIndex(box->findData(get())); },
        [=]() -> std::optional<Error> {
            if (box->currentIndex() < 0)
                return Error{tr("choose one")};
            set(box->currentData().toInt());
            return std::nullopt;
        });
    connect(box, &QComboBox::activated, this, &Form::edited);
    return box;
}

QLineEdit *Form::addText(const char *name, const QString &label, QByteArray &value,
                         int mostCharacters)
{
    auto *edit = new QLineEdit;
    edit->setPlaceholderText(tr("up to %1 characters").arg(mostCharacters));
    addRow(
        name, label, edit, [edit, &value] { edit->setText(QString::fromLatin1(value)); },
        [edit, &value, mostCharacters]() -> std::optional<Error> {
            const Result<QByteArray> text = asciiOf(edit->text().trimmed());
            if (text && text->size() > mostCharacters)
                return Error{tr("the receiver keeps %1 characters at most").arg(mostCharacters)};
            if (text)
                value = *text;
            return text.failure();
        });
    connect(edit, &QLineEdit::textEdited, this, &Form::edited);
    return edit;
}

QCheckBox *Form::addFlag(const char *name, const QString &text, bool &value)
{
    auto *box = new QCheckBox(text);
    addRow(
        name, {}, box, [box, &value] { box->setChecked(value); },
        [box, &value] {
            value = box->isChecked();
            return std::nullopt;
        });
    connect(box, &QCheckBox::clicked, this, &Form::edited);
    return box;
}

void Form::setRowShown(QWidget *editor, bool isShown)
{
    m_layout->setRowVisible(editor, isShown);
}

void Form::load()
{
    for (const Row &row : m_rows) {
        if (row.load)
            row.load();
    }
}

std::optional<Error> Form::store()
{
    for (const Row &row : m_rows) {
        if (!row.store || !row.editor->isVisibleTo(this))
            continue;
        if (const std::optional<Error> error = row.store()) {
            row.editor->setFocus(Qt::TabFocusReason);
            return Error{tr("%1: %2").arg(row.editor->accessibleName(), error->message)};
        }
    }
    return std::nullopt;
}

void setChoices(QComboBox &box, const Form::Choices &choices)
{
    const QVariant chosen = box.currentData();
    box.clear();
    for (const auto &[value, title] : choices)
        box.addItem(title, value);
    if (chosen.isValid())
        box.setCurrentIndex(box.findData(chosen));
}

Result<QByteArray> asciiOf(const QString &text)
{
    for (const char32_t code : text.toUcs4()) {
        if (code < u' ' || code > u'~')
            return Error{Form::tr("the receiver cannot store “%1”; it accepts plain ASCII only")
                             .arg(QString::fromUcs4(&code, 1))};
    }
    return text.toLatin1();
}

} // namespace Binnacle::Trimble4000
