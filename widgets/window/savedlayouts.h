#pragma once

#include "core/base/result.h"

#include <QList>

#include <optional>

namespace Binnacle {

// An arrangement of the docks that the user has named. They are kept in the preferences.
struct SavedLayout
{
    static constexpr qsizetype LongestName = 40;
    static constexpr qsizetype Most = 30;

    QString name{};
    QByteArray docks{}; // of QMainWindow::saveState()
    bool hasTrails = false;
};

// In the order of their names.
QList<SavedLayout> savedLayouts();
// Case and spacing do not tell names apart.
std::optional<SavedLayout> savedLayout(const QString &name);
// Replaces one of the same name.
std::optional<Error> saveLayout(const SavedLayout &layout);
std::optional<Error> deleteLayout(const QString &name);

} // namespace Binnacle
