#pragma once

#include <QDoubleSpinBox>

namespace Binnacle {

// Takes a decimal point or a decimal comma in every locale, and no thousands separator.
class NumberSpinBox final : public QDoubleSpinBox
{
    Q_OBJECT

public:
    explicit NumberSpinBox(QWidget *parent = nullptr);

    QValidator::State validate(QString &text, int &position) const override;
    double valueFromText(const QString &text) const override;
    QString textFromValue(double value) const override;
    void fixup(QString & /*text*/) const override {}

Q_SIGNALS:
    // After every keystroke, also one that leaves no acceptable value.
    void typed();

private:
    QString numberIn(const QString &text) const;
};

} // namespace Binnacle
