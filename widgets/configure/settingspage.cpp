#include "widgets/configure/settingspage.h"

#include "widgets/common/icons.h"
#include "widgets/configure/settingeditor.h"

#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QToolButton>

namespace Binnacle {

namespace {

enum Column { TitleColumn, EditorColumn, UndoColumn, StatusColumn, Columns };

const QString UnreadableMark = QStringLiteral(" *");

// The clauses of an explanation that no row above has, which are then added to `shownClauses`.
QString newClauses(const QString &explanation, QSet<QString> &shownClauses)
{
    QStringList clauses;
    for (const QString &clause : explanation.chopped(1).split(QStringLiteral("; "))) {
        if (!shownClauses.contains(clause))
            clauses << clause;
        shownClauses << clause;
    }
    return asSentence(clauses.join(QStringLiteral("; ")));
}

} // namespace

ValueLabel *makeHeading(const QString &text)
{
    auto *heading = new ValueLabel(text);
    heading->setFont(scaledFont(heading->font(), 1.08, QFont::DemiBold));
    heading->setContentsMargins(0, 10, 0, 2);
    return heading;
}

SettingsPage::SettingsPage(Configuration &configuration, const PageInfo &page, QWidget *parent)
    : QWidget(parent)
    , m_configuration(configuration)
    , m_page(page)
    , m_grid(new QGridLayout(this))
    , m_unreadable(makeMessageLabel())
    , m_unavailable(makeMessageLabel())
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(4);
    // The same on every page, unless a title or a choice needs more.
    m_grid->setColumnMinimumWidth(TitleColumn, 35 * fontMetrics().averageCharWidth());
    m_grid->setColumnMinimumWidth(EditorColumn, 28 * fontMetrics().averageCharWidth());
    m_grid->setColumnStretch(StatusColumn, 1);
    m_unreadable->setObjectName("unreadable");
    m_unreadable->setContentsMargins(0, 4, 0, 0);
    m_unreadable->display(tr("* The receiver cannot report this setting, so it is taken to be as "
                             "last sent, or else at its factory value."),
                          Tone::Muted);
    m_grid->addWidget(m_unreadable, 0, 0, 1, Columns);

    const std::vector<const SettingInfo *> infos =
        settingsOn(page, configuration.family().settings);
    QStringList groups;
    for (const SettingInfo *info : infos)
        groups << info->group;
    groups.removeDuplicates();
    for (const QString &group : std::as_const(groups)) {
        ValueLabel *heading = makeHeading(group);
        m_grid->addWidget(heading, m_grid->rowCount(), 0, 1, Columns);
        QCheckBox *unlock = nullptr;
        for (const SettingInfo *info : infos) {
            if (info->group != group)
                continue;
            if (!info->warning.isEmpty() && unlock == nullptr)
                unlock = addWarning(info->warning);
            addRow(*info, heading, info->warning.isEmpty() ? nullptr : unlock);
        }
    }
    m_unavailable->setObjectName("leftOut");
    m_unavailable->setContentsMargins(0, 8, 0, 0);
    m_grid->addWidget(m_unavailable, m_grid->rowCount(), 0, 1, Columns);
    m_grid->setRowStretch(m_grid->rowCount(), 1);

    for (QWidget *control : findChildren<QWidget *>()) {
        if (qobject_cast<QComboBox *>(control) != nullptr
            || qobject_cast<QAbstractSpinBox *>(control) != nullptr) {
            control->setFocusPolicy(Qt::StrongFocus);
            control->installEventFilter(this);
        }
    }
    connect(&configuration, &Configuration::changed, this, &SettingsPage::refresh);
    refresh();
}

// Scrolling the page must not change whatever passes under the pointer.
bool SettingsPage::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::Wheel || static_cast<QWidget *>(watched)->hasFocus())
        return false;
    event->ignore();
    return true;
}

QCheckBox *SettingsPage::addWarning(const QString &warning)
{
    auto *row = new QWidget;
    auto *unlock = new QCheckBox(tr("Allow changes"));
    unlock->setObjectName("unlock");
    unlock->setAccessibleDescription(warning);
    ValueLabel *text = makeMessageLabel();
    text->setFont(scaledFont(font(), 0.92));
    text->display(warning, Tone::Warning);
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(unlock);
    layout->addWidget(text, 1);
    m_grid->addWidget(row, m_grid->rowCount(), 0, 1, Columns);
    connect(unlock, &QCheckBox::toggled, this, &SettingsPage::refresh);
    return unlock;
}

