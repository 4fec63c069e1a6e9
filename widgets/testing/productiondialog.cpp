#include "widgets/testing/productiondialog.h"

#include "core/protocols/receivername.h"
#include "core/testing/productionthread.h"
#include "widgets/common/layouts.h"
#include "widgets/common/monitor.h"
#include "widgets/common/question.h"
#include "widgets/testing/productionform.h"
#include "widgets/testing/stationtiles.h"

#include <QTreeWidget>

namespace Binnacle {

namespace {

QString serialPortOf(const Session &session)
{
    const std::optional<Source> &source = session.source();
    return source && source->kind == Source::Kind::Serial ? source->location : QString();
}

} // namespace

ProductionDialog::ProductionDialog(Monitor &monitor, QWidget *parent)
    : TestDialog(parent)
    , m_monitor(monitor)
    , m_form(new ProductionForm(serialPortOf(monitor.session())))
    , m_tiles(new StationTiles)
    , m_counts(new ValueLabel)
{
    setWindowTitle(tr("Production test"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    m_counts->setObjectName("counts");
    m_counts->setFont(scaledFont(font(), 1.3, QFont::DemiBold));
    m_counts->disableEliding();
    m_tiles->hide();
    table().setHeaderLabels({tr("Time (UTC)"), tr("Port"), tr("Receiver"), tr("Serial number"),
                             tr("Verdict"), tr("Reason")});
    fitColumns(table());

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addWidget(m_tiles, 2);
    layout->addLayout(makeControls());
    layout->addWidget(&question());
    layout->addWidget(&table(), 1);
    layout->addLayout(makeFooter(m_counts));

    connect(m_form, &ProductionForm::edited, &question(), &Question::withdraw);
    state().display(tr("Each board that is plugged in is then found, set and tested."),
                    Tone::Muted);
    displayCounts();
    resize(150 * fontMetrics().averageCharWidth(), 38 * fontMetrics().height());
}

void ProductionDialog::start()
{
    const Result<ProductionRun::Options> options = m_form->options();
    if (const std::optional<Error> error = options ? options->log.prepare() : options.failure()) {
        state().display(asSentence(error->message), Tone::Fault);
        return;
    }
    const Session &session = m_monitor.session();
    if (!session.isLive() || !options->ports.includes(*session.source())) {
        run(*options);
        return;
    }
    QString text = tr("The window is connected to %1, which the test needs for itself.")
                       .arg(session.source()->toString());
    if (session.recording().state == RecordingStatus::State::On)
        text += u' ' + tr("This ends the recording to %1.").arg(session.recording().path);
    question().ask(text, tr("Disconnect and start"), [this, chosen = *options] {
        if (Session &own = m_monitor.session();
            own.isLive() && chosen.ports.includes(*own.source()))
            own.close();
        // A port that is not free yet is tried again.
        run(chosen);
    });
}

void ProductionDialog::run(const ProductionRun::Options &options)
{
    m_form->remember();
    m_problem.clear();
    setRunning(true);
    m_form->hide();
    m_tiles->display({});
    m_tiles->show();
    state().display(m_form->summary(), Tone::Muted);

    m_thread = new ProductionThread(options, this);
    connect(m_thread, &ProductionThread::changed, m_tiles, &StationTiles::display);
    connect(m_thread, &ProductionThread::judged, this, &ProductionDialog::addBoard);
    connect(m_thread, &ProductionThread::failed, this,
            [this](const QString &message) { m_problem = message; });
    connect(m_thread, &QThread::finished, this, &ProductionDialog::finish);
    m_thread->start();
}

void ProductionDialog::stop()
{
    if (m_thread != nullptr)
        m_thread->quit();
}

void ProductionDialog::finish()
{
    std::exchange(m_thread, nullptr)->deleteLater();
    // No verdict may be on show while boards can be changed unseen.
    m_tiles->hide();
    m_form->show();
    setRunning(false);
    if (m_problem.isEmpty()) {
        state().display(tr("Stopped."), Tone::Muted);
    } else {
        state().display(tr("Stopped, because the last board's row is not in the file: %1. Mend "
                           "that, and start again with that board.")
                            .arg(m_problem),
                        Tone::Fault);
    }
}

void ProductionDialog::addBoard(const BoardResult &board)
{
    const Verdict &verdict = board.verdict;
    ++(verdict.hasPassed ? m_passed : m_failed);
    addRow({board.time.toString(u"HH:mm:ss"), board.port, receiverName(board.identity, nullptr),
            board.identity.serialNumber, verdict.hasPassed ? tr("PASS") : tr("FAIL"),
            asSentence(verdict.reason)});
    displayCounts();
}

void ProductionDialog::displayCounts()
{
    m_counts->display(tr("%1 passed, %2 failed").arg(m_passed).arg(m_failed));
}

} // namespace Binnacle
