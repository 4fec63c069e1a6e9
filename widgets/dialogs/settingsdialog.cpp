#include "widgets/dialogs/settingsdialog.h"

#include "widgets/common/bytespreview.h"
#include "widgets/common/resulttext.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace Binnacle {

SettingsDialog::SettingsDialog(Monitor &monitor, QStringList names, QWidget *parent)
    : QDialog(parent)
    , m_monitor(monitor)
    , m_names(std::move(names))
    , m_layout(new QVBoxLayout(this))
    , m_preview(new BytesPreview(3))
    , m_permanent(new QCheckBox(tr("&Keep after power-off")))
    , m_message(makeMessageLabel())
{
    const Family &family = monitor.family();
    m_names.removeIf(
        [&family](const QString &name) { return findSetting(family.settings, name) == nullptr; });
    m_message->setObjectName("result");
    m_message->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_message->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Apply | QDialogButtonBox::Close);
    m_apply = buttons->button(QDialogButtonBox::Apply);
    m_apply->setObjectName("apply");
    m_apply->setDefault(true);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    m_layout->addWidget(m_permanent);
    if (family.keepsEveryChange) {
        m_permanent->hide();
        m_layout->addWidget(makeCaption(tr("This receiver keeps every change after power-off.")));
    }
    m_layout->addWidget(makeCaption(tr("Bytes to send")));
    m_layout->addWidget(m_preview);
    m_layout->addWidget(m_message);
    m_layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_apply, &QPushButton::clicked, this, &SettingsDialog::apply);
    connect(m_permanent, &QCheckBox::toggled, this, &SettingsDialog::refresh);
    // What it shows would be about another receiver.
    connect(&monitor.session(), &Session::opened, this, &QDialog::reject);
}

void SettingsDialog::start(QWidget *controls)
{
    m_layout->insertWidget(0, controls, 1);
    setMinimumWidth(62 * fontMetrics().averageCharWidth());
    setTabOrder(m_apply, controls);
    controls->setFocus();
    connect(&m_monitor, &Monitor::settingsChanged, this, [this] {
        if (!m_isEdited && !m_isApplying)
            load(m_monitor.state().settings);
        refresh();
    });
    load(m_monitor.state().settings);
    refresh();
    read();
    resize(minimumWidth(), m_layout->totalHeightForWidth(minimumWidth()));
}

void SettingsDialog::read()
{
    // The answers reach the controls through the monitor, like any other report.
    m_monitor.session().readSettings(m_names, this, [this](const SettingResults &results) {
        const auto failed =
            std::ranges::find(results, SettingResult::Kind::Failed, &SettingResult::kind);
        if (failed != results.end() && !m_isApplying && !m_showsResult)
            m_message->display(asSentence(failed->detail), Tone::Warning);
    });
}

void SettingsDialog::noteEdit()
{
    m_isEdited = true;
    m_showsResult = false;
    refresh();
}

Persistence SettingsDialog::persistence() const
{
    return m_permanent->isChecked() ? Persistence::Permanent : Persistence::UntilPowerOff;
}

void SettingsDialog::refresh()
{
    if (m_isApplying)
        return;
    const auto show = [this](const Result<QList<QByteArray>> &frames) {
        m_preview->setFrames(frames ? *frames : QList<QByteArray>());
        m_apply->setEnabled(frames && !frames->isEmpty());
        if (!m_showsResult)
            m_message->display(asSentence(frames.error()), Tone::Warning);
    };
    const int number = ++m_previewNumber;
    const Result<Settings> wanted = changes();
    if (!wanted) {
        show(Error{wanted.error()});
        return;
    }
    m_monitor.session().preview(*wanted, persistence(), this, [=, this](const auto &frames) {
        if (number == m_previewNumber)
            show(frames);
    });
}

void SettingsDialog::apply()
{
    const Result<Settings> wanted = changes();
    if (!wanted)
        return;
    ++m_previewNumber;
    m_isApplying = true;
    m_apply->setEnabled(false);
    m_message->display(tr("Sending, and reading back…"), Tone::Muted);
    m_monitor.session().writeSettings(
        *wanted, persistence(), this, [this](const SettingResults &results) {
            m_isApplying = false;
            m_showsResult = true;
            // After a failure the controls keep what was asked for, ready for another try.
            m_isEdited = !std::ranges::all_of(results, [](const SettingResult &result) {
                return result.kind == SettingResult::Kind::Confirmed;
            });
            displayResults(*m_message, results);
            refresh();
        });
}

} // namespace Binnacle
