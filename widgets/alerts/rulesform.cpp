#include "widgets/alerts/rulesform.h"

#include "core/alerts/limitquantity.h"
#include "core/scripts/scriptwords.h"
#include "widgets/common/button.h"
#include "widgets/common/layouts.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/common/valuelabel.h"
#include "widgets/views/historyfeed.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>

namespace Binnacle {

using FractionalSeconds = std::chrono::duration<double>;

RulesForm::RulesForm(const HistoryFeed &feed, QWidget *parent)
    : QWidget(parent)
    , m_antennaException(new QComboBox)
    , m_alarmExceptions(new QLineEdit)
    , m_limits(new QPlainTextEdit)
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(3, 1);
    grid->addWidget(makeCaption(tr("Raise after")), 0, 1);
    grid->addWidget(makeCaption(tr("Clear after")), 0, 2);
    grid->addWidget(makeCaption(tr("Except")), 0, 3);

    addRow(*grid, AlertKind::Antenna, tr("&Antenna fault"));
    m_antennaException->setObjectName("antennaException");
    m_antennaException->setAccessibleName(tr("Antenna state to ignore"));
    m_antennaException->addItem(tr("No exception"), QString());
    m_antennaException->addItem(tr("Open circuit, as behind a splitter"), QStringLiteral("open"));
    m_antennaException->addItem(tr("Short circuit"), QStringLiteral("short"));
    grid->addWidget(m_antennaException, 1, 3);
    addRow(*grid, AlertKind::Holdover, tr("&Holdover"));
    addRow(*grid, AlertKind::NoFix, tr("No &fix"));
    addRow(*grid, AlertKind::Silence, tr("&Silence"));
    addRow(*grid, AlertKind::LostLink, tr("Lost lin&k"));
    addRow(*grid, AlertKind::Alarm, tr("Receiver's alar&ms"));
    m_alarmExceptions->setObjectName("alarmExceptions");
    m_alarmExceptions->setAccessibleName(tr("Alarms to ignore"));
    m_alarmExceptions->setPlaceholderText(tr("Words of alarms to ignore, with commas"));
    grid->addWidget(m_alarmExceptions, 6, 3);

    m_limits->setObjectName("limits");
    m_limits->setTabChangesFocus(true);
    m_limits->setFont(monospaceFont(font()));
    m_limits->setPlaceholderText(tr("One on each line, such as: %1")
                                     .arg(QStringLiteral("pps-offset beyond 100 ns for 1 min")));
    m_limits->setFixedHeight(5 * m_limits->fontMetrics().lineSpacing() + 10);
    QPushButton *add = makeButton("addLimit", tr("A&dd a limit"));
    auto *menu = new QMenu(add);
    add->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, &feed] { fillMenu(*menu, feed); });
    grid->addWidget(labelFor(m_limits, tr("&Limits")), 7, 0);
    grid->addWidget(m_limits, 7, 1, 2, 3);
    grid->addWidget(add, 8, 0, Qt::AlignTop);
    grid->setRowStretch(8, 1);

    connect(m_rows.first().isOn, &QCheckBox::toggled, m_antennaException, &QWidget::setEnabled);
    connect(m_rows.last().isOn, &QCheckBox::toggled, m_alarmExceptions, &QWidget::setEnabled);
    connect(m_antennaException, &QComboBox::currentIndexChanged, this, &RulesForm::edited);
    connect(m_alarmExceptions, &QLineEdit::textChanged, this, &RulesForm::edited);
    connect(m_limits, &QPlainTextEdit::textChanged, this, &RulesForm::edited);
}