void SettingsPage::addRow(const SettingInfo &info, ValueLabel *heading, QCheckBox *unlock)
{
    const Row row{&info,
                  heading,
                  new ValueLabel(info.title),
                  createSettingEditor(info, m_configuration),
                  new QToolButton,
                  makeMessageLabel(),
                  {},
                  unlock};
    row.title->disableEliding();
    row.title->setToolTip(
        plainToolTip(tr("%1\nOn the command line: %2").arg(info.explanation, info.name)));
    row.editor->setObjectName(info.name);
    row.status->setObjectName(info.name + "Status");
    row.status->setFont(scaledFont(font(), 0.92));
    row.status->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    row.status->setMinimumWidth(16 * fontMetrics().averageCharWidth());
    row.undo->setIcon(icon("undo"));
    row.undo->setText(tr("Revert %1").arg(info.title));
    row.undo->setToolTip(tr("Revert this change"));
    row.undo->setAutoRaise(true);
    QSizePolicy keepsItsPlace = row.undo->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    row.undo->setSizePolicy(keepsItsPlace);

    const int line = m_grid->rowCount();
    m_grid->addWidget(row.title, line, TitleColumn);
    m_grid->addWidget(row.undo, line, UndoColumn);
    m_grid->addWidget(row.status, line, StatusColumn);
    if (row.editor->isWide())
        m_grid->addWidget(row.editor, line + 1, 0, 1, Columns);
    else
        m_grid->addWidget(row.editor, line, EditorColumn);
    setTabOrder(row.editor, row.undo);

    connect(row.editor, &SettingEditor::edited, this, [this, index = m_rows.size()] {
        Row &edited = m_rows.at(index);
        const Result<SettingValue> value = edited.editor->value();
        // The control already shows it, and must not be rewritten while the user types.
        edited.shown = value ? std::optional(*value) : std::nullopt;
        m_configuration.edit(edited.info->name, value);
    });
    connect(row.undo, &QToolButton::clicked, this,
            [this, &info] { m_configuration.revert(info.name); });
    m_rows.push_back(row);
}

bool SettingsPage::hasAvailableSettings() const
{
    return std::ranges::any_of(m_rows, [this](const Row &row) {
        return m_configuration.entry(row.info->name).whyUnavailable.isEmpty();
    });
}

int SettingsPage::changeCount() const
{
    return static_cast<int>(std::ranges::count_if(m_rows, [this](const Row &row) {
        return m_configuration.entry(row.info->name).wanted.has_value();
    }));
}

void SettingsPage::refresh()
{
    QSet<ValueLabel *> headingsInUse;
    QSet<QString> shownClauses;
    for (Row &row : m_rows) {
        const Configuration::Entry &entry = m_configuration.entry(row.info->name);
        const bool isAvailable = entry.whyUnavailable.isEmpty();
        if (isAvailable)
            headingsInUse << row.heading;
        row.title->display(row.info->title + (isUnreadable(row) ? UnreadableMark : QString()));
        for (QWidget *part : std::initializer_list<QWidget *>{row.title, row.editor, row.status})
            part->setVisible(isAvailable);
        QSizePolicy policy = row.undo->sizePolicy();
        policy.setRetainSizeWhenHidden(isAvailable);
        row.undo->setSizePolicy(policy);
        row.undo->setVisible(isAvailable && (entry.wanted || !entry.mistake.isEmpty()));

        const SettingValue value = m_configuration.shownValue(*row.info);
        if (entry.mistake.isEmpty() && !(row.shown && isUnchanged(*row.info, *row.shown, value))) {
            row.shown = value;
            row.editor->setValue(value);
        }
        if (isAvailable)
            showStatus(row, newClauses(row.info->explanation, shownClauses));
    }
    for (const Row &row : m_rows) {
        row.heading->setVisible(headingsInUse.contains(row.heading));
        if (row.unlock != nullptr) {
            row.unlock->parentWidget()->setVisible(headingsInUse.contains(row.heading));
            row.editor->setEnabled(row.unlock->isChecked());
        }
    }
    showNotes();
}

bool SettingsPage::isUnreadable(const Row &row) const
{
    const Configuration::Entry &entry = m_configuration.entry(row.info->name);
    return m_configuration.isOnline() && !entry.canBeRead && entry.whyUnavailable.isEmpty();
}

void SettingsPage::showNotes() const
{
    m_unreadable->setVisible(
        std::ranges::any_of(m_rows, [this](const Row &row) { return isUnreadable(row); }));

    QMap<QString, QStringList> byReason;
    for (const Row &row : m_rows)
        byReason[m_configuration.entry(row.info->name).whyUnavailable] << row.info->name;
    byReason.remove({});
    QStringList lines;
    for (const auto &[reason, names] : byReason.asKeyValueRange())
        lines << tr("Not available: “%1”. %2")
                     .arg(titlesOf(names, m_configuration.family()), asSentence(reason));
    m_unavailable->display(lines.join(u'\n'), Tone::Muted);
    m_unavailable->setVisible(!lines.isEmpty());
}

void SettingsPage::showStatus(const Row &row, const QString &explanation) const
{
    const SettingInfo &info = *row.info;
    const Configuration::Entry &entry = m_configuration.entry(info.name);
    const bool isConfirmed = entry.result && entry.result->detail.isEmpty();
    if (!entry.mistake.isEmpty())
        row.status->display(asSentence(entry.mistake), Tone::Fault);
    else if (isConfirmed && !m_configuration.isOutdated())
        row.status->display(tr("Confirmed"), Tone::Good);
    else if (entry.result && entry.result->kind == SettingResult::Kind::Refused)
        row.status->display(tr("Refused: %1").arg(entry.result->detail), Tone::Fault);
    else if (entry.result && !isConfirmed)
        row.status->display(asSentence(entry.result->detail),
                            entry.result->isSuccess() ? Tone::Warning : Tone::Fault);
    else if (entry.wanted)
        row.status->display(entry.reported
                                ? tr("● Changed from %1").arg(info.displayText(*entry.reported))
                                : tr("● To be sent"));
    else if (entry.reported || !entry.canBeRead || !m_configuration.isOnline())
        row.status->display(explanation, Tone::Muted);
    else
        row.status->display(tr("Not read yet; this is the factory value."), Tone::Muted);
}

} // namespace Binnacle
