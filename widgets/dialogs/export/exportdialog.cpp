#include "widgets/dialogs/export/exportdialog.h"

#include "core/logs/cursor/logclock.h"
#include "core/source/logfiles.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/valuelabel.h"
#include "widgets/dialogs/export/exportform.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

constexpr int ProgressSteps = 1000;

QString countText(ExportFormat::Content content, qint64 count)
{
    const bool isOne = count == 1;
    switch (content) {
    case ExportFormat::Content::Fixes:
        return isOne ? ExportDialog::tr("1 fix") : ExportDialog::tr("%1 fixes").arg(count);
    case ExportFormat::Content::Epochs:
        return isOne ? ExportDialog::tr("1 epoch") : ExportDialog::tr("%1 epochs").arg(count);
    case ExportFormat::Content::Measurements:
        return isOne ? ExportDialog::tr("1 record") : ExportDialog::tr("%1 records").arg(count);
    default:
        return isOne ? ExportDialog::tr("1 packet") : ExportDialog::tr("%1 packets").arg(count);
    }
}

QString suggestedPath(const Source &source, const ExportOptions &options,
                      const std::optional<TimeSelection> &selection)
{
    const ExportFormat &format = *options.format;
    const QFileInfo log(QDir::cleanPath(QFileInfo(source.location).absoluteFilePath()));
    QString stem = source.kind == Source::Kind::File
                       ? log.dir().filePath(log.completeBaseName())
                       : QDateTime::currentDateTimeUtc().toString(u"yyyy-MM-dd-HHmmss");
    if (selection && selection->times.from)
        stem += u'-' + clockText(*selection->times.from).remove(u':');
    else if (selection)
        stem += QStringLiteral("-selection");
    const QString plain = stem + u'.' + format.extension;
    // Several formats share an extension, and a log may have it too.
    if (exportFormatOfFile(plain) != &format || checkExportTarget(source, plain))
        stem += u'-' + format.name;
    return stem + u'.' + format.extension;
}

} // namespace

QString whyCannotExport(const Session &session)
{
    if (!session.source() || session.status().counts.bytes == 0)
        return ExportDialog::tr("Nothing has been received yet.");
    return {};
}

ExportDialog::ExportDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_source(new ValueLabel)
    , m_form(new ExportForm)
    , m_state(makeMessageLabel())
    , m_progress(new QProgressBar)
    , m_start(new QPushButton(tr("&Export…")))
    , m_cancel(new QPushButton(tr("C&ancel")))
{
    setWindowTitle(tr("Export"));
    m_source->setObjectName("source");
    m_source->setFont(scaledFont(font(), 1.15, QFont::DemiBold));
    m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_state->setObjectName("state");
    m_state->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_progress->setRange(0, ProgressSteps);
    m_start->setObjectName("start");
    m_cancel->setObjectName("cancel");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_start, QDialogButtonBox::AcceptRole);
    buttons->addButton(m_cancel, QDialogButtonBox::ActionRole);

    auto *footer = new QHBoxLayout;
    footer->addWidget(m_progress, 1);
    footer->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_source);
    layout->addWidget(m_form);
    layout->addWidget(m_state, 1);
    layout->addLayout(footer);
    m_state->setMinimumHeight(3 * fontMetrics().height());
    m_start->setDefault(true);

    m_progressTimer.setInterval(std::chrono::milliseconds(100));
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_progress->setValue(qRound(m_job->progress() * ProgressSteps)); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_start, &QPushButton::clicked, this, &ExportDialog::chooseFile);
    connect(m_cancel, &QPushButton::clicked, this, [this] { m_job->cancel(); });
    connect(m_form, &ExportForm::edited, this, [this] {
        if (!m_job)
            m_state->display({});
        updateControls();
    });
    connect(&monitor, &Monitor::familyChanged, this,
            [this] { m_form->setFamily(m_monitor.family()); });
    connect(&monitor, &Monitor::changed, this, &ExportDialog::updateControls);
    connect(&monitor.session(), &Session::opened, this, &ExportDialog::takeSource);
    connect(&monitor, &Monitor::selectedTimeChanged, this, &ExportDialog::takeSelection);
    m_form->setFamily(monitor.family());
    takeSource();
    takeSelection();
}

void ExportDialog::takeSource()
{
    const std::optional<Source> &source = m_monitor.session().source();
    m_form->reset(source ? source->date : QDate());
    updateControls();
}

void ExportDialog::takeSelection()
{
    m_form->setSelection(m_monitor.selectedTime());
    updateControls();
}

