#pragma once

#include <QDialog>

namespace Binnacle {

// Keeps `window` within its screen. If what `holder` lays out cannot shrink so far, it scrolls.
void fitToScreen(QWidget &window, QWidget &holder);

// A dialog that fits a small or scaled screen.
class FittingDialog : public QDialog
{
    Q_OBJECT

public:
    using QDialog::QDialog;

    void setVisible(bool visible) override;

protected:
    bool event(QEvent *event) override;
};

} // namespace Binnacle
