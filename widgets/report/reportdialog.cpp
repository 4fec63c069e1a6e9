#include "widgets/report/reportdialog.h"

#include "core/geodesy/typedcoordinates.h"
#include "core/report/reporttext.h"
#include "report/reportfile.h"
#include "widgets/common/button.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/valuelabel.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>

namespace Binnacle {

namespace {

QString suggestedStem(const Source &source)
{
    if (source.kind != Source::Kind::File)
        return QDateTime::currentDateTimeUtc().toString(u"yyyy-MM-dd-HHmmss");
    const QFileInfo log(QDir::cleanPath(source.location));
    return log.dir().filePath(log.completeBaseName());
}

} // namespace

QString whyCannotReport(const Session &session)
{
    return session.source() && session.status().counts.bytes > 0
               ? QString()
               : ReportDialog::tr("Nothing has been received yet.");
}

ReportDialog::ReportDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_source(new ValueLabel)
    , m_coverage(makeMessageLabel())
    , m_format(new QComboBox)
    , m_title(new QLineEdit)
    , m_note(new QPlainTextEdit)
    , m_reference(new QLineEdit)
    , m_state(makeMessageLabel())
    , m_progress(new QProgressBar)
    , m_save(makeButton("start", tr("&Save…")))
    , m_cancel(makeButton("cancel", tr("C&ancel")))
    , m_open(makeButton("openReport", tr("&Open report")))
{
    setWindowTitle(tr("Report"));
    m_source->setFont(scaledFont(font(), 1.15, QFont::DemiBold));
    m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_coverage->setObjectName("coverage");
    m_state->setObjectName("state");
    m_state->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_state->setMinimumHeight(3 * fontMetrics().height());
    m_form = createForm();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_source);
    layout->addWidget(m_coverage);
    layout->addWidget(m_form);
    layout->addWidget(m_state, 1);
    layout->addLayout(createFooter());
    m_save->setDefault(true);

    m_progressTimer.setInterval(std::chrono::milliseconds(100));
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_progress->setValue(qRound(100 * m_job->progress())); });
    connect(&monitor, &Monitor::changed, this, &ReportDialog::updateControls);
    connect(&monitor, &Monitor::selectedTimeChanged, this, &ReportDialog::showCoverage);
    connect(&monitor.session(), &Session::opened, this, &ReportDialog::takeSource);
    takeSource();
}

QWidget *ReportDialog::createForm()
{
    m_format->setObjectName("format");
    // In the order of ReportFormat.
    m_format->addItems(
        {tr("PDF, to print"), tr("HTML, one file for a browser"), tr("JSON, for programs")});
    m_title->setObjectName("title");
    m_title->setPlaceholderText(tr("Receiver report"));
    m_note->setObjectName("note");
    m_note->setPlaceholderText(tr("The antenna, the site, what was tried"));
    m_note->setTabChangesFocus(true);
    m_note->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_note->setFixedHeight(5 * fontMetrics().height());
    m_reference->setObjectName("reference");
    m_reference->setPlaceholderText(tr("Latitude, longitude, height; the mean if empty"));
    m_reference->setToolTip(
        tr("WGS 84 latitude, longitude and perhaps the height above the ellipsoid"));
    m_reference->setMinimumWidth(fontMetrics().horizontalAdvance(m_reference->placeholderText())
                                 + 40);

    auto *form = new QWidget;
    auto *rows = new QFormLayout(form);
    rows->setContentsMargins({});
    rows->addRow(tr("&Title"), m_title);
    rows->addRow(tr("&Note"), m_note);
    rows->addRow(tr("&Known position"), m_reference);
    rows->addRow(tr("&Format"), m_format);
    return form;
}

QLayout *ReportDialog::createFooter()
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_open, QDialogButtonBox::ActionRole);
    buttons->addButton(m_cancel, QDialogButtonBox::ActionRole);
    buttons->addButton(m_save, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_open, &QPushButton::clicked, this, &ReportDialog::openResult);
    connect(m_cancel, &QPushButton::clicked, this, [this] { m_job->cancel(); });
    connect(m_save, &QPushButton::clicked, this, &ReportDialog::chooseFile);
    m_progress->setAccessibleName(tr("Progress"));
    auto *footer = new QHBoxLayout;
    footer->addWidget(m_progress, 1);
    footer->addWidget(buttons);
    return footer;
}

void ReportDialog::takeSource()
{
    const std::optional<Source> &source = m_monitor.session().source();
    m_source->display(source ? sourceTitle(*source) : QString());
    if (!m_job) {
        m_written.clear();
        m_state->display({});
    }
    showCoverage();
    updateControls();
}

