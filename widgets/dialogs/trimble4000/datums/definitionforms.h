#pragma once

#include "core/protocols/trimble4000/localcatalog.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace Binnacle {
class NumberSpinBox;
}

namespace Binnacle::Trimble4000 {

// The user's own datum, with the signs that datums are published with.
class OwnDatumForm final : public QWidget
{
    Q_OBJECT

public:
    OwnDatumForm();
    void load(const DatumParameters &parameters);
    Result<DatumParameters> parameters() const;

private:
    QComboBox *m_method;
    QList<NumberSpinBox *> m_numbers; // in the order of DatumParameters::toText()
};

class OwnZoneForm final : public QWidget
{
    Q_OBJECT

public:
    OwnZoneForm();
    void load(const LocalCatalog &catalog);
    Result<LocalZone> zone() const;

private:
    LocalZone::Kind projection() const;
    void fitToProjection();

    QLineEdit *m_shortName;
    QLineEdit *m_name;
    QComboBox *m_datum;
    QComboBox *m_projection;
    QList<NumberSpinBox *> m_numbers; // in the order of LocalZone
};

} // namespace Binnacle::Trimble4000
