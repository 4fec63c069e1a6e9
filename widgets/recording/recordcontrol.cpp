#include "widgets/recording/recordcontrol.h"

#include "widgets/common/icons.h"
#include "widgets/common/valuelabel.h"
#include "widgets/recording/recorddialog.h"

#include <QInputDialog>
#include <QToolBar>

namespace Binnacle {

namespace {

using RecordingState = RecordingStatus::State;

QString sizeText(qint64 bytes)
{
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

} // namespace

RecordControl::RecordControl(Monitor &monitor, QWidget *window)
    : QObject(window)
    , m_monitor(monitor)
    , m_window(window)
    , m_record(new QAction(this))
    , m_note(new QAction(icon("note"), tr("Add a &note…"), this))
{
    m_record->setObjectName("record");
    m_record->setShortcut(tr("Ctrl+R"));
    m_note->setObjectName("note");
    m_note->setShortcut(tr("Ctrl+N"));
    m_note->setIconText(tr("Note"));
    m_note->setToolTip(tr("Put a note in the recording"));
    connect(m_record, &QAction::triggered, this, &RecordControl::toggle);
    connect(m_note, &QAction::triggered, this, &RecordControl::askForNote);
}

void RecordControl::addTo(QToolBar &toolBar)
{
    m_state = new ValueLabel;
    m_state->setObjectName("recordingState");
    m_state->setContentsMargins(4, 0, 4, 0);
    m_state->disableEliding();
    // So that the buttons behind it stay put as the size grows.
    m_state->setMinimumWidth(
        m_state->fontMetrics().horizontalAdvance(tr("● Recording, %1").arg(sizeText(888'800'000)))
        + 10);
    toolBar.addAction(m_record);
    m_stateInToolBar = toolBar.addWidget(m_state);
    toolBar.addAction(m_note);

    connect(&m_monitor.session(), &Session::updated, this, &RecordControl::refresh);
    connect(&m_monitor.session(), &Session::opened, this, &RecordControl::refresh);
    refresh();
}

void RecordControl::toggle()
{
    if (m_shown.state == RecordingState::On) {
        m_monitor.session().stopRecording();
        return;
    }
    auto *dialog = new RecordDialog(m_monitor, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // It may fail before an update has shown it running.
    connect(dialog, &QDialog::accepted, this, [this] { m_shown.state = RecordingState::On; });
    dialog->open();
}

void RecordControl::askForNote()
{
    auto *dialog = new QInputDialog(m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Add a note"));
    dialog->setLabelText(tr("&Note for this moment of the recording"));
    dialog->setOkButtonText(tr("Add"));
    dialog->resize(64 * dialog->fontMetrics().averageCharWidth(), 0);
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString &text) {
        if (text.trimmed().isEmpty())
            return;
        if (m_shown.state != RecordingState::On) {
            Q_EMIT announced(
                tr("The recording has ended, so this note was not added: %1").arg(text),
                Tone::Warning);
            return;
        }
        m_monitor.session().addNote(text.trimmed());
        Q_EMIT announced(tr("Noted: %1").arg(text.trimmed()), Tone::Good);
    });
    dialog->open();
}

void RecordControl::refresh()
{
    const Session &session = m_monitor.session();
    const RecordingStatus &status = session.recording();
    const bool isOn = status.state == RecordingState::On;
    const bool isLive = session.isLive();
    if (m_shown.state == RecordingState::On && !isOn)
        reportEnd(status);
    else if (isOn && !status.loss.isEmpty() && status.loss != m_shown.loss)
        Q_EMIT announced(tr("%1; the recording continues in %2.").arg(status.loss, status.path),
                         Tone::Warning);
    m_shown = status;

    if (const QString text = isOn ? tr("Stop recor&ding") : tr("Recor&d…");
        text != m_record->text()) {
        m_record->setText(text);
        m_record->setIconText(isOn ? tr("Stop") : tr("Record"));
        m_record->setIcon(icon(isOn ? "recordstop" : "record"));
    }
    m_record->setEnabled(isLive);
    if (isOn)
        m_record->setToolTip(plainToolTip(tr("Stop recording to %1").arg(status.path)));
    else
        m_record->setToolTip(isLive ? tr("Record all traffic, including the last few minutes")
                                    : tr("Connect to a receiver to record it."));
    m_note->setVisible(isOn);
    m_stateInToolBar->setVisible(status.state != RecordingState::Off);
    if (isOn)
        m_state->display(tr("● Recording, %1").arg(sizeText(status.bytes)));
    else
        m_state->display(tr("Not recording"), Tone::Fault);
}

void RecordControl::reportEnd(const RecordingStatus &status)
{
    if (status.state == RecordingState::Failed && !status.loss.isEmpty()) {
        Q_EMIT announced(asSentence(status.problem), Tone::Fault);
    } else if (status.state == RecordingState::Failed) {
        Q_EMIT announced(asSentence(status.problem) + u' '
                             + tr("What was written is intact, and monitoring continues."),
                         Tone::Fault);
    } else if (status.files == 0) {
        Q_EMIT announced(tr("The recording to %1 ended with its connection.").arg(m_shown.path),
                         Tone::Warning);
    } else if (status.files == 1) {
        Q_EMIT announced(tr("Recorded %1 to %2.").arg(sizeText(status.bytes), status.path),
                         Tone::Good);
    } else {
        Q_EMIT announced(
            tr("Recorded %1 to %2 files, the last of them %3.")
                .arg(sizeText(status.bytes), QString::number(status.files), status.path),
            Tone::Good);
    }
}

} // namespace Binnacle
