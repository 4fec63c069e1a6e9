#include "widgets/dialogs/trimble4000/survey/resetpage.h"

#include "core/protocols/trimble4000/trimble4000family.h"
#include "widgets/configure/settingspage.h"

#include <QButtonGroup>
#include <QPushButton>
#include <QRadioButton>
#include <QVBoxLayout>

namespace Binnacle::Trimble4000 {

namespace {

using Level = Reset::Level;

QString effectOf(Level level)
{
    const QString hazard = family().hazardOf(Message(Reset{level}));
    return hazard.isEmpty() ? ResetPage::tr("This switches the receiver off and on. Settings and "
                                            "survey data stay.")
                            : hazard;
}

} // namespace

ResetPage::ResetPage(SurveyLink &link)
    : m_link(link)
    , m_levels(new QButtonGroup(this))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeHeading(tr("Reset the receiver")));
    for (const auto &[level, title] :
         {std::pair(Level::PowerCycle, tr("Restart")),
          {Level::DefaultControls, tr("Default controls")},
          {Level::DefaultsAndPowerCycle, tr("Default controls, and restart")},
          {Level::FactoryDefaults, tr("Factory settings")},
          {Level::ClearAll, tr("Erase all memory, with all survey data")}}) {
        auto *button = new QRadioButton(title);
        button->setObjectName(QStringLiteral("level%1").arg(static_cast<int>(level)));
        button->setChecked(level == Level::PowerCycle);
        m_levels->addButton(button, static_cast<int>(level));
        ValueLabel *note = m_notes[level] = makeMessageLabel();
        note->setObjectName(button->objectName() + "Note");
        note->setContentsMargins(fontMetrics().height() * 4 / 3, 0, 0, 6);
        layout->addWidget(button);
        layout->addWidget(note);
    }
    layout->addWidget(m_reset, 0, Qt::AlignLeft);
    layout->addWidget(m_question);
    layout->addStretch();

    connect(m_levels, &QButtonGroup::idClicked, m_question, &Question::withdraw);
    connect(m_levels, &QButtonGroup::idClicked, this, &ResetPage::refresh);
    connect(m_reset, &QPushButton::clicked, this, &ResetPage::ask);
    connect(&link, &SurveyLink::changed, this, &ResetPage::refresh);
    refresh();
}

void ResetPage::ask()
{
    const auto level = static_cast<Level>(m_levels->checkedId());
    const QString running =
        m_link.isRunning() ? tr("A survey is running, and may be cut off. ") : QString();
    m_link.showMessage({});
    m_question->ask(running + effectOf(level),
                    level == Level::ClearAll ? tr("Erase all survey data") : tr("Reset receiver"),
                    [this, level] { reset(level); });
}

void ResetPage::reset(Level level)
{
    const QString title = m_levels->checkedButton()->text();
    m_link.showMessage(tr("Sending…"), Tone::Muted);
    m_link.send(*encode(Reset{level}), [this, title](const Outcome &outcome) {
        m_link.record(tr("Reset"), title, CommandResult::ofCommand(outcome));
        if (outcome.isSuccess() || outcome.mayHaveActed)
            m_link.forgetReceiver();
    });
}

void ResetPage::refresh()
{
    for (const auto &[level, note] : m_notes) {
        const QString why = m_link.whyCannotSend(Reset{level});
        m_levels->button(static_cast<int>(level))->setEnabled(why.isEmpty());
        note->display(why.isEmpty() ? effectOf(level) : why,
                      why.isEmpty() && level == Level::ClearAll ? Tone::Warning : Tone::Muted);
    }
    m_reset->setEnabled(m_levels->checkedButton()->isEnabled() && !m_link.isBusy());
}

} // namespace Binnacle::Trimble4000
