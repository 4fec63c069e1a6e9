#pragma once

#include "tests/support/outside.h"
#include "widgets/common/valuelabel.h"
#include "widgets/window/mainwindow.h"

#include <QAction>
#include <QLabel>
#include <QTemporaryDir>

namespace Binnacle::Test {

// A limit for things that take a moment, on a machine that may be busy.
inline constexpr int Patiently = 60000;

// Throws if there is none.
template <class T>
T &child(const QObject &parent, const QString &name = {})
{
    T *found = parent.findChild<T *>(name);
    if (found == nullptr)
        throw std::out_of_range("no " + std::string(T::staticMetaObject.className()) + ' '
                                + name.toStdString());
    return *found;
}

inline QString textOf(const QObject &parent, const QString &label)
{
    return child<QLabel>(parent, label).text();
}

// Replaces the text of an editor, as a user would.
inline void retype(QWidget &editor, const QString &text)
{
    QTest::keyClick(&editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&editor, Qt::Key_Delete);
    QTest::keyClicks(&editor, text);
}

// Opens these bytes as a log, and waits until they are read.
inline bool openLog(MainWindow &window, const QByteArray &bytes)
{
    const QTemporaryDir folder;
    if (!writeFile(folder.filePath("log"), bytes))
        return false;
    window.show();
    window.open(*Source::parse(folder.filePath("log")));
    return QTest::qWaitFor([&window] { return !window.session().isActive(); }, Patiently);
}

inline bool connectTo(MainWindow &window, const QString &source)
{
    window.show();
    window.open(*Source::parse(source));
    return QTest::qWaitFor(
        [&window] {
            return window.session().state().fix.hasPosition() && window.session().status().canSend
                   && !window.session().status().isSearching;
        },
        Patiently);
}

} // namespace Binnacle::Test
