// How the main window opens a source, and leaves one.

#include "core/base/filename.h"
#include "core/source/credentials.h"
#include "core/source/logfiles.h"
#include "widgets/common/question.h"
#include "widgets/configure/configuredialog.h"
#include "widgets/dialogs/connectiondialog.h"
#include "widgets/window/mainwindow.h"
#include "widgets/window/noticebar.h"
#include "widgets/window/sourcebox.h"
#include "widgets/window/statusstrip.h"
#include "widgets/window/welcomepage.h"

#include <QApplication>
#include <QFileDialog>

namespace Binnacle {

namespace {

QList<MainWindow *> mainWindows()
{
    QList<MainWindow *> windows;
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *window = qobject_cast<MainWindow *>(widget))
            windows << window;
    }
    return windows;
}

QString withAbsolutePaths(const Source &source)
{
    QStringList paths;
    for (const QString &path : namedPaths(source))
        paths << QFileInfo(path).absoluteFilePath();
    return pathListText(paths);
}

void askForLogs(QWidget *parent, const QString &title, QFileDialog::FileMode mode,
                const std::function<void(const QStringList &)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title);
    dialog->setFileMode(mode);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
}

} // namespace

void MainWindow::open(const Source &source)
{
    session().open(source);
}

void MainWindow::openTyped(const QString &text)
{
    m_sourceBox->setEditText(withoutCredentials(m_sourceBox->currentText()));
    const Result<Source> named = Source::parse(text);
    if (!named) {
        m_notices->announce(asSentence(named.error()), Tone::Fault);
        return;
    }
    // A protocol, baud rate or date was given for one source, and would make another unreadable.
    const std::optional<Source> &last = session().source();
    const bool isSame =
        last && last->port == named->port && withAbsolutePaths(*last) == withAbsolutePaths(*named);
    Source source = m_hasNewOptions || isSame ? m_options : *named;
    source.kind = named->kind;
    source.location = named->location;
    source.moreFiles = named->moreFiles;
    source.port = named->port;
    source.isListenOnly = m_options.isListenOnly;
    switchTo(source);
}

void MainWindow::switchTo(const Source &source)
{
    const auto go = [this, source] {
        m_slowOpenTimer.start();
        session().tryToOpen(source, this, [this, source](const QString &problem) {
            m_slowOpenTimer.stop();
            m_failedSource = source;
            m_sourceBox->setEditText(source.toString());
            m_notices->announce(asSentence(problem), Tone::Fault);
        });
    };
    if (!askBeforeLeaving(tr("Open anyway"), go))
        go();
}

void MainWindow::showOpened()
{
    const Source source = session().source().value_or(Source());
    m_slowOpenTimer.stop();
    m_question->withdraw();
    if (m_welcome) {
        m_welcome->hide();
        m_welcome->deleteLater();
    }
    m_strip->show();
    m_workspace->show();
    m_options = source;
    m_failedSource.reset();
    m_hasNewOptions = false;
    const bool isFile = source.kind == Source::Kind::File;
    const QString name = source.toString();
    m_sourceBox->noteOpened(isFile ? withAbsolutePaths(source) : name);
    setWindowTitle(withReadableFileNames(isFile ? shortNameOfLog(source) : name)
                       .replace(QStringLiteral("[*]"), QStringLiteral("[*][*]")));
}

void MainWindow::toggleConnection()
{
    if (session().isActive()) {
        m_slowOpenTimer.stop();
        session().close();
    } else {
        openTyped(m_sourceBox->currentText());
    }
}

void MainWindow::chooseLog()
{
    askForLogs(this, tr("Open log"), QFileDialog::ExistingFiles,
               std::bind_front(&MainWindow::openPaths, this));
}

void MainWindow::chooseFolder()
{
    askForLogs(this, tr("Open folder as one log"), QFileDialog::Directory,
               std::bind_front(&MainWindow::openPaths, this));
}

void MainWindow::openPaths(const QStringList &paths)
{
    openTyped(pathListText(paths));
}

void MainWindow::editOptions()
{
    const bool isRetry = m_failedSource && m_failedSource->toString() == m_sourceBox->currentText();
    const Source source = isRetry ? *m_failedSource : m_options;
    auto *dialog = new ConnectionDialog(source, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const Source changed = dialog->appliedTo(source);
        const bool isShowingFile =
            session().source() && session().source()->kind == Source::Kind::File;
        m_hasNewOptions = !isRetry && !session().isActive() && !isShowingFile;
        if (m_hasNewOptions)
            m_options = changed;
        else
            switchTo(changed);
    });
    dialog->open();
}

bool MainWindow::askBeforeLeaving(const QString &consent, const std::function<void()> &go)
{
    QStringList losses;
    if (const RecordingStatus &recording = session().recording();
        recording.state == RecordingStatus::State::On)
        losses << tr("This ends the recording to %1.").arg(recording.path);
    auto *dialog = findChild<ConfigureDialog *>();
    const QString unapplied =
        dialog != nullptr ? dialog->configuration().unappliedText() : QString();
    if (!unapplied.isEmpty())
        losses << unapplied;
    m_question->withdraw();
    if (losses.isEmpty())
        return false;
    // Configure lies over the window, and would hide a question there.
    Question &question = unapplied.isEmpty() ? *m_question : dialog->question();
    setWindowState(windowState() & ~Qt::WindowMinimized);
    question.window()->raise();
    question.window()->activateWindow();
    question.ask(losses.join(u' '), consent, go);
    return true;
}

void MainWindow::allowClosing()
{
    m_mayClose = true;
    if (auto *dialog = findChild<ConfigureDialog *>())
        dialog->closeWithoutAsking();
}

// No window closes until all have agreed.
void MainWindow::quit(const QList<MainWindow *> &agreed)
{
    for (MainWindow *window : mainWindows()) {
        if (window->isVisible() && !agreed.contains(window)
            && window->askBeforeLeaving(tr("Quit anyway"), [=] { quit(agreed + QList{window}); }))
            return;
    }
    closeAllWithoutAsking();
}

void MainWindow::closeAllWithoutAsking()
{
    for (MainWindow *window : mainWindows())
        window->allowClosing();
    QApplication::closeAllWindows();
}

} // namespace Binnacle
