#include "widgets/testing/ttffdialog.h"

#include "core/base/numbertext.h"
#include "core/session/taskremote.h"
#include "widgets/common/button.h"
#include "widgets/common/copying.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/layouts.h"
#include "widgets/common/monitor.h"
#include "widgets/common/question.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QSpinBox>
#include <QTreeWidget>

namespace Binnacle {

TtffDialog::TtffDialog(Monitor &monitor, QWidget *parent)
    : TestDialog(parent)
    , m_monitor(monitor)
    , m_remote(new TaskRemote(monitor.session(), this))
    , m_kind(new QComboBox)
    , m_starts(new QSpinBox)
    , m_limit(new QSpinBox)
    , m_pause(new QSpinBox)
    , m_spread(
          new QCheckBox(tr("Len&gthen the pauses to spread the starts over the 30 s GPS frame")))
    , m_save(makeButton("save", tr("Save as &CSV…")))
{
    setWindowTitle(tr("Time to first fix"));
    table().setHeaderLabels({tr("No."), tr("Time (UTC)"), tr("First fix (s)"), tr("Note")});
    fitColumns(table());
    ValueLabel *method = makeMessageLabel();
    method->display(tr("A failed start counts as slower than any other. The 95th percentile is by "
                       "nearest rank: with fewer than 20 starts, the slowest."),
                    Tone::Muted);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(makeForm());
    layout->addLayout(makeControls());
    layout->addWidget(&question());
    layout->addWidget(makeFigures());
    layout->addWidget(&table(), 1);
    layout->addWidget(method);
    layout->addLayout(makeFooter(m_save));

    connect(m_kind, &QComboBox::currentIndexChanged, this, &TtffDialog::chooseKind);
    connect(m_save, &QPushButton::clicked, this, [this] {
        askWhereToSave(this, tr("Save the starts"), startKindName(m_options.kind) + "-starts.csv",
                       tr("CSV (*.csv)"), [this](const QString &path) { save(path); });
    });
    // Consent was asked for another receiver.
    connect(&monitor.session(), &Session::opened, &question(), &Question::withdraw);
    chooseKind();
    displayFigures();
    resize(std::max(sizeHint().width(), 110 * fontMetrics().averageCharWidth()),
           34 * fontMetrics().height());
}

QWidget *TtffDialog::makeForm()
{
    const int longest = static_cast<int>(StartSeriesOptions::LongestTime.count());
    // In the order of StartKind.
    m_kind->addItems({tr("Hot start"), tr("Warm start"), tr("Cold start")});
    m_starts->setRange(1, StartSeriesOptions::MostStarts);
    m_starts->setValue(m_options.starts);
    m_limit->setRange(1, longest);
    m_pause->setRange(0, longest);
    m_limit->setSuffix(tr(" s"));
    m_pause->setSuffix(tr(" s"));
    m_limit->setToolTip(tr("A start fails if it has no fix by then"));
    m_pause->setToolTip(tr("The least time with a fix before each start, to collect ephemerides"));
    m_spread->setObjectName("spread");
    m_spread->setChecked(true);

    m_form = new QWidget;
    auto *grid = new QGridLayout(m_form);
    grid->setContentsMargins({});
    auto add = [grid, column = 0](const char *name, const QString &title, QWidget *field) mutable {
        field->setObjectName(name);
        grid->addWidget(labelFor(field, title), 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, 1);
    };
    add("kind", tr("&Kind"), m_kind);
    add("starts", tr("&Number of starts"), m_starts);
    add("limit", tr("Time &limit"), m_limit);
    add("pause", tr("&Pause before each"), m_pause);
    grid->addWidget(m_spread, 2, 0, 1, -1);
    return m_form;
}

QWidget *TtffDialog::makeFigures()
{
    auto *figures = new QWidget;
    figures->setObjectName("figures");
    auto *grid = new QGridLayout(figures);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    auto add = [this, grid, column = 0](const char *name, const QString &title) mutable {
        auto *value = new ValueLabel;
        value->setObjectName(name);
        value->setFont(scaledFont(font(), 1.5, QFont::DemiBold));
        grid->addWidget(makeCaption(title), 0, column);
        grid->addWidget(value, 1, column);
        grid->setColumnStretch(column++, 1);
        return value;
    };
    m_median = add("median", tr("Median"));
    m_percentile = add("percentile", tr("95th percentile"));
    m_shortest = add("shortest", tr("Shortest"));
    m_longest = add("longest", tr("Longest"));
    m_failures = add("failures", tr("Failures"));
    offerCopyOfFigures(*figures);
    return figures;
}

StartSeriesOptions TtffDialog::chosenOptions() const
{
    return {.kind = static_cast<StartKind>(m_kind->currentIndex()),
            .starts = m_starts->value(),
            .limit = std::chrono::seconds(m_limit->value()),
            .pause = std::chrono::seconds(m_pause->value()),
            .isSpread = m_spread->isChecked()};
}

Result<QString> TtffDialog::hazardOfChoice() const
{
    if (const QString why = m_monitor.whyCannotSend(); !why.isEmpty())
        return Error{why};
    return hazardOfStart(chosenOptions().kind, m_monitor.family(), m_monitor.state().identity);
}

void TtffDialog::chooseKind()
{
    const StartKind kind = chosenOptions().kind;
    m_limit->setValue(static_cast<int>(StartSeriesOptions::usualLimit(kind).count()));
    m_pause->setValue(static_cast<int>(StartSeriesOptions::usualPause(kind).count()));
    question().withdraw();
    if (const Result<QString> hazard = hazardOfChoice(); !hazard)
        state().display(asSentence(hazard.error()), Tone::Warning);
    else
        state().display(tr("Restarts the receiver, and times each first fix."), Tone::Muted);
}

void TtffDialog::start()
{
    const Result<QString> hazard = hazardOfChoice();
    if (!hazard)
        state().display(asSentence(hazard.error()), Tone::Fault);
    else if (hazard->isEmpty())
        run(Hazards::Refuse);
    else
        question().ask(*hazard, tr("Yes, do it"), [this] { run(Hazards::Accept); });
}

void TtffDialog::run(Hazards hazards)
{
    m_options = chosenOptions();
    m_options.hazards = hazards;
    m_results.clear();
    table().clear();
    setRunning(true);
    m_form->setEnabled(false);
    take({});
    displayFigures();
    m_remote->start(timeStarts(
        m_options, m_remote->inOwnThread<StartSeriesProgress>(
                       [this](const StartSeriesProgress &progress) { take(progress); })));
}

void TtffDialog::stop()
{
    m_remote->stop();
}

void TtffDialog::take(const StartSeriesProgress &progress)
{
    while (m_results.size() < progress.results.size()) {
        const StartResult &result = progress.results.at(m_results.size());
        m_results << result;
        addRow({QString::number(m_results.size()), result.time.toString(u"HH:mm:ss"),
                result.seconds ? QString::number(*result.seconds) : tr("failed"),
                asSentence(result.note)});
        displayFigures();
    }
    displayProgress(progress);
    if (progress.stage == StartSeriesProgress::Stage::Finished) {
        m_form->setEnabled(true);
        setRunning(false);
    }
}

void TtffDialog::displayProgress(const StartSeriesProgress &progress)
{
    using Stage = StartSeriesProgress::Stage;
    const QString next = tr("Start %1 of %2").arg(m_results.size() + 1).arg(m_options.starts);
    if (progress.stage == Stage::AwaitingFix) {
        state().display(tr("%1: waiting for a steady fix first.").arg(next));
    } else if (progress.stage == Stage::Pausing) {
        state().display(tr("%1 in %2 s.").arg(next).arg(progress.seconds));
    } else if (progress.stage == Stage::Timing) {
        state().display(tr("%1: no fix for %2 s.").arg(next).arg(progress.seconds));
    } else if (progress.problem.isEmpty()) {
        state().display(tr("Finished."));
    } else {
        state().display(asSentence(tr("Ended after %1 of %2 starts: %3")
                                       .arg(m_results.size())
                                       .arg(m_options.starts)
                                       .arg(progress.problem)),
                        Tone::Warning);
    }
}

void TtffDialog::displayFigures()
{
    const StartStatistics statistics = StartStatistics::of(m_results);
    const auto display = [&](ValueLabel *label, const std::optional<double> &seconds) {
        if (seconds)
            label->display(tr("%1 s").arg(numberToText(*seconds, 1)));
        else if (statistics.starts > 0)
            label->display(tr("failed"), Tone::Fault);
        else
            label->display({});
    };
    display(m_median, statistics.median);
    display(m_percentile, statistics.percentile95);
    display(m_shortest, statistics.shortest);
    display(m_longest, statistics.longest);
    if (statistics.starts == 0) {
        m_failures->display({});
    } else {
        m_failures->display(tr("%1 of %2").arg(statistics.failures).arg(statistics.starts),
                            statistics.failures > 0 ? Tone::Fault : Tone::Normal);
    }
    m_save->setEnabled(statistics.starts > 0);
}

void TtffDialog::save(const QString &path)
{
    if (const std::optional<Error> error = saveStartResults(path, m_options.kind, m_results)) {
        // The state's line is written over each second while the series runs.
        question().ask(asSentence(error->message), tr("Choose another file…"),
                       [this] { m_save->click(); });
    } else {
        state().display(tr("Saved to %1").arg(path), Tone::Good);
    }
}

} // namespace Binnacle
