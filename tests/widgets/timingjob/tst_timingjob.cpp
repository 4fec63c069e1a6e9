#include "core/link/simulatortcpserver.h"
#include "core/protocols/families.h"
#include "core/protocols/timingsettings.h"
#include "core/protocols/tsip/pulsepackets.h"
#include "core/protocols/tsip/statusreports.h"
#include "core/protocols/tsip/tsipfamily.h"
#include "core/session/preferences.h"
#include "core/wire/codec.h"
#include "core/wire/splitter.h"
#include "tests/support/registry.h"
#include "tests/support/testbench.h"
#include "tests/widgets/window/windowsupport.h"
#include "widgets/alerts/alertbar.h"
#include "widgets/report/reportdialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QRadioButton>
#include <QSettings>

// All that the owner of a disciplined oscillator does in the window, by mouse and keys, with the
// default alerts. The receiver's clock runs ten times as fast as the real one.
namespace Binnacle::Test {

using namespace std::chrono_literals;

namespace {

// The first one that can be seen and used, once there is one.
template <class T>
T &usable(const QWidget &parent, const QString &name = {})
{
    T *found = nullptr;
    const auto isThere = [&] {
        for (T *widget : parent.findChildren<T *>(name)) {
            if (found == nullptr && widget->isVisible() && widget->isEnabled())
                found = widget;
        }
        return found != nullptr;
    };
    if (!QTest::qWaitFor(isThere, Patiently))
        throw std::runtime_error("cannot use " + name.toStdString());
    return *found;
}

void clickOn(const QWidget &parent, const QString &name)
{
    auto &button = usable<QAbstractButton>(parent, name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
}

void clickOnPage(const QWidget &dialog, const PageInfo &page)
{
    auto &list = usable<QListWidget>(dialog, "pages");
    const QListWidgetItem *item = list.findItems(page.title, Qt::MatchExactly).at(0);
    if (QTest::qWaitFor([item] { return !item->isHidden(); }, Patiently))
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(item).center());
}

void clickInMenus(const QMainWindow &window, const QString &name)
{
    QAction *action = &child<QAction>(window, name);
    QMenuBar *bar = window.menuBar();
    for (QAction *title : bar->actions()) {
        if (QMenu *menu = title->menu(); menu != nullptr && menu->actions().contains(action)) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(title).center());
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        }
    }
}

void typeInto(QWidget &editor, const QString &text)
{
    editor.setFocus();
    retype(editor, text);
    QTest::keyClick(&editor, Qt::Key_Tab);
}

} // namespace

class TimingJobTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void isDoneFromConnectionToReport()
    {
        openPreferences()->clear();
        SimulatorTcpServer server(findSimulatedModel("thunderbolt-e")->create(simulation()));
        server.clock().setRate(10);
        MainWindow window;
        m_server = &server;
        m_window = &window;
        for (const auto step :
             {&TimingJobTest::connectToIt, &TimingJobTest::enterTheCable, &TimingJobTest::survey,
              &TimingJobTest::save, &TimingJobTest::loseTheAntenna, &TimingJobTest::recover,
              &TimingJobTest::writeAReport, &TimingJobTest::cycleThePower}) {
            (this->*step)();
            if (QTest::currentTestFailed())
                return;
        }
    }

