#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace Binnacle {

using PathCallback = std::function<void(const QString &)>;

// Both return at once, and call back unless the user cancels.
void askWhereToSave(QWidget *parent, const QString &title, const QString &suggestion,
                    const QString &filter, PathCallback chosen);
void askWhatToOpen(QWidget *parent, const QString &title, const QString &filter,
                   PathCallback chosen);

} // namespace Binnacle
