#pragma once

#include "core/session/actiontask.h"
#include "widgets/common/question.h"
#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QGridLayout;
class QLineEdit;
class QPushButton;

namespace Binnacle {

class StartTimer;
class TaskRemote;

// What a receiver can be told to do: its family's actions, and giving and taking aiding data.
class ActionsPage final : public QWidget
{
    Q_OBJECT

public:
    explicit ActionsPage(Configuration &configuration, QWidget *parent = nullptr);
    // Only the actions that belong with this page of settings.
    ActionsPage(Configuration &configuration, const PageInfo &page);

    void saveAiding(const QString &path);
    void restoreAiding(const QString &path);

Q_SIGNALS:
    // What is being sent; with no receiver, what would be.
    void commandsMade(const QList<QByteArray> &frames);

private:
    using Finished = std::function<void(const Outcome &)>;

    void setUp();
    void addActions(bool thatErase);
    void addGroup(const std::vector<const ActionInfo *> &actions, const QString &title);
    void addAiding();
    // Returns the label that shows the explanation, and later the results.
    ValueLabel *addSection(const QString &title, const QString &explanation,
                           const QList<QWidget *> &controls);
    QPushButton *addButton(const QString &name, const QString &text);
    QList<QWidget *> makePositionFields();
    Result<Whereabouts> initialPosition() const;
    // Asks first, in place, if the frames are hazardous or there is a caveat.
    void offer(const Result<QList<QByteArray>> &frames, ValueLabel *result,
               const std::function<void(const QList<QByteArray> &)> &go,
               const QString &caveat = {});
    void send(const QList<QByteArray> &frames, ValueLabel *result, const Finished &succeeded);
    void perform(const ActionInfo &action, ValueLabel *result);
    void startAction(const ActionInfo &action, ActionCall call, ValueLabel *result);
    void take(const ActionProgress &progress, ValueLabel *result);
    QString backupCaveat() const;
    void setBusy(bool isBusy);
    void enableButtons();
    Result<ActionCall> callOf(const ActionInfo &action) const;

    Configuration &m_configuration;
    QGridLayout *m_grid;
    QList<QPushButton *> m_buttons;
    QHash<QPushButton *, const ActionInfo *> m_actions;
    bool m_isBusy = false;
    QList<QLineEdit *> m_position; // empty if no action needs one
    ValueLabel *m_startResult = nullptr; // of the action whose first fix is being timed
    ValueLabel *m_aidingResult = nullptr;
    Question *m_question = new Question(this);
    StartTimer *m_timer;
    TaskRemote *m_remote;
};

} // namespace Binnacle
