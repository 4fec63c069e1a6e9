#include "widgets/common/numberspinbox.h"

#include "core/base/numbertext.h"
#include "core/base/quantity.h"

#include <QLineEdit>
#include <QToolTip>

#include <cmath>

namespace Binnacle {

NumberSpinBox::NumberSpinBox(QWidget *parent)
    : QDoubleSpinBox(parent)
{
    connect(lineEdit(), &QLineEdit::textEdited, this, &NumberSpinBox::typed, Qt::QueuedConnection);
    connect(this, &QDoubleSpinBox::editingFinished, this, &NumberSpinBox::typed);
    connect(lineEdit(), &QLineEdit::textEdited, this, &NumberSpinBox::warnOfAmbiguity);
}

Result<std::optional<double>> NumberSpinBox::numberIn(QString text) const
{
    if (text.endsWith(suffix()))
        text.chop(suffix().size());
    // Where the box itself writes a decimal comma, one is never anything else.
    if (locale().decimalPoint() == u"," && !text.contains(u'.') && decimals() > 0)
        text.replace(u',', u'.');
    const auto isAllowed = [this](double value) {
        return value >= minimum() && value <= maximum()
               && (decimals() > 0 || value == std::floor(value));
    };
    return TypedQuantity{suffix(), isAllowed, m_angle}.read(text);
}

void NumberSpinBox::warnOfAmbiguity()
{
    // Empty text takes the last one away.
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), numberIn(text()).error(), this);
}

// A value out of range can be typed, so that 100 does not quietly stop at 10.
QValidator::State NumberSpinBox::validate(QString &text, int & /*position*/) const
{
    if (!specialValueText().isEmpty() && text == specialValueText())
        return QValidator::Acceptable;
    if (const Result<std::optional<double>> number = numberIn(text); number && *number)
        return **number >= minimum() && **number <= maximum() ? QValidator::Acceptable
                                                              : QValidator::Intermediate;
    // After a digit, the user may be typing a unit.
    const QString typed = text.endsWith(suffix()) ? text.chopped(suffix().size()) : text;
    const bool hasDigit = std::ranges::any_of(typed, [](QChar c) { return c.isDigit(); });
    return m_angle || hasDigit || parseNumber(typed.trimmed() + u'0') ? QValidator::Intermediate
                                                                      : QValidator::Invalid;
}

QString NumberSpinBox::textFromValue(double value) const
{
    return numberToText(value, decimals()).replace(u'.', locale().decimalPoint());
}

double NumberSpinBox::valueFromText(const QString &text) const
{
    const Result<std::optional<double>> number = numberIn(text);
    return number ? number->value_or(value()) : value();
}

} // namespace Binnacle
