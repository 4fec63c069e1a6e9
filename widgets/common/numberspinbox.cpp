#include "widgets/common/numberspinbox.h"

#include "core/wire/numbertext.h"

#include <QLineEdit>

namespace Binnacle {

NumberSpinBox::NumberSpinBox(QWidget *parent)
    : QDoubleSpinBox(parent)
{
    connect(lineEdit(), &QLineEdit::textEdited, this, &NumberSpinBox::typed, Qt::QueuedConnection);
    connect(this, &QDoubleSpinBox::editingFinished, this, &NumberSpinBox::typed);
}

QString NumberSpinBox::numberIn(const QString &text) const
{
    return (text.endsWith(suffix()) ? text.chopped(suffix().size()) : text).trimmed();
}

// A value out of range can be typed, so that 100 does not quietly stop at 10.
QValidator::State NumberSpinBox::validate(QString &text, int & /*position*/) const
{
    if (!specialValueText().isEmpty() && text == specialValueText())
        return QValidator::Acceptable;
    const QString typed = numberIn(text);
    if (const std::optional<double> number = parseNumberOrAngle(typed, m_angle))
        return *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                            : QValidator::Intermediate;
    return m_angle || parseNumber(typed + u'0') ? QValidator::Intermediate : QValidator::Invalid;
}

QString NumberSpinBox::textFromValue(double value) const
{
    return numberToText(value, decimals()).replace(u'.', locale().decimalPoint());
}

double NumberSpinBox::valueFromText(const QString &text) const
{
    return parseNumberOrAngle(numberIn(text), m_angle).value_or(value());
}

} // namespace Binnacle
