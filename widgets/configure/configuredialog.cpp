#include "widgets/configure/configuredialog.h"

#include "core/protocols/families.h"
#include "core/protocols/timingsettings.h"
#include "widgets/common/layouts.h"
#include "widgets/common/question.h"
#include "widgets/common/showonce.h"
#include "widgets/configure/actionspage.h"
#include "widgets/configure/applybar.h"
#include "widgets/configure/loadmeter.h"
#include "widgets/configure/maskpreview.h"
#include "widgets/configure/profilespage.h"
#include "widgets/configure/settingeditor.h"
#include "widgets/configure/settingspage.h"
#include "widgets/configure/timingstate.h"
#include "widgets/corrections/correctionsdialog.h"

#include <QComboBox>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

bool takesRtcm(const Family &family)
{
    return findSetting(family.settings, QStringLiteral("dgps-timeout")) != nullptr;
}

} // namespace

ConfigureDialog::ConfigureDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_offlineRow(new QWidget)
    , m_families(new QComboBox)
    , m_question(new Question(this))
{
    m_question->setObjectName("closeQuestion");
    m_families->setObjectName("family");
    for (const Family *family : families()) {
        if (!family->settings.empty())
            m_families->addItem(family->title, family->name);
    }
    m_families->setCurrentIndex(std::max(m_families->findData(monitor.family().name), 0));
    auto *label =
        labelFor(m_families, tr("No configurable receiver is connected. &Make commands for"));
    auto *row = new QHBoxLayout(m_offlineRow);
    row->setContentsMargins({});
    row->addWidget(label);
    row->addWidget(m_families);
    row->addStretch();
    (new QVBoxLayout(this))->addWidget(m_offlineRow);

    const auto buildOffline = [this] {
        build(*findFamily(m_families->currentData().toString()), false);
    };
    connect(m_families, &QComboBox::currentIndexChanged, this, buildOffline);
    connect(&monitor.session(), &Session::opened, this, buildOffline);
    connect(&monitor, &Monitor::settingsChanged, this, &ConfigureDialog::followReceiver);
    followReceiver();
    if (m_configuration == nullptr)
        buildOffline();
    resize(QSize(160 * fontMetrics().averageCharWidth(), 39 * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(20, 60)));
}

// A receiver that goes away for a while leaves its pages, and what was edited on them.
void ConfigureDialog::followReceiver()
{
    const Family &family = m_monitor.family();
    const bool isShown = m_configuration != nullptr && m_configuration->isOnline()
                         && &m_configuration->family() == &family;
    if (!isShown && m_monitor.whyCannotSend().isEmpty() && !family.settings.empty())
        build(family, true);
}

void ConfigureDialog::build(const Family &family, bool isOnline)
{
    setWindowTitle(tr("Configure %1").arg(family.title));
    m_offlineRow->setVisible(!isOnline);
    m_question->withdraw();
    m_pages.clear();
    delete m_body;
    delete m_configuration;
    m_body = new QWidget;
    m_configuration = new Configuration(m_monitor, family, isOnline, this);
    m_configuration->setHistoryFeed(m_feed);
    m_list = new QListWidget;
    m_list->setObjectName("pages");
    m_list->setAccessibleName(tr("Pages"));
    m_list->setFixedWidth(23 * fontMetrics().averageCharWidth());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_stack = new QStackedWidget;

    auto *bar = new ApplyBar(*m_configuration);
    for (const PageInfo &page : pagesOf(family.settings)) {
        QWidget *above = createAbove(page);
        m_pages << new SettingsPage(*m_configuration, page);
        addPage(page.title, above, withActions(m_pages.last(), *bar));
    }
    if (std::ranges::count(family.actionInfos, QString(), &ActionInfo::page) > 0
        || (family.aiding && isOnline)) {
        auto *actions = new ActionsPage(*m_configuration);
        actions->setObjectName("actions");
        addPage(tr("Restart and test"), nullptr, actions);
        connect(actions, &ActionsPage::commandsMade, bar, &ApplyBar::showCommands);
    }
    addPage(tr("Profiles"), nullptr, new ProfilesPage(*m_configuration));

    auto *grid = new QGridLayout(m_body);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(14);
    grid->addWidget(m_list, 0, 0);
    grid->addWidget(m_stack, 0, 1);
    grid->addWidget(bar, 1, 0, 1, 2);
    grid->setRowStretch(0, 1);
    layout()->removeWidget(m_question);
    layout()->addWidget(m_body);
    layout()->addWidget(m_question);

    connect(m_list, &QListWidget::currentRowChanged, m_stack, &QStackedWidget::setCurrentIndex);
    connect(m_list, &QListWidget::currentRowChanged, bar, &ApplyBar::showChanges);
    connect(bar, &ApplyBar::closeChosen, this, &QDialog::reject);
    connect(bar, &ApplyBar::readAgainChosen, this,
            [this] { m_configuration->read(currentPage()); });
    connect(m_configuration, &Configuration::changed, this, &ConfigureDialog::showAvailablePages);
    connect(m_configuration, &Configuration::changed, m_question, [this] {
        if (m_configuration->unappliedText().isEmpty())
            m_question->withdraw();
    });
    m_list->setCurrentRow(0);
    m_isPageChosen = false;
    connect(m_list, &QListWidget::currentRowChanged, this, [this] { m_isPageChosen = true; });
    // By then the caller has chosen the page to read first.
    QTimer::singleShot(0, m_body, [this] { m_configuration->read(currentPage()); });
}

