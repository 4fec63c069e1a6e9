#pragma once

#include <QCoreApplication>

#include <memory>

namespace Binnacle {

// An application that has fonts and needs no display, whatever the environment asks for. There
// must be no other application.
std::unique_ptr<QCoreApplication> makeOffscreenApplication();

} // namespace Binnacle
