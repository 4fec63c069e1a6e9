#include "widgets/testing/productionform.h"

#include "core/session/preferences.h"
#include "widgets/common/button.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/layouts.h"
#include "widgets/common/valuelabel.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QProcess>
#include <QSettings>
#include <QSpinBox>

#include <tuple>

namespace Binnacle {

namespace {

const QString ProductionTestKey = QStringLiteral("production/test");
const QString ProductionSaveKey = QStringLiteral("production/save");
const QString ProductionPortsKey = QStringLiteral("production/ports");
const QString ProductionSilenceKey = QStringLiteral("production/silence");
const QString ProductionLogKey = QStringLiteral("production/results");

constexpr int MostMistakesShown = 4;

} // namespace

ProductionForm::ProductionForm(const QString &port, QWidget *parent)
    : QWidget(parent)
    , m_test(new QLineEdit)
    , m_testState(makeMessageLabel())
    , m_save(new QCheckBox(tr("&Keep a profile's settings after power-off")))
    , m_force(new QCheckBox(tr("&Allow steps that could erase data or cut the link")))
    , m_ports(new QLineEdit)
    , m_portsState(makeMessageLabel())
    , m_silence(new QSpinBox)
    , m_log(new QLineEdit)
{
    m_test->setObjectName("test");
    m_testState->setObjectName("testState");
    m_ports->setObjectName("ports");
    m_portsState->setObjectName("portsState");
    m_log->setObjectName("log");
    m_ports->setPlaceholderText(QStringLiteral("/dev/ttyUSB*"));
    m_silence->setRange(static_cast<int>(BoardTest::ShortestSilence.count()),
                        static_cast<int>(BoardTest::LongestSilence.count()));
    m_silence->setSuffix(tr(" s"));
    QPushButton *browseTest = makeButton("browseTest", tr("&Browse…"));
    QPushButton *browseLog = makeButton("browseLog", tr("Br&owse…"));
    auto *silence = new QHBoxLayout;
    silence->addWidget(m_silence);
    silence->addWidget(makeCaption(tr("A board that is silent for this long has been taken out.")),
                       1);

    auto *form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(labelFor(m_test, tr("Script or pro&file")), sideBySide(m_test, browseTest));
    form->addRow(QString(), m_testState);
    form->addRow(QString(), m_save);
    form->addRow(QString(), m_force);
    form->addRow(labelFor(m_ports, tr("&Ports")), m_ports);
    form->addRow(QString(), m_portsState);
    form->addRow(labelFor(m_silence, tr("Si&lence")), silence);
    form->addRow(labelFor(m_log, tr("&Results (CSV)")), sideBySide(m_log, browseLog));

    const std::unique_ptr<QSettings> preferences = openPreferences();
    m_test->setText(preferences->value(ProductionTestKey).toString());
    m_save->setChecked(preferences->value(ProductionSaveKey).toBool());
    m_ports->setText(preferences->value(ProductionPortsKey, port).toString());
    m_silence->setValue(preferences->value(ProductionSilenceKey).toInt());
    m_log->setText(preferences->value(ProductionLogKey).toString());

    const auto check = [this] { std::ignore = options(); };
    connect(m_test, &QLineEdit::editingFinished, this, check);
    connect(m_ports, &QLineEdit::editingFinished, this, check);
    for (QCheckBox *box : {m_save, m_force}) {
        connect(box, &QCheckBox::toggled, this, check);
        connect(box, &QCheckBox::toggled, this, &ProductionForm::edited);
    }
    for (QLineEdit *field : {m_test, m_ports, m_log})
        connect(field, &QLineEdit::textChanged, this, &ProductionForm::edited);
    connect(browseTest, &QPushButton::clicked, this, [this, check] {
        askWhatToOpen(this, tr("Choose a script or a profile"), {},
                      [this, check](const QString &path) {
                          m_test->setText(path);
                          check();
                      });
    });
    connect(browseLog, &QPushButton::clicked, this, &ProductionForm::chooseLog);
    check();
}

void ProductionForm::chooseLog()
{
    auto *dialog = new QFileDialog(
        this, tr("Choose the file of results"),
        m_log->text().isEmpty() ? QStringLiteral("boards.csv") : m_log->text(), tr("CSV (*.csv)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    // An old file is added to, not replaced.
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setDefaultSuffix(QStringLiteral("csv"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QFileDialog::fileSelected, m_log, &QLineEdit::setText);
    dialog->open();
}

Result<BoardTest> ProductionForm::checkTest()
{
    if (m_test->text().isEmpty()) {
        m_testState->display(tr("What is done with each board."), Tone::Muted);
        return Error{tr("choose a script or a profile")};
    }
    Result<BoardTest> test = BoardTest::load(
        m_test->text(),
        {.persistence = m_save->isChecked() ? Persistence::Permanent : Persistence::UntilPowerOff,
         .hazards = m_force->isChecked() ? Hazards::Accept : Hazards::Refuse,
         .silence = std::chrono::seconds(m_silence->value())});
    m_save->setEnabled(!test || test->isProfile);
    if (!test) {
        QStringList lines = test.error().split(u'\n');
        if (lines.size() > MostMistakesShown)
            lines = lines.first(MostMistakesShown) << QStringLiteral("…");
        lines.replaceInStrings(m_test->text(), QFileInfo(m_test->text()).fileName());
        m_testState->display(lines.join(u'\n'), Tone::Fault);
        return Error{tr("mend the script or profile first")};
    }
    m_testState->display(test->isProfile ? tr("A profile: its settings are set and read back.")
                                         : tr("A script. Steps: %1; expectations among them: %2.")
                                               .arg(test->script.steps.size())
                                               .arg(test->columns().size()),
                         Tone::Good);
    return test;
}

Result<PortChoice> ProductionForm::checkPorts()
{
    Result<PortChoice> ports = PortChoice::parse(QProcess::splitCommand(m_ports->text()));
    if (!ports && !m_ports->text().isEmpty()) {
        m_portsState->display(asSentence(ports.error()), Tone::Fault);
        return ports;
    }
    QStringList names;
    for (const PortChoice::Entry &entry : ports ? ports->present() : QList<PortChoice::Entry>())
        names << entry.source.toString();
    m_portsState->display(
        names.isEmpty()
            ? tr("Names or patterns, with spaces between them. No other port is opened.")
            : tr("There now: %1").arg(names.join(u", ")),
        Tone::Muted);
    return ports;
}

Result<ProductionRun::Options> ProductionForm::options()
{
    const Result<BoardTest> test = checkTest();
    const Result<PortChoice> ports = checkPorts();
    if (!test || !ports)
        return Error{test ? ports.error() : test.error()};
    if (m_log->text().isEmpty())
        return Error{tr("name a CSV file for the results")};
    return ProductionRun::Options{*test, *ports, BoardLog(m_log->text(), test->columns())};
}

QString ProductionForm::summary() const
{
    return tr("Testing with %1. Results go to %2.")
        .arg(QFileInfo(m_test->text()).fileName(), QFileInfo(m_log->text()).absoluteFilePath());
}

// Consent to hazards is given anew each time, and an address may hold a password.
void ProductionForm::remember() const
{
    const std::unique_ptr<QSettings> preferences = openPreferences();
    preferences->setValue(ProductionTestKey, QFileInfo(m_test->text()).absoluteFilePath());
    preferences->setValue(ProductionSaveKey, m_save->isChecked());
    if (!m_ports->text().contains(u'@'))
        preferences->setValue(ProductionPortsKey, m_ports->text());
    preferences->setValue(ProductionSilenceKey, m_silence->value());
    preferences->setValue(ProductionLogKey, QFileInfo(m_log->text()).absoluteFilePath());
}

} // namespace Binnacle
