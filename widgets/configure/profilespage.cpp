#include "widgets/configure/profilespage.h"

#include "core/logs/profile.h"
#include "core/session/timingeffects.h"
#include "widgets/common/copying.h"
#include "widgets/common/filedialogs.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

QString profileFilter()
{
    return ProfilesPage::tr("Profiles (*.json);;All files (*)");
}

} // namespace

ProfilesPage::ProfilesPage(Configuration &configuration, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_save(new QPushButton(tr("Save all settings…")))
    , m_load(new QPushButton(tr("Load profile")))
    , m_onlyDifferences(new QCheckBox(tr("Show only differences")))
    , m_table(new QTreeWidget)
    , m_message(makeMessageLabel())
{
    auto *compare = new QPushButton(tr("Compare with a file…"));
    for (QPushButton *button : {m_save, compare, m_load})
        button->setAutoDefault(false);
    m_save->setObjectName("saveProfile");
    m_load->setObjectName("takeOver");
    m_load->setToolTip(
        tr("Marks the differences as changes. Apply then sends them, port settings last."));
    m_table->setObjectName("comparison");
    m_table->setAccessibleName(tr("Comparison"));
    m_table->setHeaderLabels(
        {tr("Setting"), configuration.isOnline() ? tr("Receiver") : tr("Factory"), tr("File")});
    m_table->setRootIsDecorated(false);
    offerCopyOfRows(*m_table);
    m_table->setItemsExpandable(false);
    m_table->setAlternatingRowColors(true);
    addRows();
    m_table->header()->setStretchLastSection(true);
    m_table->setColumnWidth(0, 44 * fontMetrics().averageCharWidth());
    m_table->setColumnWidth(1, 42 * fontMetrics().averageCharWidth());
    m_message->setObjectName("profileMessage");
    m_message->display(
        tr("A profile is a JSON file of settings, which any text editor can change."), Tone::Muted);

    auto *top = new QHBoxLayout;
    top->addWidget(m_save);
    top->addWidget(compare);
    top->addStretch();
    top->addWidget(m_onlyDifferences);
    auto *bottom = new QHBoxLayout;
    bottom->addWidget(m_message, 1);
    bottom->addWidget(m_load);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_question);
    layout->addWidget(m_table, 1);
    layout->addLayout(bottom);

    connect(m_save, &QPushButton::clicked, this, &ProfilesPage::askWhatToSave);
    connect(compare, &QPushButton::clicked, this, [this] {
        askWhatToOpen(this, tr("Compare with a file"), profileFilter(),
                      [this](const QString &path) { compareWith(path); });
    });
    connect(m_load, &QPushButton::clicked, this, [this] {
        for (const Setting &setting : differences())
            m_configuration.edit(setting.name, setting.value);
    });
    connect(m_onlyDifferences, &QCheckBox::toggled, this, &ProfilesPage::refresh);
    connect(&configuration, &Configuration::changed, this, &ProfilesPage::refresh);
    refresh();
}

void ProfilesPage::addRows()
{
    const Family &family = m_configuration.family();
    for (const PageInfo &page : pagesOf(family.settings)) {
        QHash<QString, QTreeWidgetItem *> headings;
        for (const SettingInfo *info : settingsOn(page, family.settings)) {
            QTreeWidgetItem *&heading = headings[info->group];
            if (heading == nullptr) {
                heading = new QTreeWidgetItem(m_table, {info->group});
                heading->setFont(0, scaledFont(font(), 1, QFont::DemiBold));
                heading->setExpanded(true);
            }
            m_rows.emplace_back(info, new QTreeWidgetItem(heading, {info->title}));
        }
    }
}

QString ProfilesPage::textOf(const SettingInfo &info, const SettingValue &value) const
{
    const double *index = std::get_if<double>(&value);
    if (info.name != SettingName::Datum || index == nullptr)
        return info.displayText(value);
    const DatumTable &datums = m_configuration.isOnline() ? m_configuration.monitor().datums()
                                                          : m_configuration.family().datums;
    return QStringLiteral("%1  %2").arg(settingToText(value),
                                        datums.at(static_cast<int>(*index))->name);
}

void ProfilesPage::askWhatToSave()
{
    const auto choosePath = [this] {
        askWhereToSave(this, tr("Save all settings"), m_configuration.family().name + ".json",
                       profileFilter(), [this](const QString &path) { saveTo(path); });
    };
    const QString unapplied = m_configuration.unappliedText();
    if (unapplied.isEmpty() || !m_configuration.isOnline())
        choosePath();
    else
        m_question->ask(tr("%1 The file gets only what the receiver has now.").arg(unapplied),
                        tr("Save the receiver's settings…"), choosePath);
}

void ProfilesPage::saveTo(const QString &path)
{
    m_comparedName.clear();
    m_message->display(tr("Reading from the receiver…"), Tone::Muted);
    m_configuration.read();
    m_pathToSave = path;
    refresh();
}