private:
    TimingStatus timing() const
    {
        return m_window->session().state().health.timingStatus().value_or(TimingStatus());
    }
    ConfigureDialog &configure() const { return usable<ConfigureDialog>(*m_window); }
    SimulatedReceiver &receiver() const { return m_server->clock().receiver(); }

    void connectToIt()
    {
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(m_window));
        auto &source = usable<QComboBox>(*m_window, "source");
        retype(source, *m_server->listen(0));
        QTest::keyClick(&source, Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(m_window->session().state().identity.model, "ThunderBolt E",
                                  Patiently);
        QTRY_VERIFY_WITH_TIMEOUT(timing().disciplining == Disciplining::Locked, Patiently);
    }

    void enterTheCable()
    {
        QTest::keyClick(m_window, Qt::Key_G, Qt::ControlModifier);
        clickOnPage(configure(), Stock::pulsePage());
        typeInto(usable<QWidget>(configure(), "cableLength"), "15");
        TRY_SAYS(configure(), "result", "pulse");
        clickOn(configure(), "apply");
        TRY_SAYS(configure(), "result", "1 confirmed");
    }

    void survey()
    {
        clickOnPage(configure(), Stock::positionPage());
        const auto &length = usable<SettingEditor>(configure(), SettingName::SurveyLength);
        typeInto(usable<QAbstractSpinBox>(length), "40");
        clickOn(configure(), "apply");
        TRY_SAYS(configure(), "result", "1 confirmed");
        clickOn(configure(), ActionName::Survey);
        QVERIFY(
            usable<QLabel>(configure(), "question").text().contains("position in use is given up"));
        clickOn(configure(), "yes");
        TRY_SAYS(configure(), "surveyState", "Surveying: ");
        TRY_SAYS(configure(), "surveyState", "Holding a position");
    }

    void save()
    {
        TRY_SAYS(configure(), "result", "Only until power-off");
        clickOn(configure(), "permanently");
        clickOn(configure(), "apply");
        TRY_SAYS(configure(), "result", "2 confirmed");
        clickOn(configure(), "close");
        const Fix fix = m_window->session().state().fix;
        m_surveyed = fix.position.value();
        const double error = distance(m_surveyed, simulation().position);
        QVERIFY(error > 0.01 && error < 10);
    }

    void loseTheAntenna()
    {
        QVERIFY(child<AlertBar>(*m_window).isHidden());
        receiver().setFaults({Fault::Antenna});
        QTRY_VERIFY_WITH_TIMEOUT(timing().disciplining == Disciplining::Holdover, Patiently);
        TRY_SAYS(usable<AlertBar>(*m_window), "alertText", "Antenna: Open circuit, since ");
    }

    void recover()
    {
        receiver().setFaults({});
        QTRY_VERIFY_WITH_TIMEOUT(timing().disciplining == Disciplining::Recovery, Patiently);
        QTRY_VERIFY_WITH_TIMEOUT(timing().disciplining == Disciplining::Locked, Patiently);
        const auto &bar = usable<AlertBar>(*m_window);
        TRY_SAYS(bar, "alertText", "Antenna: Open circuit (cleared after ");
        clickOn(bar, "alertSeen");
        QVERIFY(bar.isHidden());
    }

    void writeAReport()
    {
        const QTemporaryDir folder;
        clickInMenus(*m_window, "report");
        const auto &dialog = usable<ReportDialog>(*m_window);
        typeInto(usable<QLineEdit>(dialog, "title"), "Roof antenna");
        QTest::keyClick(&usable<QComboBox>(dialog, "format"), Qt::Key_End);
        clickOn(dialog, "start");
        // Typed letter by letter, the path would select each folder on its way.
        const auto &files = usable<QFileDialog>(dialog);
        auto &name = usable<QLineEdit>(files, "fileNameEdit");
        QGuiApplication::clipboard()->setText(folder.filePath("night.json"));
        QTest::keySequence(&name, QKeySequence::SelectAll);
        QTest::keySequence(&name, QKeySequence::Paste);
        QTest::keyClick(&name, Qt::Key_Return);
        QVERIFY(!files.isVisible());
        TRY_SAYS(dialog, "state", "Saved night.json.");

        const QJsonDocument report =
            QJsonDocument::fromJson(readFile(folder.filePath("night.json")));
        QCOMPARE(report["title"].toString(), "Roof antenna");
        QString events;
        for (const auto &event : report["events"].toArray())
            events += event.toObject()["text"].toString() + "; ";
        QVERIFY2(events.contains(QRegularExpression(
                     "survey.*Antenna: Open circuit.*holdover.*Antenna: OK.*Fix regained")),
                 qPrintable(events));
    }

    // What was saved is read from the receiver itself.
    void cycleThePower()
    {
        m_server->clock().stop();
        std::optional<double> offset;
        quint32 surveyLength = 0;
        Tsip::SupplementalTiming last;
        QByteArray output;
        Instant now = receiver().nextEvent();
        for (const char *command : {"10 1E 4B 10 03", "10 8E 4A 10 03", "10 8E A9 10 03"}) {
            receiver().receive(hex(command), std::nullopt);
            receiver().advanceTo(now += 3s);
            output += receiver().takeOutput(std::nullopt);
        }
        for (const StoredPacket &packet :
             splitAll(catalogFor(&Tsip::family()), Direction::Report, output)) {
            const auto message = decode(packet);
            if (!message)
                continue;
            if (const auto *pulse = message->as<Tsip::PulseReport>())
                offset = pulse->offset;
            else if (const auto *survey = message->as<Tsip::SurveyReport>())
                surveyLength = survey->length;
            else if (const auto *status = message->as<Tsip::SupplementalTiming>())
                last = *status;
        }
        QCOMPARE(last.discipline, Tsip::SupplementalTiming::PowerUp);
        // 15 m of RG-58, at 0.66 of the speed of light.
        COMPARE_NEAR(offset.value_or(0) * 1e9, -75.8, 0.05);
        QCOMPARE(surveyLength, 40U);
        QVERIFY(distance(m_surveyed, last.position) < 0.001);
    }

    SimulatorTcpServer *m_server = nullptr;
    MainWindow *m_window = nullptr;
    LatLon m_surveyed;
};

BINNACLE_TEST(TimingJobTest)

} // namespace Binnacle::Test

#include "tst_timingjob.moc"
