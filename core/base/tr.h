#pragma once

#include <QCoreApplication>

namespace Binnacle {

// The translation context of code that is no QObject.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Binnacle)
};

} // namespace Binnacle