void ProfilesPage::save(const QString &path)
{
    if (const QString why = whyNotCurrent(); !why.isEmpty()) {
        m_message->display(tr("Not saved. %1").arg(why), Tone::Fault);
        return;
    }
    const bool isOnline = m_configuration.isOnline();
    const Settings settings = isOnline ? m_configuration.known() : m_configuration.changes();
    QString done = tr("Saved the %1 changed settings to %2.");
    if (isOnline && m_configuration.unappliedText().isEmpty())
        done = tr("Saved %1 settings to %2.");
    else if (isOnline)
        done = tr("Saved %1 settings to %2, as the receiver has them: without the changes that "
                  "are not applied.");
    if (const std::optional<Error> error = saveProfile(path, settings, m_configuration.family()))
        m_message->display(asSentence(error->message), Tone::Fault);
    else
        m_message->display(done.arg(QString::number(settings.names().size()), path), Tone::Good);
}

void ProfilesPage::compareWith(const QString &path)
{
    const Result<Profile> profile = Profile::load(path);
    const Result<Settings> settings =
        profile ? profile->settingsFor(m_configuration.family()) : Error{profile.error()};
    m_file = settings ? std::optional(*settings) : std::nullopt;
    m_comparedName = settings ? QFileInfo(path).fileName() : QString();
    if (settings)
        m_configuration.read();
    else
        m_message->display(asSentence(settings.error()), Tone::Fault);
    refresh();
}

QString ProfilesPage::whyNotCurrent() const
{
    if (!m_configuration.isOnline())
        return {};
    if (!m_configuration.activity().isEmpty())
        return m_configuration.activity();
    if (!m_configuration.readProblem().isEmpty())
        return tr("Some settings could not be read: %1.").arg(m_configuration.readProblem());
    const Monitor &monitor = m_configuration.monitor();
    const QString why = monitor.whyCannotSend();
    return why.isEmpty() && m_configuration.isOutdated() ? tr("The receiver has stopped sending.")
                                                         : why;
}

void ProfilesPage::showComparison()
{
    Settings file = m_file.value_or(Settings());
    const QString leftOut = leaveOutSite(file, m_configuration.known(), m_configuration.family());
    if (const QString why = whyNotCurrent(); !why.isEmpty())
        m_message->display(tr("%1 is not compared yet. %2").arg(m_comparedName, why),
                           m_configuration.activity().isEmpty() ? Tone::Warning : Tone::Muted);
    else
        m_message->display(
            (tr("%1 has %2 settings, and %3 of them differ.")
                 .arg(m_comparedName, QString::number(m_file.value_or(Settings()).names().size()),
                      QString::number(differences().names().size()))
             + u' ' + leftOut)
                .trimmed());
}

Settings ProfilesPage::differences() const
{
    Settings different = differencesFrom(m_configuration.known(), m_file.value_or(Settings()),
                                         m_configuration.family());
    leaveOutSite(different, {}, m_configuration.family());
    for (const QString &name : different.names()) {
        if (!m_configuration.entry(name).whyUnavailable.isEmpty())
            different.remove(name);
    }
    return different;
}

void ProfilesPage::refresh()
{
    const bool isBusy = !m_configuration.activity().isEmpty();
    if (!m_pathToSave.isEmpty() && !isBusy)
        save(std::exchange(m_pathToSave, {}));
    if (!m_comparedName.isEmpty())
        showComparison();
    const bool isComplete = whyNotCurrent().isEmpty();
    const Settings different = isComplete ? differences() : Settings();
    m_save->setEnabled(!isBusy
                       && (m_configuration.isOnline() || !m_configuration.changes().isEmpty()));
    m_load->setEnabled(!different.isEmpty());
    m_onlyDifferences->setEnabled(m_file.has_value());

    QSet<QTreeWidgetItem *> headingsInUse;
    for (const auto &[described, item] : m_rows) {
        const SettingInfo &info = *described;
        const Configuration::Entry &entry = m_configuration.entry(info.name);
        const SettingValue *inFile = m_file ? m_file->find(info.name) : nullptr;
        const bool differs = different.contains(info.name);
        QString ours = entry.canBeRead ? tr("not read yet") : tr("cannot be read");
        if (!m_configuration.isOnline())
            ours = textOf(info, info.factoryValue);
        else if (!entry.whyUnavailable.isEmpty())
            ours = tr("not available");
        else if (entry.reported)
            ours = textOf(info, *entry.reported);
        else if (entry.sent && !entry.canBeRead)
            ours = tr("%1, as last sent").arg(textOf(info, *entry.sent));

        item->setText(1, ours);
        item->setText(2, inFile != nullptr
                             ? (differs ? QStringLiteral("≠ ") : QString()) + textOf(info, *inFile)
                             : QString());
        item->setFont(2, scaledFont(font(), 1, differs ? QFont::Bold : QFont::Normal));
        item->setHidden(m_file && m_onlyDifferences->isChecked()
                            ? !differs
                            : inFile == nullptr && !entry.whyUnavailable.isEmpty());
        if (!item->isHidden())
            headingsInUse << item->parent();
    }
    for (const auto &row : m_rows)
        row.second->parent()->setHidden(!headingsInUse.contains(row.second->parent()));
}

} // namespace Binnacle