void ReportDialog::showCoverage()
{
    const std::optional<Source> &source = m_monitor.session().source();
    if (const std::optional<TimeSelection> &selection = m_monitor.selectedTime())
        m_coverage->display(tr("Covers the selection, from %1 to %2.")
                                .arg(momentText(selection->times.from, selection->from),
                                     momentText(selection->times.to, selection->to)));
    else if (source && source->isStoredLog())
        m_coverage->display(tr("Covers the whole log. For a part, select it on the timeline."));
    else
        m_coverage->display(tr("Covers all that has been received so far."));
}

void ReportDialog::updateControls()
{
    const bool isBusy = m_job != nullptr;
    const QString whyNot = whyCannotReport(m_monitor.session());
    m_save->setToolTip(whyNot);
    m_save->setEnabled(!isBusy && whyNot.isEmpty());
    m_form->setEnabled(!isBusy);
    m_open->setVisible(!isBusy && !m_written.isEmpty());
    m_progress->setVisible(isBusy);
    m_cancel->setVisible(isBusy);
}

std::optional<ReportOptions> ReportDialog::checkedOptions()
{
    ReportOptions options{.coverage = {.selection = m_monitor.selectedTime()},
                          .title = m_title->text().trimmed(),
                          .note = m_note->toPlainText().trimmed()};
    QString mistake = options.check().value_or(Error{whyCannotReport(m_monitor.session())}).message;
    if (!m_reference->text().trimmed().isEmpty()) {
        if (const Result<Geodetic> place = parsePlace(m_reference->text())) {
            options.reference = *place;
        } else {
            mistake = place.error();
            m_reference->setFocus();
        }
    }
    m_state->display(asSentence(mistake), Tone::Fault);
    return mistake.isEmpty() ? std::optional(options) : std::nullopt;
}

void ReportDialog::chooseFile()
{
    if (!checkedOptions())
        return;
    const QString extension = extensionOf(static_cast<ReportFormat>(m_format->currentIndex()));
    askWhereToSave(this, tr("Report"),
                   suggestedStem(*m_monitor.session().source()) + "-report." + extension,
                   tr("%1 files (*.%2);;All files (*)").arg(extension.toUpper(), extension),
                   [this](const QString &path) { saveTo(path); });
}

void ReportDialog::saveTo(const QString &path)
{
    const std::optional<ReportOptions> options = checkedOptions();
    if (!options)
        return;
    Session &session = m_monitor.session();
    session.logSoFar(this, [this, &session, options, path](const Result<QString> &log) {
        const std::optional<qint64> now =
            session.isLive() ? std::optional(QDateTime::currentMSecsSinceEpoch()) : std::nullopt;
        if (log)
            start({*session.source(), *log, now, *options, path});
        else
            m_state->display(asSentence(log.error()), Tone::Fault);
    });
}

void ReportDialog::start(const ReportJob::Request &request)
{
    if (m_job)
        return;
    m_job = std::make_unique<ReportJob>(request);
    connect(m_job.get(), &QThread::finished, this, &ReportDialog::showResult);
    m_job->start(QThread::LowPriority);
    m_written.clear();
    m_state->display(tr("Writing %1…").arg(QFileInfo(request.path).fileName()), Tone::Muted);
    m_progress->setValue(0);
    m_progressTimer.start();
    updateControls();
    m_cancel->setFocus();
}

void ReportDialog::showResult()
{
    m_progressTimer.stop();
    const std::unique_ptr<ReportJob> job = std::move(m_job);
    const QString name = QFileInfo(job->request().path).fileName();
    if (const Result<QList<Finding>> &findings = job->result()) {
        m_written = job->request().path;
        m_state->display(tr("Saved %1.").arg(name) + u' ' + findings->first().text);
    } else if (job->isCancelled()) {
        m_state->display(tr("Cancelled; %1 was not written.").arg(name), Tone::Muted);
    } else {
        m_state->display(asSentence(findings.error()), Tone::Fault);
    }
    updateControls();
    (m_written.isEmpty() ? m_save : m_open)->setFocus();
}

void ReportDialog::openResult()
{
    const QString path = QFileInfo(m_written).absoluteFilePath();
    if (!QDesktopServices::openUrl(QUrl::fromLocalFile(path)))
        m_state->display(tr("No program here opens %1.").arg(path), Tone::Warning);
}

void ReportDialog::reject()
{
    if (m_job)
        m_job->cancel();
    QDialog::reject();
}

} // namespace Binnacle
