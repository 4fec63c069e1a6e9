#include "widgets/configure/applybar.h"

#include "core/logs/jsonfile.h"
#include "core/session/timingeffects.h"
#include "widgets/common/bytespreview.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/configure/loadmeter.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QGridLayout>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>
#include <QToolButton>

namespace Binnacle {

QString framesAsC(const QList<QByteArray> &frames)
{
    constexpr qsizetype PerLine = 12;
    QString text;
    int number = 0;
    for (const QByteArray &frame : frames) {
        text += QStringLiteral("static const unsigned char command%1[%2] = {\n")
                    .arg(++number)
                    .arg(frame.size());
        for (qsizetype start = 0; start < frame.size(); start += PerLine)
            text += "    0x"
                    + toHex(view(frame.mid(start, PerLine))).replace(u' ', QStringLiteral(", 0x"))
                    + ",\n";
        text += "};\n";
    }
    return text;
}

ApplyBar::ApplyBar(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_preview(new BytesPreview(2))
    , m_copy(createCopyButton())
    , m_permanently(new QRadioButton(tr("&Permanently")))
    , m_applyAnyway(new QCheckBox(tr("Apply anyway")))
    , m_message(makeMessageLabel())
    , m_revert(new QPushButton(tr("Re&vert all")))
    , m_apply(new QPushButton(tr("&Apply")))
{
    auto *untilPowerOff = new QRadioButton(tr("&Until power-off"));
    auto *readAgain = new QPushButton(tr("&Read again"));
    auto *close = new QPushButton(tr("Close"));
    untilPowerOff->setChecked(true);
    m_permanently->setObjectName("permanently");
    m_applyAnyway->setObjectName("consent");
    m_message->setObjectName("result");
    m_apply->setObjectName("apply");
    close->setObjectName("close");
    m_preview->setFixedHeight(m_preview->minimumHeight());
    m_preview->setPlaceholderText(tr("The bytes to send appear here"));

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(untilPowerOff);
    buttons->addWidget(m_permanently);
    if (configuration.family().keepsEveryChange) {
        untilPowerOff->hide();
        m_permanently->hide();
        buttons->addWidget(makeCaption(tr("This receiver keeps every change after power-off.")));
    } else if (!configuration.family().capabilitiesFor) {
        untilPowerOff->hide();
        m_permanently->hide();
        buttons->addWidget(
            makeCaption(tr("No command to save is known, so changes last until power-off.")));
    }
    buttons->addStretch();
    buttons->addWidget(m_applyAnyway);
    for (QPushButton *button : {readAgain, m_revert, m_apply, close}) {
        // Enter in a field must not send anything.
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    readAgain->setVisible(configuration.isOnline());
    m_apply->setVisible(configuration.isOnline());
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->addWidget(m_preview, 0, 0);
    grid->addWidget(m_copy, 0, 1);
    grid->addWidget(m_message, 1, 0, 1, 2);
    grid->addLayout(buttons, 2, 0, 1, 2);

    connect(readAgain, &QPushButton::clicked, this, &ApplyBar::readAgainChosen);
    connect(close, &QPushButton::clicked, this, &ApplyBar::closeChosen);
    connect(m_revert, &QPushButton::clicked, &configuration, &Configuration::revertAll);
    connect(m_apply, &QPushButton::clicked, this, [this] {
        m_configuration.apply(persistence(),
                              m_applyAnyway->isChecked() ? Hazards::Accept : Hazards::Refuse);
    });
    connect(m_permanently, &QRadioButton::toggled, this, [this] {
        m_resultText.clear();
        requestPreview();
    });
    connect(m_applyAnyway, &QCheckBox::toggled, this, &ApplyBar::refresh);
    connect(&configuration, &Configuration::edited, this, &ApplyBar::requestPreview);
    connect(&configuration, &Configuration::changed, this, &ApplyBar::refresh);
    connect(&configuration, &Configuration::applied, this, &ApplyBar::showResults);
    refresh();
}

QToolButton *ApplyBar::createCopyButton()
{
    auto *button = new QToolButton;
    auto *menu = new QMenu(button);
    menu->addAction(tr("Copy as hex"), this, [this] {
        QStringList lines;
        for (const QByteArray &frame : std::as_const(m_shown))
            lines << toHex(view(frame));
        QApplication::clipboard()->setText(lines.join(u'\n'));
    });
    menu->addAction(tr("Copy as a C array"), this,
                    [this] { QApplication::clipboard()->setText(framesAsC(m_shown)); });
    menu->addAction(tr("Save as a file…"), this, [this] {
        askWhereToSave(this, tr("Save the commands"), QStringLiteral("commands.bin"),
                       tr("All files (*)"), [this](const QString &path) {
                           const std::optional<Error> error =
                               saveFile(path, m_shown.join(), Extension::Bytes);
                           m_resultText =
                               error ? asSentence(error->message) : tr("Saved to %1").arg(path);
                           m_resultTone = error ? Tone::Fault : Tone::Good;
                           m_changesAtResult = m_configuration.changes();
                           refresh();
                       });
    });
    button->setObjectName("copyBytes");
    button->setText(tr("Copy"));
    button->setToolTip(tr("Copy or save these bytes"));
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    button->setIcon(icon("copy"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    button->setEnabled(false);
    return button;
}

Persistence ApplyBar::persistence() const
{
    const bool isPermanent =
        m_permanently->isChecked() || m_configuration.family().keepsEveryChange;
    return isPermanent ? Persistence::Permanent : Persistence::UntilPowerOff;
}

void ApplyBar::showCommands(const QList<QByteArray> &frames)
{
    m_shown = frames;
    m_preview->setFrames(frames);
    m_copy->setEnabled(!frames.isEmpty());
    refresh();
}

void ApplyBar::showChanges()
{
    if (m_frames && !m_frames->isEmpty())
        showCommands(*m_frames);
}

void ApplyBar::requestPreview()
{
    // Until the answer is here, Apply would send what has not been shown.
    m_frames = QList<QByteArray>();
    m_configuration.preview(persistence(), this,
                            [this, number = ++m_previewNumber](const auto &frames) {
                                if (number != m_previewNumber)
                                    return;
                                m_frames = frames;
                                if (!frames || *frames != m_shown)
                                    m_applyAnyway->setChecked(false);
                                showCommands(frames ? *frames : QList<QByteArray>());
                            });
    refresh();
}

void ApplyBar::showResults(const SettingResults &results)
{
    const auto count = [&results](SettingResult::Kind kind) {
        return std::ranges::count(results, kind, &SettingResult::kind);
    };
    const auto failed = std::ranges::find_if_not(results, &SettingResult::isSuccess);
    const bool hasCaveat = std::ranges::any_of(
        results, [](const SettingResult &result) { return !result.detail.isEmpty(); });
    QStringList parts;
    for (const auto &[kind, text] :
         {std::pair(SettingResult::Kind::Confirmed, tr("%1 confirmed")),
          {SettingResult::Kind::Unconfirmed, tr("%1 sent but not confirmed")},
          {SettingResult::Kind::Refused, tr("%1 refused")},
          {SettingResult::Kind::Failed, tr("%1 failed")}}) {
        if (count(kind) > 0)
            parts << text.arg(count(kind));
    }
    m_resultText = asSentence(parts.join(u", "))
                   + (failed != results.end() ? u' ' + asSentence(failed->detail) : QString());
    m_resultTone = failed != results.end() ? Tone::Fault : (hasCaveat ? Tone::Warning : Tone::Good);
    m_changesAtResult = m_configuration.changes();
    refresh();
}

void ApplyBar::refresh()
{
    const Settings changes = m_configuration.changes();
    const QString hazard = m_frames ? hazardOf(m_configuration.family(), *m_frames) : QString();
    const QString whyDisabled =
        m_configuration.isOnline() ? m_configuration.monitor().whyCannotSend() : QString();
    const QString effect = effectOf(changes, m_configuration.family(), m_configuration.identity());
    const bool isBusy = m_configuration.isApplying();
    if (changes != m_changesAtResult || !m_configuration.mistake().isEmpty() || isBusy)
        m_resultText.clear();
    m_applyAnyway->setVisible(!hazard.isEmpty() && m_configuration.isOnline());
    m_revert->setEnabled(!isBusy && (!changes.isEmpty() || !m_configuration.mistake().isEmpty()));
    m_apply->setEnabled(!isBusy && m_frames && !m_frames->isEmpty() && *m_frames == m_shown
                        && whyDisabled.isEmpty()
                        && (hazard.isEmpty() || m_applyAnyway->isChecked()));

    const QString summary = changes.names().size() == 1
                                ? tr("1 change.")
                                : tr("%1 changes.").arg(changes.names().size());
    const QStringList unsaved =
        changes.isEmpty() ? m_configuration.unsaved().names() : QStringList();
    const QString offer =
        unsaved.isEmpty()
            ? QString()
            : (m_permanently->isChecked()
                   ? tr("Apply makes permanent: “%1”.")
                   : tr("Only until power-off: “%1”. To keep it, choose Permanently and apply."))
                  .arg(titlesOf(unsaved, m_configuration.family()));
    if (!m_resultText.isEmpty())
        m_message->display((m_resultText + u' ' + offer).trimmed(),
                           m_resultTone == Tone::Good && m_configuration.isOutdated()
                               ? Tone::Muted
                               : m_resultTone);
    else if (!m_frames && !isBusy)
        m_message->display(asSentence(m_frames.error()), Tone::Fault);
    else if (!isBusy && !m_frames->isEmpty() && *m_frames != m_shown)
        m_message->display(tr("To apply the changes, go back to a page of settings."), Tone::Muted);
    else if ((!hazard.isEmpty() || (!effect.isEmpty() && whyDisabled.isEmpty())) && !isBusy)
        m_message->display((hazard + u' ' + effect).trimmed(), Tone::Warning);
    else if (!m_configuration.activity().isEmpty())
        m_message->display(m_configuration.activity(), Tone::Muted);
    else if (!whyDisabled.isEmpty() || !m_configuration.readProblem().isEmpty())
        m_message->display(
            whyDisabled.isEmpty()
                ? tr("Some settings could not be read: %1.").arg(m_configuration.readProblem())
                : whyDisabled,
            Tone::Warning);
    else if (!changes.isEmpty() && lineLoadOf(m_configuration) > 1)
        m_message->display(tr("%1 The output would exceed the baud rate.").arg(summary),
                           Tone::Warning);
    else if (!changes.isEmpty())
        m_message->display(summary);
    else if (!offer.isEmpty())
        m_message->display(offer);
    else
        m_message->display(m_configuration.isOnline()
                               ? tr("No changes.")
                               : tr("Change a setting to see its command. Other settings in the "
                                    "same command have their factory values."),
                           Tone::Muted);
}

} // namespace Binnacle
