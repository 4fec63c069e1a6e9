#include "widgets/dialogs/portdialog.h"

#include <QComboBox>
#include <QFormLayout>

namespace Binnacle {

PortDialog::PortDialog(Monitor &monitor, QWidget *parent)
    : SettingsDialog(monitor, {SettingName::Baud, SettingName::Framing, SettingName::Output},
                     parent)
{
    setWindowTitle(tr("Receiver's port"));
    auto *controls = new QWidget;
    auto *form = new QFormLayout(controls);
    form->setContentsMargins({});
    ValueLabel *explanation = makeMessageLabel();
    explanation->display(tr("Binnacle follows the change. If the receiver does not answer at the "
                            "new settings, it goes back to the old ones."),
                         Tone::Muted);
    form->addRow(explanation);

    for (const auto &[name, label] : {std::pair(SettingName::Baud, tr("&Speed (baud)")),
                                      {SettingName::Framing, tr("&Framing")},
                                      {SettingName::Output, tr("&Output")}}) {
        const SettingInfo *info = findSetting(monitor.family().settings, name);
        if (info == nullptr)
            continue;
        auto *box = new QComboBox;
        box->setObjectName(name);
        box->setPlaceholderText(tr("not known"));
        for (const SettingValue &choice : info->choices)
            box->addItem(choice == SettingValue(QStringLiteral("nmea")) ? QStringLiteral("NMEA")
                                                                        : settingToText(choice));
        form->addRow(label, box);
        connect(box, &QComboBox::currentIndexChanged, this, &PortDialog::noteEdit);
        m_choices.push_back({info, box});
    }
    if (!m_choices.empty())
        controls->setFocusProxy(m_choices.front().box);
    start(controls);
}

Settings PortDialog::current() const
{
    Settings settings = monitor().state().settings;
    if (const std::optional<LineSettings> line = monitor().status().line) {
        settings.set(SettingName::Baud, static_cast<double>(line->baud));
        if (!settings.contains(SettingName::Framing))
            settings.set(SettingName::Framing, line->framing());
    }
    return settings;
}

void PortDialog::load(const Settings & /*reported*/)
{
    const Settings settings = current();
    for (const auto &[info, box] : m_choices) {
        const SettingValue *value = settings.find(info->name);
        const auto found =
            value != nullptr ? std::ranges::find(info->choices, *value) : info->choices.end();
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(
            found == info->choices.end() ? -1 : static_cast<int>(found - info->choices.begin()));
    }
}

Result<Settings> PortDialog::changes() const
{
    const Settings settings = current();
    Settings wanted;
    for (const auto &[info, box] : m_choices) {
        if (box->currentIndex() < 0)
            continue;
        const SettingValue &chosen =
            info->choices.at(static_cast<std::size_t>(box->currentIndex()));
        if (const SettingValue *value = settings.find(info->name);
            value == nullptr || *value != chosen)
            wanted.set(info->name, chosen);
    }
    return wanted;
}

} // namespace Binnacle
