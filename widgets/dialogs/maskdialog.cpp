#include "widgets/dialogs/maskdialog.h"

#include "core/wire/numbertext.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/panels/skyplot.h"

#include <QFormLayout>
#include <QSlider>

namespace Binnacle {

MaskDialog::MaskDialog(Monitor &monitor, QWidget *parent)
    : SettingsDialog(monitor, {SettingName::ElevationMask}, parent)
    , m_sky(new SkyPlot(monitor))
    , m_slider(new QSlider(Qt::Horizontal))
    , m_mask(new NumberSpinBox)
    , m_reported(new ValueLabel)
    , m_effect(new ValueLabel)
{
    setWindowTitle(tr("Elevation mask"));
    const SettingInfo *info = findSetting(monitor.family().settings, SettingName::ElevationMask);
    const Range range =
        info != nullptr && !info->ranges.empty() ? info->ranges.front() : Range{0, 90};
    m_mask->setObjectName("mask");
    m_mask->setSuffix(QStringLiteral("°"));
    m_mask->setDecimals(info != nullptr && info->kind == SettingInfo::Kind::Integer ? 0 : 1);
    m_mask->setRange(range.minimum, range.maximum);
    m_slider->setAccessibleName(windowTitle());
    m_slider->setRange(qRound(std::max(range.minimum, 0.)), qRound(range.maximum));
    m_slider->setPageStep(5);
    m_reported->setObjectName("reported");
    m_effect->setObjectName("effect");

    auto *row = new QHBoxLayout;
    row->addWidget(m_mask);
    row->addWidget(m_slider, 1);
    auto *form = new QFormLayout;
    auto *label = new QLabel(tr("&Ignore below"));
    label->setBuddy(m_mask);
    form->addRow(label, row);
    form->addRow(tr("Receiver reports"), m_reported);
    form->addRow(tr("Effect now"), m_effect);
    auto *controls = new QWidget;
    auto *layout = new QVBoxLayout(controls);
    layout->setContentsMargins({});
    layout->addWidget(m_sky, 1);
    layout->addLayout(form);
    controls->setFocusProxy(m_mask);

    const auto onEdit = [this] {
        showEffect();
        noteEdit();
    };
    connect(m_slider, &QSlider::valueChanged, m_mask, &QDoubleSpinBox::setValue);
    connect(m_mask, &QDoubleSpinBox::valueChanged, this, onEdit);
    connect(m_mask, &NumberSpinBox::typed, this, onEdit);
    connect(&monitor, &Monitor::skyChanged, this, &MaskDialog::showEffect);
    connect(&monitor, &Monitor::settingsChanged, this, &MaskDialog::showEffect);
    start(controls);
    m_mask->selectAll();
}

void MaskDialog::load(const Settings &reported)
{
    const std::optional<double> mask = reported.number(SettingName::ElevationMask);
    if (mask && *mask != m_mask->value()) {
        const QSignalBlocker quiet(m_mask);
        m_mask->setValue(*mask);
    }
    showEffect();
}

Result<Settings> MaskDialog::changes() const
{
    if (!m_mask->hasAcceptableInput())
        return Error{
            tr("give a mask from %1° to %2°").arg(m_mask->minimum()).arg(m_mask->maximum())};
    return Settings{{SettingName::ElevationMask, m_mask->value()}};
}

void MaskDialog::showEffect()
{
    const double mask = m_mask->value();
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound(mask));
    m_sky->setTrialMask(mask);
    const std::optional<double> reported =
        monitor().state().settings.number(SettingName::ElevationMask);
    m_reported->display(reported ? numberToText(*reported, 1) + u'°' : QString());

    std::vector<LookAngle> staying;
    int used = 0;
    for (const Satellite &satellite : monitor().state().satellites) {
        if (!satellite.isUsed || !satellite.hasDirection())
            continue;
        ++used;
        if (*satellite.elevation >= mask)
            staying.push_back({*satellite.azimuth, *satellite.elevation});
    }
    const Dop dop = dopOf(staying);
    const QString count = tr("%1 of %2 used satellites stay").arg(staying.size()).arg(used);
    if (used == 0)
        m_effect->display({});
    else if (dop.vertical)
        m_effect->display(tr("%1; PDOP %2").arg(count).arg(dop.position.value_or(0), 0, 'f', 1));
    else
        m_effect->display(tr("%1; too few for a 3D fix").arg(count), Tone::Warning);
}

} // namespace Binnacle