QWidget *ConfigureDialog::createAbove(const PageInfo &page)
{
    const Family &family = m_configuration->family();
    const auto is = [&page](SettingPage stock) { return page == stockPage(stock); };
    if (family.outputLoad && (is(SettingPage::Ports) || is(SettingPage::Output)))
        return new LoadMeter(*m_configuration);
    if (!m_configuration->isOnline())
        return nullptr;
    if (is(SettingPage::Masks) || is(SettingPage::Satellites))
        return new MaskPreview(*m_configuration);
    if (page == Stock::positionPage())
        return new TimingState(m_monitor, TimingState::Subject::Position);
    if (page == Stock::loopPage())
        return new TimingState(m_monitor, TimingState::Subject::Oscillator);
    return is(SettingPage::Corrections) && takesRtcm(family) ? createRelayRow() : nullptr;
}

QWidget *ConfigureDialog::withActions(SettingsPage *settings, ApplyBar &bar)
{
    const PageInfo &page = settings->page();
    if (std::ranges::count(m_configuration->family().actionInfos, page.name, &ActionInfo::page)
        == 0)
        return settings;
    auto *actions = new ActionsPage(*m_configuration, page);
    connect(actions, &ActionsPage::commandsMade, &bar, &ApplyBar::showCommands);
    // The changes stay within reach of Apply, which otherwise waits for another page.
    connect(actions, &ActionsPage::commandsMade, &bar, &ApplyBar::showChanges);
    auto *both = new QWidget;
    auto *layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->addWidget(actions);
    layout->addWidget(settings, 1);
    return both;
}

void ConfigureDialog::setHistoryFeed(HistoryFeed *feed)
{
    m_feed = feed;
    m_configuration->setHistoryFeed(feed);
}

void ConfigureDialog::reject()
{
    if (const QString loss = m_configuration->unappliedText(); !loss.isEmpty())
        m_question->ask(loss, tr("Discard and close"), [this] { closeWithoutAsking(); });
    else
        FittingDialog::reject();
}

void ConfigureDialog::closeWithoutAsking()
{
    m_configuration->revertAll();
    close();
}

QWidget *ConfigureDialog::createRelayRow()
{
    auto *button = new QPushButton(tr("Relay corrections…"));
    button->setObjectName("relay");
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this] {
        showOnce<CorrectionsDialog>(m_monitor, parentWidget() != nullptr ? parentWidget() : this);
    });
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(button);
    layout->addWidget(
        new ValueLabel(tr("From a second serial port, a TCP server or an NTRIP caster."),
                       Tone::Muted),
        1);
    return row;
}

void ConfigureDialog::addPage(const QString &title, QWidget *above, QWidget *content)
{
    auto *item = new QListWidgetItem(title, m_list);
    item->setSizeHint({0, fontMetrics().height() * 7 / 4});
    auto *scroller = makeScroller(content);
    content->setContentsMargins(0, 0, 4, 0);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    if (above != nullptr)
        layout->addWidget(above);
    layout->addWidget(scroller, 1);
    m_stack->addWidget(page);
}

PageInfo ConfigureDialog::currentPage() const
{
    const SettingsPage *page = m_pages.value(m_list->currentRow());
    return page != nullptr ? page->page() : PageInfo();
}

void ConfigureDialog::showAvailablePages()
{
    m_stack->setEnabled(!m_configuration->isApplying());
    if (!m_isPageChosen) {
        const auto first = std::ranges::find_if(m_pages, &SettingsPage::hasAvailableSettings);
        m_list->setCurrentRow(first != m_pages.end() ? static_cast<int>(first - m_pages.begin())
                                                     : 0);
        m_isPageChosen = false;
    }
    int row = 0;
    for (const SettingsPage *page : std::as_const(m_pages)) {
        QListWidgetItem *item = m_list->item(row++);
        item->setText(page->page().title
                      + (page->changeCount() > 0 ? QStringLiteral("  ●") : QString()));
        // The page that the user is on stays, and says why it is empty.
        item->setHidden(!page->hasAvailableSettings() && item != m_list->currentItem());
    }
}

void ConfigureDialog::showSetting(const QString &name)
{
    // To findChild(), no name is any name.
    for (qsizetype row = 0; row < m_pages.size() && !name.isEmpty(); ++row) {
        if (auto *editor = m_pages.at(row)->findChild<SettingEditor *>(name)) {
            m_list->setCurrentRow(static_cast<int>(row));
            m_isPageChosen = true;
            editor->setFocus(Qt::ShortcutFocusReason);
            if (auto *scroller = m_stack->currentWidget()->findChild<QScrollArea *>())
                scroller->ensureWidgetVisible(editor);
        }
    }
}

} // namespace Binnacle
