#include "widgets/dialogs/trimble4000/datums/definitionforms.h"

#include "core/base/tr.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/common/valuelabel.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace Binnacle::Trimble4000 {

namespace {

struct Columns
{
    QFormLayout *left = new QFormLayout;
    QFormLayout *right = new QFormLayout;

    Columns(QWidget *page, const QString &note)
    {
        auto *label = makeMessageLabel();
        label->display(note);
        auto *grid = new QGridLayout(page);
        grid->setSpacing(18);
        left->setSpacing(8);
        right->setSpacing(8);
        grid->addLayout(left, 0, 0);
        grid->addLayout(right, 0, 1);
        grid->addWidget(label, 1, 0, 1, 2);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        grid->setRowStretch(2, 1);
    }
};

NumberSpinBox *addNumber(QFormLayout *form, const char *name, const QString &label, Range range,
                         int decimals, const QString &unit = {})
{
    auto *box = new NumberSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(range.minimum, range.maximum);
    box->setSuffix(unit);
    box->setAngle(angleNamed(QLatin1String(name)));
    box->setAccessibleName(label);
    form->addRow(label, box);
    return box;
}

// A box that is switched off counts as 0.
Result<QList<double>> valuesOf(const QList<NumberSpinBox *> &boxes)
{
    QList<double> values;
    for (const NumberSpinBox *box : boxes) {
        if (box->isEnabled() && !box->hasAcceptableInput())
            return Error{Tr::tr("%1: give a number from %2 to %3")
                             .arg(box->accessibleName())
                             .arg(box->minimum(), 0, 'g', 10)
                             .arg(box->maximum(), 0, 'g', 10)};
        values << (box->isEnabled() ? box->value() : 0);
    }
    return values;
}

void showValues(const QList<NumberSpinBox *> &boxes, const QList<double> &values)
{
    for (qsizetype i = 0; i < boxes.size(); ++i)
        boxes[i]->setValue(values[i]);
}

} // namespace

OwnDatumForm::OwnDatumForm()
    : m_method(new QComboBox)
{
    const Columns form(
        this,
        tr("Give the transformation from the datum to WGS 84, with position vector rotations, as "
           "in PROJ's +towgs84. Binnacle converts it to the receiver's sign convention."));
    m_method->setObjectName("method");
    m_method->addItems({tr("Three: shifts"), tr("Seven: also rotations and scale")});
    form.left->addRow(tr("&Parameters"), m_method);
    m_numbers = {addNumber(form.left, "axis", tr("Semi-major axis"), {6.3e6, 6.4e6}, 4, " m"),
                 addNumber(form.left, "flattening", tr("Inverse flattening"), {280, 320}, 9),
                 addNumber(form.left, "dx", tr("Shift X"), {-1e4, 1e4}, 4, " m"),
                 addNumber(form.left, "dy", tr("Shift Y"), {-1e4, 1e4}, 4, " m"),
                 addNumber(form.left, "dz", tr("Shift Z"), {-1e4, 1e4}, 4, " m"),
                 addNumber(form.right, "rx", tr("Rotation X"), {-100, 100}, 7, "″"),
                 addNumber(form.right, "ry", tr("Rotation Y"), {-100, 100}, 7, "″"),
                 addNumber(form.right, "rz", tr("Rotation Z"), {-100, 100}, 7, "″"),
                 addNumber(form.right, "ppm", tr("Scale"), {-1000, 1000}, 7, " ppm")};
    const auto fit = [this] {
        for (NumberSpinBox *box : m_numbers.mid(5))
            box->setEnabled(m_method->currentIndex() == 1);
    };
    connect(m_method, &QComboBox::currentIndexChanged, this, fit);
    fit();
    load({});
}

void OwnDatumForm::load(const DatumParameters &p)
{
    m_method->setCurrentIndex(p.rotation.length() != 0 || p.scale != 0 ? 1 : 0);
    showValues(m_numbers,
               {p.ellipsoid.semiMajorAxis, p.ellipsoid.inverseFlattening, p.shift.x, p.shift.y,
                p.shift.z, p.rotation.x, p.rotation.y, p.rotation.z, p.scale});
}

