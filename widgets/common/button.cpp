#include "widgets/common/button.h"

namespace Binnacle {

namespace {

class PaddedButton final : public QPushButton
{
public:
    using QPushButton::QPushButton;

    QSize sizeHint() const override
    {
        const int roomy = fontMetrics().size(Qt::TextShowMnemonic, text()).width()
                          + 4 * fontMetrics().averageCharWidth();
        return QPushButton::sizeHint().expandedTo({roomy, 0});
    }
};

} // namespace

QPushButton *makeButton(const char *name, const QString &text)
{
    auto *button = new PaddedButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace Binnacle
