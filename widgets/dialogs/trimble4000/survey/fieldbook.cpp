#include "widgets/dialogs/trimble4000/survey/fieldbook.h"

#include "widgets/common/copying.h"
#include "widgets/configure/settingspage.h"
#include "widgets/dialogs/trimble4000/survey/form.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace Binnacle::Trimble4000 {

namespace {

enum BookColumn { TimeColumn, TopicColumn, DetailColumn, ResultColumn };

} // namespace

FieldBook::FieldBook(SurveyLink &link)
    : m_link(link)
    , m_list(new QTreeWidget)
{
    m_list->setObjectName("book");
    m_list->setAccessibleName(tr("Field book"));
    m_list->setHeaderLabels({tr("UTC"), tr("Entry"), tr("Details"), tr("Result")});
    m_list->setRootIsDecorated(false);
    offerCopyOfRows(*m_list);
    m_list->setAlternatingRowColors(true);
    m_list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_list->setMinimumHeight(5 * fontMetrics().height());
    m_list->header()->setSectionResizeMode(TimeColumn, QHeaderView::ResizeToContents);
    m_list->setColumnWidth(TopicColumn, 17 * fontMetrics().averageCharWidth());
    m_list->setColumnWidth(DetailColumn, 52 * fontMetrics().averageCharWidth());
    QPushButton *copyAll = makeButton("copy", tr("&Copy all"));
    copyAll->setEnabled(false);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->addWidget(makeHeading(m_list->accessibleName()), 0, 0);
    grid->addWidget(copyAll, 0, 1);
    grid->addWidget(m_list, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);

    connect(&link, &SurveyLink::recorded, this, &FieldBook::add);
    connect(&link, &SurveyLink::recorded, copyAll, [copyAll] { copyAll->setEnabled(true); });
    connect(copyAll, &QPushButton::clicked, this, &FieldBook::copy);
    connect(m_list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem *item) {
        Q_EMIT entryChosen(item->text(TopicColumn), item->text(DetailColumn));
    });
}

void FieldBook::add(const QString &topic, const QString &detail, const CommandResult &result)
{
    // The last fix can be a whole epoch old, so the time is the computer's.
    const QString now = QDateTime::currentDateTimeUtc().time().toString(Qt::ISODate);
    auto *item =
        new QTreeWidgetItem(m_list, {now, topic, detail, signOf(result.tone) + result.text});
    for (const int column : {DetailColumn, ResultColumn})
        item->setToolTip(column, plainToolTip(item->text(column)));
    m_list->scrollToBottom();
}

void FieldBook::copy() const
{
    QString text;
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        for (int column = 0; column <= ResultColumn; ++column)
            text +=
                m_list->topLevelItem(row)->text(column) + (column < ResultColumn ? u'\t' : u'\n');
    }
    QGuiApplication::clipboard()->setText(text);
    m_link.showMessage(tr("The field book is on the clipboard."));
}

} // namespace Binnacle::Trimble4000