Result<DatumParameters> OwnDatumForm::parameters() const
{
    const Result<QList<double>> values = valuesOf(m_numbers);
    if (!values)
        return Error{values.error()};
    const QList<double> &v = *values;
    return DatumParameters{{v[0], v[1]}, {v[2], v[3], v[4]}, {v[5], v[6], v[7]}, v[8]};
}

OwnZoneForm::OwnZoneForm()
    : m_shortName(new QLineEdit)
    , m_name(new QLineEdit)
    , m_datum(new QComboBox)
    , m_projection(new QComboBox)
{
    const Columns form(this, tr("South and west are negative. With one parallel, a Lambert "
                                "projection has its origin on that parallel."));
    m_shortName->setMaxLength(7);
    m_name->setMaxLength(30);
    m_name->setObjectName("zoneName");
    m_projection->setObjectName("projection");
    m_projection->addItem(tr("Transverse Mercator"), int(LocalZone::Kind::TransverseMercator));
    m_projection->addItem(tr("Lambert, one parallel"), int(LocalZone::Kind::Lambert1));
    m_projection->addItem(tr("Lambert, two parallels"), int(LocalZone::Kind::Lambert2));
    form.left->addRow(tr("&Name"), m_name);
    form.left->addRow(tr("S&hort name"), m_shortName);
    form.left->addRow(tr("Datu&m"), m_datum);
    form.left->addRow(tr("&Projection"), m_projection);
    m_numbers = {addNumber(form.left, "latitude", tr("Origin latitude"), {-90, 90}, 9, "°"),
                 addNumber(form.left, "longitude", tr("Origin longitude"), {-180, 180}, 9, "°"),
                 addNumber(form.right, "northing", tr("False northing"), {-1e8, 1e8}, 4, " m"),
                 addNumber(form.right, "easting", tr("False easting"), {-1e8, 1e8}, 4, " m"),
                 addNumber(form.right, "factor", tr("Scale factor"), {0.9, 1.1}, 10),
                 addNumber(form.right, "parallel1", tr("First parallel"), {-90, 90}, 9, "°"),
                 addNumber(form.right, "parallel2", tr("Second parallel"), {-90, 90}, 9, "°")};
    m_numbers[4]->setValue(1);
    connect(m_projection, &QComboBox::currentIndexChanged, this, &OwnZoneForm::fitToProjection);
    fitToProjection();
}

LocalZone::Kind OwnZoneForm::projection() const
{
    return static_cast<LocalZone::Kind>(m_projection->currentData().toInt());
}

void OwnZoneForm::fitToProjection()
{
    const bool hasTwo = projection() == LocalZone::Kind::Lambert2;
    m_numbers[4]->setEnabled(!hasTwo);
    m_numbers[5]->setEnabled(hasTwo);
    m_numbers[6]->setEnabled(hasTwo);
}

void OwnZoneForm::load(const LocalCatalog &catalog)
{
    m_datum->clear();
    const DatumTable table = catalog.table();
    for (const auto &datum : table.datums())
        m_datum->addItem(datum->name, datum->index);
    const LocalReport *own = catalog.find(Local::Zone, catalog.summary().value().last.zone);
    if (own == nullptr)
        return;
    const LocalZone &z = own->definition.zone;
    m_shortName->setText(QString::fromLatin1(z.shortName));
    m_name->setText(QString::fromLatin1(z.name));
    m_datum->setCurrentIndex(m_datum->findData(z.datum));
    m_projection->setCurrentIndex(std::max(m_projection->findData(int(z.projection)), 0));
    showValues(m_numbers, {z.latitude, z.longitude, z.falseNorthing, z.falseEasting, z.scale,
                           z.parallels[0], z.parallels[1]});
}

Result<LocalZone> OwnZoneForm::zone() const
{
    const Result<QList<double>> values = valuesOf(m_numbers);
    if (!values)
        return Error{values.error()};
    const QList<double> &v = *values;
    return LocalZone{m_shortName->text().toUtf8(),
                     m_name->text().toUtf8(),
                     m_datum->currentData().toInt(),
                     projection(),
                     v[0],
                     v[1],
                     v[2],
                     v[3],
                     v[4],
                     {v[5], v[6]}};
}

} // namespace Binnacle::Trimble4000
