#include "widgets/dialogs/trimble4000/survey/surveydialog.h"

#include "widgets/common/layouts.h"
#include "widgets/dialogs/trimble4000/survey/notespage.h"
#include "widgets/dialogs/trimble4000/survey/resetpage.h"
#include "widgets/dialogs/trimble4000/survey/runpage.h"
#include "widgets/dialogs/trimble4000/survey/sessionspage.h"
#include "widgets/dialogs/trimble4000/survey/setuppages.h"
#include "widgets/dialogs/trimble4000/survey/stationspage.h"
#include "widgets/dialogs/trimble4000/survey/surveystatus.h"

#include <QCloseEvent>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>

namespace Binnacle::Trimble4000 {

SurveyDialog::SurveyDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_link(new SurveyLink(monitor, this))
    , m_stations(new SurveyTable(*m_link, Table::Station, this))
    , m_list(new QListWidget)
    , m_stack(new QStackedWidget)
    , m_footer(new QWidget)
{
    setWindowTitle(tr("Survey"));
    m_list->setObjectName("pages");
    m_list->setAccessibleName(tr("Pages"));
    m_list->setFixedWidth(23 * fontMetrics().averageCharWidth());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_message->setObjectName("message");
    QPushButton *closeButton = makeButton("close", tr("Close"));
    auto *foot = new QHBoxLayout(m_footer);
    foot->setContentsMargins({});
    foot->addWidget(m_message, 1);
    foot->addWidget(closeButton);
    auto *grid = new QGridLayout(this);
    grid->setHorizontalSpacing(10);
    grid->addWidget(new SurveyStatus(*m_link), 0, 0, 1, 2);
    grid->addWidget(m_list, 1, 0, 2, 1);
    grid->addWidget(m_stack, 1, 1);
    grid->addWidget(m_footer, 2, 1);
    grid->setRowStretch(1, 1);

    auto *sessions = new SurveyTable(*m_link, Table::Session, this);
    addPage("run", tr("Start and end"), new RunPage(*m_link, *sessions));
    addPage("notes", tr("Field notes"), new NotesPage(*m_link));
    addPage("sessions", tr("Sessions"), new SessionsPage(*m_link, *sessions, *m_stations));
    addPage("stations", tr("Stations"), new StationsPage(*m_link, *m_stations));
    m_firstSetupRow = m_list->count();
    m_list->addItems(SetupPages::titles());
    addPage("resets", tr("Reset"), new ResetPage(*m_link));
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setSizeHint({0, fontMetrics().height() * 7 / 4});
    m_list->setCurrentRow(0);
    makeSetupPages();

    connect(m_list, &QListWidget::currentRowChanged, this, &SurveyDialog::showPage);
    connect(m_list, &QListWidget::currentRowChanged, this, [this] { m_link->showMessage({}); });
    connect(closeButton, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_link, &SurveyLink::messageChanged, m_message, &ValueLabel::display);
    // Their last sent values of unreadable settings no longer hold.
    connect(m_link, &SurveyLink::wasReset, this, &SurveyDialog::makeSetupPages);
    connect(&monitor.session(), &Session::opened, this, &QDialog::close);
    resize(QSize(150 * fontMetrics().averageCharWidth(), 37 * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(20, 60)));
}

QString SurveyDialog::unfinishedWork() const
{
    if (findChild<AntennaForm *>()->isWaitingToStore())
        return tr("The antenna is not stored until the survey is logging.");
    if (m_link->isBusy())
        return tr("A command is still under way.");
    if (std::ranges::any_of(findChildren<TablePage *>(), &TablePage::isEdited))
        return tr("A session or station is edited, but not stored.");
    return {};
}

void SurveyDialog::reject()
{
    const QString work = unfinishedWork();
    if (work.isEmpty() || work == std::exchange(m_warnedOf, work))
        return QDialog::reject();
    // The pages of settings have no place for a message.
    if (!m_footer->isVisible())
        m_list->setCurrentRow(0);
    m_link->showMessage(tr("%1 Close again to leave anyway.").arg(work), Tone::Warning);
}

// Quitting, or opening another source, is not held up.
void SurveyDialog::closeEvent(QCloseEvent *event)
{
    if (!event->spontaneous())
        m_warnedOf = unfinishedWork();
    QDialog::closeEvent(event);
}

void SurveyDialog::addPage(const char *name, const QString &title, QWidget *page)
{
    page->setObjectName(name);
    auto *scroller = makeScroller(page);
    (new QListWidgetItem(title, m_list))->setData(Qt::UserRole, m_stack->addWidget(scroller));
}

void SurveyDialog::makeSetupPages()
{
    delete m_setup;
    m_setup = new SetupPages(*m_link, *m_stations);
    m_stack->addWidget(m_setup);
    connect(m_setup, &SetupPages::closeChosen, this, &QDialog::reject);
    connect(m_setup, &SetupPages::changed, this, &SurveyDialog::markChangedPages);
    markChangedPages();
    showPage();
}

void SurveyDialog::showPage()
{
    const QVariant place = m_list->currentItem()->data(Qt::UserRole);
    m_footer->setVisible(place.isValid());
    if (place.isValid())
        return m_stack->setCurrentIndex(place.toInt());
    m_setup->showPage(m_list->currentRow() - m_firstSetupRow);
    m_stack->setCurrentWidget(m_setup);
}

void SurveyDialog::markChangedPages()
{
    const QStringList titles = SetupPages::titles();
    for (int i = 0; i < titles.size(); ++i)
        m_list->item(m_firstSetupRow + i)
            ->setText(titles.at(i) + (m_setup->hasChanges(i) ? QStringLiteral("  ●") : QString()));
}

} // namespace Binnacle::Trimble4000
