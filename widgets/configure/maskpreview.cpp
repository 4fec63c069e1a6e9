#include "widgets/configure/maskpreview.h"

#include "widgets/panels/signalchart.h"
#include "widgets/panels/skyplot.h"

#include <QGridLayout>

namespace Binnacle {

MaskPreview::MaskPreview(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_views{new SkyPlot(configuration.monitor()), new SignalChart(configuration.monitor())}
    , m_effect(new ValueLabel)
{
    m_effect->setObjectName("effect");
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    int column = 0;
    for (SatelliteView *view : m_views) {
        view->setFixedHeight(14 * fontMetrics().height());
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->setColumnStretch(column, 2 + column);
        grid->addWidget(view, 0, column++);
        connect(view, &SatelliteView::maskDragged, this, [this](const QString &name, double mask) {
            m_configuration.edit(name, SettingValue(mask));
        });
    }
    grid->addWidget(m_effect, 1, 0, 1, 2);
    connect(&configuration, &Configuration::changed, this, &MaskPreview::refresh);
    connect(&configuration.monitor(), &Monitor::skyChanged, this, &MaskPreview::refresh);
    refresh();
}

void MaskPreview::refresh()
{
    Settings previewMasks = m_configuration.changes();
    // A mask that cannot be read is drawn at the value that its control shows, so that it can be
    // dragged.
    for (const QString &name : {SettingName::ElevationMask, SettingName::SignalMask}) {
        const SettingInfo *info = findSetting(m_configuration.family().settings, name);
        if (info != nullptr && !m_configuration.entry(name).reported
            && m_configuration.entry(name).whyUnavailable.isEmpty())
            previewMasks.set(name, m_configuration.shownValue(*info));
    }
    for (SatelliteView *view : m_views)
        view->setPreviewMasks(previewMasks);

    std::vector<LookAngle> used;
    std::vector<LookAngle> staying;
    QStringList going;
    for (const Satellite &satellite : m_configuration.monitor().state().satellites) {
        if (!satellite.isUsed || !satellite.hasDirection())
            continue;
        used.push_back({*satellite.azimuth, *satellite.elevation});
        if (isMaskedOut(satellite, m_configuration.changes(), m_configuration.family()))
            going << satellite.id.toString();
        else
            staying.push_back(used.back());
    }
    const auto pdopText = [](const Dop &dop) {
        return QString::number(dop.position.value_or(0), 'f', 1);
    };
    const Dop before = dopOf(used);
    const Dop after = dopOf(staying);
    const std::optional<double> limit = m_configuration.shown().number(SettingName::PdopMask);
    const QString loss =
        going.isEmpty()
            ? QString()
            : tr("%1 would be excluded, leaving %2. ").arg(going.join(u", ")).arg(staying.size());
    if (!before.vertical)
        m_effect->display(tr("Previewing the masks needs a 3D fix."), Tone::Muted);
    else if (!after.vertical)
        m_effect->display(loss + tr("That is too few for a 3D fix."), Tone::Warning);
    else if (limit && after.position > limit)
        m_effect->display(loss
                              + tr("PDOP %1 is over the PDOP mask, so there would be no fix.")
                                    .arg(pdopText(after)),
                          Tone::Warning);
    else if (going.isEmpty())
        m_effect->display(tr("Drag a dashed line to try another mask."), Tone::Muted);
    else
        m_effect->display(loss + tr("PDOP would be about %1.").arg(pdopText(after)));
    m_effect->setStale(m_configuration.monitor().isSkyStale());
}

} // namespace Binnacle
