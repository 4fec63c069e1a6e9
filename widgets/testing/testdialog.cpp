#include "widgets/testing/testdialog.h"

#include "widgets/common/button.h"
#include "widgets/common/copying.h"
#include "widgets/common/layouts.h"
#include "widgets/common/question.h"

#include <QKeyEvent>
#include <QTreeWidget>

namespace Binnacle {

TestDialog::TestDialog(QWidget *parent)
    : FittingDialog(parent)
    , m_start(makeButton("start", tr("&Start")))
    , m_stop(makeButton("stop", tr("S&top")))
    , m_close(makeButton("close", tr("Close")))
    , m_state(makeMessageLabel())
    , m_question(new Question)
    , m_table(new QTreeWidget)
{
    m_state->setObjectName("state");
    m_state->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_table->setObjectName("results");
    m_table->setAccessibleName(tr("Results"));
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    offerCopyOfRows(*m_table);
    m_stop->setEnabled(false);

    connect(m_start, &QPushButton::clicked, this, [this] {
        m_question->withdraw();
        start();
    });
    connect(m_stop, &QPushButton::clicked, this, [this] { stop(); });
    connect(m_close, &QPushButton::clicked, this, &QDialog::reject);
}

// One stray key must not end hours of testing.
void TestDialog::keyPressEvent(QKeyEvent *event)
{
    if (!m_isRunning || !event->matches(QKeySequence::Cancel))
        FittingDialog::keyPressEvent(event);
}

void TestDialog::setRunning(bool isRunning)
{
    m_isRunning = isRunning;
    // Not on Stop, which the space bar would press.
    if (isRunning)
        m_table->setFocus();
    m_start->setEnabled(!isRunning);
    if (m_stop->hasFocus())
        m_start->setFocus();
    m_stop->setEnabled(isRunning);
    m_close->setEnabled(!isRunning);
}

void TestDialog::addRow(const QStringList &cells)
{
    auto *item = new QTreeWidgetItem(m_table, cells);
    item->setToolTip(static_cast<int>(cells.size()) - 1, plainToolTip(cells.last()));
    fitColumns(*m_table);
    m_table->scrollToItem(item);
}

QHBoxLayout *TestDialog::makeControls()
{
    QHBoxLayout *row = sideBySide(m_state, m_start);
    row->addWidget(m_stop);
    return row;
}

QHBoxLayout *TestDialog::makeFooter(QWidget *beside)
{
    auto *row = new QHBoxLayout;
    row->addWidget(beside);
    row->addStretch();
    row->addWidget(m_close);
    return row;
}

} // namespace Binnacle
