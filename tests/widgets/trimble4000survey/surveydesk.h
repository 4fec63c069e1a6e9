#pragma once

#include "tests/widgets/trimble4000/served4000.h"
#include "widgets/dialogs/trimble4000/survey/surveydialog.h"
#include "widgets/dialogs/trimble4000/survey/surveylink.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>
#include <QTreeWidget>

namespace Binnacle::Test {

// The Survey dialog on a simulated receiver, worked as a user would. What cannot be done throws.
class SurveyDesk : public Served4000
{
public:
    using Served4000::Served4000;

    void open()
    {
        m_monitor.session().open(source());
        await("a fix", [this] {
            return m_monitor.whyCannotSend().isEmpty() && m_monitor.state().fix.hasPosition()
                   && !m_monitor.state().identity.firmware.isEmpty();
        });
        m_dialog = std::make_unique<Trimble4000::SurveyDialog>(m_monitor, nullptr);
        m_dialog->show();
        await("the state", [this] { return link().status().has_value(); });
    }
    Monitor &monitor() { return m_monitor; }
    QDialog &dialog() const { return *m_dialog; }

    void turnTo(const QString &title) const
    {
        auto &pages = child<QListWidget>(*m_dialog, "pages");
        pages.setCurrentItem(pages.findItems(title, Qt::MatchStartsWith).value(0));
    }
    // On the page that is shown; it may be a control within a setting's editor.
    template <class T>
    T &find(const QString &name) const
    {
        auto &named = child<QWidget>(*child<QStackedWidget>(*m_dialog).currentWidget(), name);
        auto *itself = qobject_cast<T *>(&named);
        return itself != nullptr ? *itself : child<T>(named);
    }
    QString text(const QString &name) const { return find<QLabel>(name).text(); }
    QString shown(const QString &name) const { return textOf(*m_dialog, name); }
    QString message() const { return shown("message"); }
    bool isEnabled(const QString &name) const { return find<QWidget>(name).isEnabled(); }

    void press(const QString &name) const { usable<QAbstractButton>(name).click(); }
    // Presses it, and waits for all that follows from it.
    void carryOut(const QString &name) const
    {
        press(name);
        settle();
    }
    void settle() const
    {
        await("the answers", [this] { return !link().isBusy(); });
    }
    void type(const QString &name, const QString &text) const
    {
        retype(usable<QLineEdit>(name), text);
    }
    void choose(const QString &name, const QString &start) const
    {
        auto &box = usable<QComboBox>(name);
        await(start, [&] { return box.findText(start, Qt::MatchStartsWith) >= 0; });
        box.setCurrentIndex(box.findText(start, Qt::MatchStartsWith));
        Q_EMIT box.activated(box.currentIndex());
    }
    void awaitState(const QString &state) const
    {
        await(state, [&] { return shown("state").endsWith(state) && !link().isBusy(); });
    }
    // Each row's cells, joined by bars.
    QStringList rows(const QString &name) const
    {
        const auto &list = find<QTreeWidget>(name);
        QStringList result;
        for (int row = 0; row < list.topLevelItemCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < list.columnCount(); ++column)
                cells << list.topLevelItem(row)->text(column);
            result << cells.join(u'|');
        }
        return result;
    }

private:
    static void await(const QString &what, const std::function<bool()> &isThere)
    {
        if (!QTest::qWaitFor(isThere, Patiently))
            throw std::runtime_error("waited in vain for " + what.toStdString());
    }
    template <class T>
    T &usable(const QString &name) const
    {
        T &control = find<T>(name);
        await(name, [&control] { return control.isVisible() && control.isEnabled(); });
        return control;
    }
    const Trimble4000::SurveyLink &link() const
    {
        return child<Trimble4000::SurveyLink>(*m_dialog);
    }

    Monitor m_monitor;
    std::unique_ptr<Trimble4000::SurveyDialog> m_dialog;
};

} // namespace Binnacle::Test