std::optional<TimeSelection> ExportDialog::selection() const
{
    return m_form->followsSelection() ? m_monitor.selectedTime() : std::nullopt;
}

void ExportDialog::saveSelection()
{
    if (m_job || !m_monitor.selectedTime())
        return;
    takeSelection();
    m_form->showFormat(Extension::Recording);
    chooseFile();
}

void ExportDialog::setTimeSpan(UtcTime first, UtcTime last)
{
    // A time that was never set.
    const auto known = [](UtcTime time) {
        return time == UtcTime() ? std::nullopt : std::optional(time);
    };
    m_form->presetRange(known(first), known(last));
}

void ExportDialog::updateControls()
{
    if (const std::optional<Source> &source = m_monitor.session().source()) {
        const bool isFile = source->kind == Source::Kind::File;
        const QString name = isFile ? shortNameOfLog(*source) : source->toString();
        const QString whole = isFile ? name : tr("All received so far from %1").arg(name);
        m_source->display(selection() ? tr("Selection in %1").arg(name) : whole);
    }
    const QString whyNot = whyCannotExport(m_monitor.session());
    const bool isRunning = m_job != nullptr;
    m_form->setEnabled(!isRunning);
    m_start->setEnabled(!isRunning && whyNot.isEmpty());
    m_start->setToolTip(whyNot);
    m_cancel->setVisible(isRunning);
    m_progress->setVisible(isRunning);
}

void ExportDialog::chooseFile()
{
    const Result<ExportOptions> options = m_form->options();
    if (!options) {
        m_state->display(asSentence(options.error()), Tone::Fault);
        return;
    }
    askWhereToSave(this, tr("Export"),
                   suggestedPath(*m_monitor.session().source(), *options, selection()),
                   tr("%1 files (*.%2);;All files (*)")
                       .arg(options->format->extension.toUpper(), options->format->extension),
                   [this](const QString &path) { exportTo(path); });
}

void ExportDialog::exportTo(const QString &path)
{
    Session &session = m_monitor.session();
    const Result<ExportOptions> options = m_form->options();
    const QString mistake = options ? whyCannotExport(session) : options.error();
    m_state->display(asSentence(mistake), Tone::Fault);
    if (!mistake.isEmpty())
        return;

    Source source = *session.source();
    const QDate dateOfAxis = std::exchange(source.date, m_form->date());
    const std::optional<TimeSelection> selected = selection();
    session.logSoFar(this, [=, this](const Result<QString> &log) {
        if (!log) {
            m_state->display(asSentence(log.error()), Tone::Fault);
            return;
        }
        auto job = std::make_unique<ExportJob>(source, *log, *options, path);
        if (selected)
            job->select({selected->from, selected->to, dateOfAxis, selected->times.from});
        start(std::move(job), *options, path, selected.has_value());
    });
}

void ExportDialog::start(std::unique_ptr<ExportJob> job, const ExportOptions &options,
                         const QString &path, bool isOfSelection)
{
    if (m_job)
        return;
    m_job = std::move(job);
    connect(m_job.get(), &QThread::finished, this,
            [=, this] { showResult(options, path, isOfSelection); });
    m_job->start(QThread::LowPriority);
    m_progress->setValue(0);
    m_progressTimer.start();
    m_state->display(tr("Writing %1…").arg(QFileInfo(path).fileName()), Tone::Muted);
    updateControls();
    m_cancel->setFocus();
}

void ExportDialog::showResult(const ExportOptions &options, const QString &path, bool isOfSelection)
{
    const Result<ExportSummary> result = m_job->result();
    const QString name = QFileInfo(path).fileName();
    if (result) {
        const QString text =
            isOfSelection ? tr("Exported %1 of the selection to %2.") : tr("Exported %1 to %2.");
        QStringList sentences{text.arg(countText(options.format->content, result->count), name)};
        for (const QString &warning : result->warnings)
            sentences << asSentence(warning);
        m_state->display(sentences.join(u' '),
                         result->warnings.isEmpty() ? Tone::Good : Tone::Warning);
    } else if (m_job->isCancelled()) {
        m_state->display(tr("Cancelled; %1 was not written.").arg(name), Tone::Muted);
    } else {
        m_state->display(asSentence(result.error()), Tone::Fault);
    }
    m_progressTimer.stop();
    m_job.reset();
    updateControls();
    m_start->setFocus();
}

void ExportDialog::reject()
{
    if (m_job)
        m_job->cancel();
    QDialog::reject();
}

} // namespace Binnacle
