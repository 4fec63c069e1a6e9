#include "widgets/dialogs/trimble4000/surveydialog.h"

#include "core/protocols/trimble4000/capabilities.h"
#include "core/protocols/trimble4000/trimble4000messages.h"
#include "core/wire/codec.h"
#include "core/wire/tr.h"
#include "widgets/common/resulttext.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace Binnacle {

using namespace Trimble4000;

template <class Make>
QPushButton *SurveyDialog::commandButton(const char *name, const QString &text, Make make)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    const auto refresh = [this, button] {
        QString why = m_monitor.whyCannotSend();
        if (why.isEmpty())
            why = whyLacking(std::invoke_result_t<Make>::Info, m_monitor.state().identity);
        button->setEnabled(why.isEmpty());
        button->setToolTip(asSentence(why));
    };
    refresh();
    connect(&m_monitor, &Monitor::changed, button, refresh);
    connect(button, &QPushButton::clicked, this, [this, make] { send(encode(make())); });
    return button;
}

SurveyDialog::SurveyDialog(Monitor &monitor, QWidget *parent)
    : QDialog(parent)
    , m_monitor(monitor)
{
    setWindowTitle(tr("Survey"));
    m_message->setObjectName("message");
    auto *form = new QFormLayout(this);
    for (const QString &topic : {Tr::tr("Survey"), Tr::tr("Memory"), Tr::tr("Battery")}) {
        auto *value = new ValueLabel;
        value->setObjectName(topic);
        const auto refresh = [this, value, topic] {
            const HealthItem *item = m_monitor.state().health.find(topic);
            value->display(item ? item->text : QString(), item && item->severity != Severity::Normal
                                                              ? toneOf(item->severity)
                                                              : Tone::Normal);
            value->setStale(!m_monitor.whyCannotSend().isEmpty());
        };
        refresh();
        connect(&monitor, &Monitor::changed, value, refresh);
        form->addRow(makeCaption(topic), value);
    }
    const auto addRow = [form](const QString &label, std::initializer_list<QWidget *> widgets) {
        auto *row = new QHBoxLayout;
        for (QWidget *widget : widgets)
            row->addWidget(widget);
        form->addRow(label, row);
    };

    auto *type = new QComboBox;
    type->setAccessibleName(tr("Survey type"));
    type->addItems(
        {tr("Scheduled sessions"), tr("Quickstart"), tr("Kinematic"), tr("Fast static")});
    type->setCurrentIndex(static_cast<int>(StartSurvey::Type::Quickstart));
    addRow(tr("Type"),
           {type, commandButton("start", tr("Start"), [type] {
                return StartSurvey{static_cast<StartSurvey::Type>(type->currentIndex())};
            })});
    auto *remark = new QLineEdit;
    remark->setAccessibleName(tr("Remark"));
    remark->setMaxLength(Remark::MostCharacters);
    addRow(tr("Remark"), {remark, commandButton("remark", tr("Store"), [remark] {
                              return Remark{remark->text().toUtf8()};
                          })});
    addRow({}, {commandButton("event", tr("Mark event"), [] { return MarkEvent{}; }),
                commandButton("suspend", tr("Suspend"), [] { return Suspend{}; }),
                commandButton("resume", tr("Resume"), [] { return Resume{}; }),
                commandButton("end", tr("End survey"), [] { return EndSurvey{false}; })});
    form->addRow(m_message);
    connect(&monitor.session(), &Session::opened, this, &QDialog::close);
}

void SurveyDialog::send(const Result<QByteArray> &frame)
{
    // A double click must not store anything twice.
    if (m_isSending)
        return;
    if (!frame) {
        m_message->display(asSentence(frame.error()), Tone::Fault);
        return;
    }
    m_isSending = true;
    m_message->display(tr("Sending…"), Tone::Muted);
    m_monitor.session().send(*frame, this, [this](const Outcome &outcome) {
        m_isSending = false;
        displayOutcome(*m_message, outcome);
    });
}

} // namespace Binnacle
