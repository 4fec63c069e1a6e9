#include "widgets/recording/recorddialog.h"

#include "core/logs/recording/backlog.h"
#include "core/session/preferences.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/layouts.h"
#include "widgets/common/valuelabel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace Binnacle {

namespace {

using Rotation = RecordingOptions::Rotation;

const QString RecordingFolderKey = QStringLiteral("recording/folder");
const QString RecordingRotationKey = QStringLiteral("recording/rotation");
const QString RecordingSizeKey = QStringLiteral("recording/megabytes");

} // namespace

RecordDialog::RecordDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_path(new QLineEdit)
    , m_rotation(new QComboBox)
    , m_size(new QSpinBox)
    , m_replace(new QCheckBox(tr("Re&place the existing file")))
    , m_message(makeMessageLabel())
{
    setWindowTitle(tr("Record"));
    m_path->setObjectName("path");
    m_rotation->setObjectName("rotation");
    m_replace->setObjectName("replace");
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignTop);
    m_message->setMinimumHeight(2 * fontMetrics().lineSpacing());
    // In the order of Rotation.
    m_rotation->addItems({tr("Never"), tr("Each hour"), tr("Each day (UTC)"), tr("By size")});
    m_size->setRange(1, 1'000'000);
    m_size->setSuffix(tr(" MB"));
    m_size->setAccessibleName(tr("Maximum file size"));
    auto *browseButton = new QPushButton(tr("&Browse…"));
    browseButton->setAutoDefault(false);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_start = buttons->addButton(tr("&Record"), QDialogButtonBox::AcceptRole);
    m_start->setObjectName("start");

    auto *form = new QFormLayout(this);
    form->addRow(labelFor(m_path, tr("&File")), sideBySide(m_path, browseButton));
    form->addRow(QString(), m_replace);
    form->addRow(labelFor(m_rotation, tr("&New file")), sideBySide(m_rotation, m_size));
    form->addRow(m_message);
    form->addRow(buttons);
    m_start->setDefault(true);
    setMinimumWidth(84 * fontMetrics().averageCharWidth());

    restoreChoices();
    check();
    connect(m_path, &QLineEdit::textChanged, this, [this] {
        m_replace->setChecked(false);
        check();
    });
    connect(m_rotation, &QComboBox::currentIndexChanged, this, [this] {
        if (m_path->text() == m_suggestion)
            suggestPathIn(QFileInfo(m_suggestion).dir());
        check();
    });
    connect(m_replace, &QCheckBox::toggled, this, &RecordDialog::check);
    connect(browseButton, &QPushButton::clicked, this, &RecordDialog::browse);
    connect(buttons, &QDialogButtonBox::accepted, this, &RecordDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void RecordDialog::restoreChoices()
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    m_rotation->setCurrentIndex(
        std::clamp(preferences->value(RecordingRotationKey).toInt(), 0, m_rotation->count() - 1));
    m_size->setValue(preferences->value(RecordingSizeKey, 100).toInt());
    const QDir last(preferences->value(RecordingFolderKey, QDir::homePath()).toString());
    suggestPathIn(last.exists() ? last : QDir::home());
}

void RecordDialog::suggestPathIn(const QDir &folder)
{
    // Rotated files get their times anyway.
    const QString time =
        options().rotation == Rotation::None
            ? QDateTime::currentDateTimeUtc().toString(QStringLiteral("-yyyyMMdd-HHmmss"))
            : QString();
    m_suggestion = folder.filePath("binnacle" + time + ".pcapng");
    m_path->setText(m_suggestion);
}

void RecordDialog::storeChoices() const
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->setValue(RecordingFolderKey, QFileInfo(options().path).absolutePath());
    preferences->setValue(RecordingRotationKey, m_rotation->currentIndex());
    preferences->setValue(RecordingSizeKey, m_size->value());
}

RecordingOptions RecordDialog::options() const
{
    QString path = m_path->text().trimmed();
    if (path.startsWith(u"~/"))
        path.replace(0, 1, QDir::homePath());
    return {path, static_cast<Rotation>(m_rotation->currentIndex()),
            qint64{m_size->value()} * 1'000'000, m_replace->isChecked()};
}

void RecordDialog::browse()
{
    askWhereToSave(this, tr("Record to"), options().path, tr("Recordings (*.pcapng)"),
                   [this](const QString &path) {
                       m_path->setText(path);
                       // The file dialog has asked.
                       m_replace->setChecked(QFileInfo(path).isFile());
                   });
}

void RecordDialog::check()
{
    const RecordingOptions chosen = options();
    const QFileInfo file(chosen.path);
    const bool isInTheWay = chosen.rotation == Rotation::None && file.exists();
    m_size->setEnabled(chosen.rotation == Rotation::BySize);
    m_replace->setEnabled(isInTheWay);

    QString objection;
    if (chosen.path.isEmpty() || file.isDir())
        objection = tr("Name a file to record to.");
    else if (!file.absoluteDir().exists())
        objection = tr("There is no folder %1.").arg(file.absolutePath());
    else if (isInTheWay && !chosen.overwrites)
        objection = tr("This file exists. Name another, or choose to replace it.");
    m_start->setEnabled(objection.isEmpty());

    QString explanation =
        tr("The recording begins with what is still in memory, up to the last %1 minutes.")
            .arg(std::chrono::duration_cast<std::chrono::minutes>(Backlog::LongestAge).count());
    if (chosen.rotation != Rotation::None)
        explanation += u' ' + tr("Each file gets its date and time added to this name.");
    if (objection.isEmpty())
        m_message->display(explanation, Tone::Muted);
    else
        m_message->display(objection, Tone::Warning);
}

void RecordDialog::start()
{
    m_start->setEnabled(false);
    m_monitor.session().startRecording(options(), this, [this](const RecordingStatus &status) {
        m_start->setEnabled(true);
        if (status.state == RecordingStatus::State::Failed) {
            m_message->display(asSentence(status.problem), Tone::Fault);
            return;
        }
        storeChoices();
        accept();
    });
}

} // namespace Binnacle