void RulesForm::addRow(QGridLayout &grid, AlertKind kind, const QString &title)
{
    const int line = static_cast<int>(m_rows.size()) + 1;
    auto *isOn = new QCheckBox(title);
    isOn->setObjectName(alertKindName(kind));
    isOn->setChecked(true);
    grid.addWidget(isOn, line, 0);
    connect(isOn, &QCheckBox::toggled, this, &RulesForm::edited);
    const auto addDelay = [&](int column, const QString &name, const QString &purpose) {
        auto *box = new NumberSpinBox;
        box->setObjectName(alertKindName(kind) + name);
        box->setAccessibleName(purpose.arg(QString(title).remove(u'&')));
        box->setDecimals(0);
        box->setRange(0, FractionalSeconds(LongestScriptTime).count());
        box->setSuffix(QStringLiteral(" s"));
        grid.addWidget(box, line, column);
        connect(isOn, &QCheckBox::toggled, box, &QWidget::setEnabled);
        connect(box, &NumberSpinBox::valueChanged, this, &RulesForm::edited);
        return box;
    };
    m_rows << Row{isOn, addDelay(1, QStringLiteral("-raise"), tr("%1: raise after")),
                  addDelay(2, QStringLiteral("-clear"), tr("%1: clear after"))};
}

void RulesForm::fillMenu(QMenu &menu, const HistoryFeed &feed)
{
    const auto add = [this, &menu](const QString &name, const QString &unit) {
        menu.addAction(name + u'\t' + unit, this, [this, name] { beginLimit(name); });
    };
    menu.clear();
    for (const LimitQuantity &quantity : limitQuantities())
        add(QString::fromLatin1(quantity.name), QString::fromUtf8(quantity.unit));
    menu.addSeparator();
    for (const PickedField &field : feed.fields())
        add(field.title(), field.unit);
}

void RulesForm::beginLimit(const QString &name)
{
    QString side = QStringLiteral(" above ");
    if (name.startsWith(u"satellites") || name.startsWith(u"signal"))
        side = QStringLiteral(" below ");
    else if (name.endsWith(u"-offset") || name.startsWith(u"clock"))
        side = QStringLiteral(" beyond ");
    const QString before = m_limits->toPlainText().trimmed();
    m_limits->setPlainText((before.isEmpty() ? before : before + u'\n') + name + side);
    m_limits->moveCursor(QTextCursor::End);
    m_limits->setFocus();
}

void RulesForm::setRules(const AlertRules &rules)
{
    QStringList limits;
    for (const AlertRule &rule : rules.all()) {
        if (rule.kind == AlertKind::Limit) {
            limits << rule.toText();
            continue;
        }
        const Row &row = m_rows.at(static_cast<int>(rule.kind));
        row.isOn->setChecked(rule.isOn);
        row.raiseAfter->setValue(FractionalSeconds(rule.raiseAfter).count());
        row.clearAfter->setValue(FractionalSeconds(rule.clearAfter).count());
    }
    m_antennaException->setCurrentIndex(std::max(
        0, m_antennaException->findData(rules.of(AlertKind::Antenna).exceptions.value(0))));
    m_alarmExceptions->setText(rules.of(AlertKind::Alarm).exceptions.join(u", "));
    m_limits->setPlainText(limits.join(u'\n'));
}

// The typed lines come last, so that a whole file of rules can be pasted there.
Result<AlertRules> RulesForm::rules() const
{
    const auto delayOf = [](const NumberSpinBox *box) {
        return std::chrono::round<Duration>(FractionalSeconds(box->value()));
    };
    AlertRules rules;
    for (int i = 0; i < m_rows.size(); ++i) {
        const Row &row = m_rows.at(i);
        AlertRule rule{static_cast<AlertKind>(i), delayOf(row.raiseAfter), delayOf(row.clearAfter),
                       row.isOn->isChecked()};
        if (rule.kind == AlertKind::Antenna)
            rule.exceptions << m_antennaException->currentData().toString();
        if (rule.kind == AlertKind::Alarm)
            rule.exceptions << m_alarmExceptions->text().remove(u'"').remove(u'#');
        rule.exceptions.removeAll(QString());
        if (const std::optional<Error> error = rules.apply(rule.toText()))
            return *error;
    }
    return AlertRules::parse(m_limits->toPlainText(), rules);
}

} // namespace Binnacle
