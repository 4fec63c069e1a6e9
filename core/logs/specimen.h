#pragma once

#include "core/wire/message.h"

#include <QList>
#include <QString>

namespace Binnacle {

// Values for the fields that decide which other fields a message has.
using Variant = QList<std::pair<QString, double>>;

// A message in which every list has an item, so that the item's fields can be described.
std::unique_ptr<AnyMessage> specimenOf(const MessageType &type, const Variant &variant = {});

} // namespace Binnacle
