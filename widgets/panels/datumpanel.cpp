#include "widgets/panels/datumpanel.h"

#include "widgets/panels/datumchooser.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace Binnacle {

DatumPanel::DatumPanel(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_chooser(new DatumChooser(monitor))
    , m_message(makeMessageLabel())
    , m_apply(new QPushButton(tr("Apply")))
{
    m_message->setObjectName("datumMessage");
    m_apply->setObjectName("datumApply");
    m_chooser->addBesideSearch(m_apply);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 4, 6, 6);
    layout->setSpacing(3);
    layout->addWidget(m_chooser, 1);
    layout->addWidget(m_message);

    connect(m_chooser, &DatumChooser::chosenChanged, this, [this] {
        m_result.reset();
        refresh();
    });
    connect(m_apply, &QPushButton::clicked, this, &DatumPanel::apply);
    connect(&monitor, &Monitor::datumsChanged, this, &DatumPanel::showTable);
    connect(&monitor, &Monitor::settingsChanged, this, &DatumPanel::refresh);
    connect(&monitor, &Monitor::fixChanged, this, &DatumPanel::refresh);
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_isApplying = false;
        m_result.reset();
        refresh();
    });
    showTable();
}

void DatumPanel::showTable()
{
    const bool hasTable = !m_monitor.datums().datums().empty();
    m_chooser->setTable(m_monitor.datums());
    m_chooser->setVisible(hasTable);
    m_message->setAlignment(hasTable ? Qt::AlignLeft : Qt::AlignCenter);
    refresh();
}

void DatumPanel::refresh()
{
    const std::shared_ptr<const Datum> inUse = m_monitor.datumInUse();
    const bool hasTable = !m_monitor.datums().datums().empty();
    m_chooser->setInUse(inUse ? std::optional(inUse->index) : std::nullopt);
    const QString whyNot = m_monitor.whyCannotSet(SettingName::Datum);
    m_apply->setEnabled(whyNot.isEmpty() && m_chooser->chosen() && !m_isApplying);
    m_apply->setToolTip(whyNot);

    // The area is in the list; the read-back has to fit a line.
    QString name = inUse ? inUse->name.section(QStringLiteral(" – "), 0, 0) : QString();
    if (inUse && inUse->index >= 0 && hasTable)
        name.prepend(QStringLiteral("%1, ").arg(inUse->index));
    const bool isReadBack = inUse && m_result && !m_monitor.isSilent()
                            && m_result->value == SettingValue(static_cast<double>(inUse->index));
    m_message->setStale(inUse && m_monitor.isSilent());
    if (m_isApplying)
        m_message->display(tr("Sending, and reading back…"), Tone::Muted);
    else if (m_result && m_result->kind != SettingResult::Kind::Confirmed)
        m_message->display(asSentence(m_result->detail),
                           m_result->isSuccess() ? Tone::Warning : Tone::Fault);
    else if (isReadBack)
        m_message->display(tr("Read back: %1").arg(name), Tone::Good);
    else if (inUse)
        m_message->display(tr("In use: %1").arg(name));
    else if (m_monitor.status().family != nullptr && !hasTable)
        m_message->display(
            tr("%1 has no command to choose a datum, and its positions are taken to be in WGS 84. "
               "“Show in…” in the position panel converts them on this computer.")
                .arg(m_monitor.family().title),
            Tone::Muted);
    else
        m_message->display(whyNot.isEmpty() ? tr("The receiver has not reported its datum.")
                                            : whyNot,
                           Tone::Muted);
}

void DatumPanel::apply()
{
    m_isApplying = true;
    refresh();
    const Settings change{
        {SettingName::Datum, static_cast<double>(m_chooser->chosen().value_or(0))}};
    m_monitor.writeSettings(change, Persistence::UntilPowerOff, this,
                            [this](const SettingResults &results) {
                                m_isApplying = false;
                                m_result = results.front();
                                refresh();
                            });
}

} // namespace Binnacle
