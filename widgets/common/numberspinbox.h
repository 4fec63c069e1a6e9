#pragma once

#include "core/base/angletext.h"

#include <QDoubleSpinBox>

namespace Binnacle {

// Takes a decimal point or a decimal comma in every locale, and a unit as TypedQuantity does.
class NumberSpinBox final : public QDoubleSpinBox
{
    Q_OBJECT

public:
    explicit NumberSpinBox(QWidget *parent = nullptr);

    // Also takes degrees, minutes and seconds, and a hemisphere's letter.
    void setAngle(std::optional<Angle> angle) { m_angle = angle; }

    QValidator::State validate(QString &text, int &position) const override;
    double valueFromText(const QString &text) const override;
    QString textFromValue(double value) const override;
    void fixup(QString & /*text*/) const override {}

Q_SIGNALS:
    // After every keystroke, also one that leaves no acceptable value.
    void typed();

private:
    Result<std::optional<double>> numberIn(QString text) const;
    void warnOfAmbiguity();

    std::optional<Angle> m_angle;
};

} // namespace Binnacle
