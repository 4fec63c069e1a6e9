#pragma once

#include "core/wire/fieldtree.h"
#include "core/wire/message.h"

#include <QList>
#include <QString>

#include <functional>

namespace Binnacle {

// Values for the fields that decide which other fields a message has.
using Variant = QList<std::pair<QString, double>>;

// A message in which every list has an item, so that the item's fields can be described.
std::unique_ptr<AnyMessage> specimenOf(const MessageType &type, const Variant &variant = {});

// Offers each field of the default message. Where `isNew` says so, it goes on to the variants that
// the field's values choose. `condition` names the choice that led to the field.
using FieldExplorer = std::function<bool(const FieldLeaf &leaf, const QString &condition)>;
void exploreFields(const MessageType &type, const FieldExplorer &isNew);

// "satellites.0.prn" as "satellites.N.prn".
QString pathOfAnyItem(QString path);

} // namespace Binnacle
