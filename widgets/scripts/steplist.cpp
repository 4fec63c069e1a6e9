#include "widgets/scripts/steplist.h"

#include "core/scripts/scriptwords.h"
#include "widgets/common/copying.h"
#include "widgets/common/valuelabel.h"

#include <QEvent>
#include <QHeaderView>

namespace Binnacle {

namespace {

void fillStepRow(QTreeWidgetItem &row, Tone tone, const QString &state, const QString &detail)
{
    row.setText(StepList::State, signOf(tone) + state);
    row.setData(StepList::State, Qt::UserRole, static_cast<int>(tone));
    row.setText(StepList::Detail, detail);
    row.setToolTip(StepList::Detail, detail.isEmpty() ? QString() : plainToolTip(detail));
}

} // namespace

StepList::StepList(QWidget *parent)
    : QTreeWidget(parent)
{
    setHeaderLabels({tr("Line"), tr("Step"), tr("State"), tr("Time"), tr("Result")});
    setAccessibleName(tr("Steps of the script"));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setSelectionMode(ExtendedSelection);
    const int letter = fontMetrics().averageCharWidth();
    setColumnWidth(Line, 7 * letter);
    setColumnWidth(Step, 50 * letter);
    setColumnWidth(State, 18 * letter);
    setColumnWidth(Time, 10 * letter);
    offerCopyOfRows(*this);
}

QTreeWidgetItem &StepList::rowOf(int line, const QString &text)
{
    QTreeWidgetItem *&row = m_rows[line];
    if (row == nullptr) {
        row = new QTreeWidgetItem({line > 0 ? QString::number(line) : QString(), text});
        row->setToolTip(Step, plainToolTip(text));
    }
    return *row;
}

void StepList::showScript(const Script &script, const ScriptMistakes &mistakes)
{
    clear();
    m_rows.clear();
    m_firstOpenStep = 0;
    for (const ScriptStep &step : script.steps)
        rowOf(step.line, step.text);
    for (const ScriptMistake &mistake : mistakes) {
        fillStepRow(rowOf(mistake.line, mistake.text),
                    mistake.isHazard ? Tone::Warning : Tone::Fault,
                    mistake.isHazard ? tr("Hazard") : tr("Mistake"), mistake.message);
    }
    for (const auto &[line, row] : m_rows) {
        addTopLevelItem(row);
        colorRow(*row);
    }
    if (!mistakes.empty())
        setCurrentItem(m_rows.at(mistakes.front().line), Line, QItemSelectionModel::NoUpdate);
}

void StepList::showResult(const ScriptResult &result)
{
    if (!result.current)
        return;
    const qsizetype last = result.isFinished() ? result.steps.size() - 1 : *result.current;
    for (qsizetype i = std::exchange(m_firstOpenStep, *result.current); i <= last; ++i) {
        const StepResult &step = result.steps.at(i);
        QTreeWidgetItem &row = *m_rows.at(step.line);
        const QString detail =
            (QStringList{step.measured.text} + step.notices).join(u' ').trimmed();
        switch (step.state) {
        case StepResult::State::NotRun:
            fillStepRow(row, Tone::Muted, tr("Not run"), {});
            break;
        case StepResult::State::Running:
            fillStepRow(row, Tone::Normal, tr("Running…"), detail);
            break;
        case StepResult::State::Passed:
            fillStepRow(row, step.caveat.isEmpty() ? Tone::Good : Tone::Warning, tr("Passed"),
                        detail);
            break;
        case StepResult::State::Failed:
            fillStepRow(row, Tone::Fault, tr("Failed"), step.reason);
            break;
        case StepResult::State::Stopped:
            fillStepRow(row, Tone::Warning, tr("Stopped"), step.reason);
            break;
        }
        colorRow(row);
        if (step.state != StepResult::State::NotRun)
            showTime(step.line, step.took);
    }
    setCurrentItem(m_rows.at(result.steps.at(*result.current).line), Line,
                   QItemSelectionModel::NoUpdate);
}

void StepList::showTime(int line, Duration time)
{
    m_rows.at(line)->setText(Time, secondsText(time));
}

void StepList::colorRow(QTreeWidgetItem &row)
{
    const auto tone = static_cast<Tone>(row.data(State, Qt::UserRole).toInt());
    row.setForeground(State, colorOf(tone, palette()));
}

void StepList::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange) {
        for (const auto &[line, row] : m_rows)
            colorRow(*row);
    }
    QTreeWidget::changeEvent(event);
}

} // namespace Binnacle
