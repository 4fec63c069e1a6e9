#pragma once

#include "widgets/common/question.h"
#include "widgets/common/valuelabel.h"
#include "widgets/configure/configuration.h"

class QGridLayout;
class QLineEdit;
class QPushButton;

namespace Binnacle {

class StartTimer;

// What a receiver can be told to do: test itself, start again, take a position and the time, give
// and take aiding data, and forget everything.
class ActionsPage final : public QWidget
{
    Q_OBJECT

public:
    explicit ActionsPage(Configuration &configuration, QWidget *parent = nullptr);

    void saveAiding(const QString &path);
    void restoreAiding(const QString &path);

Q_SIGNALS:
    // What is being sent; with no receiver, what would be.
    void commandsMade(const QList<QByteArray> &frames);

private:
    using Finished = std::function<void(const Outcome &)>;

    void addSection(const QString &title, const QString &explanation,
                    const QList<QWidget *> &controls, ValueLabel *result);
    QPushButton *addButton(const char *name, const QString &text,
                           const std::function<void()> &onClick);
    QList<QWidget *> buttonFor(Action action, const char *name, const QString &text,
                               const std::function<void()> &onClick);
    void addRestartSection();
    void addPositionSection();
    Result<Whereabouts> whereabouts() const;
    // Asks first, in place, if the frames are hazardous or there is a caveat.
    void offer(const Result<QList<QByteArray>> &frames, ValueLabel *result,
               const std::function<void(const QList<QByteArray> &)> &go,
               const QString &caveat = {});
    void send(const QList<QByteArray> &frames, ValueLabel *result, const Finished &succeeded);
    void selfTest();
    void restart(Action action);
    void factoryReset();
    QString whatABackupLacks() const;
    void saveAndReset(const SettingResults &read, const QList<QByteArray> &frames);
    void setBusy(bool isBusy);
    void enableButtons();
    Result<QList<QByteArray>> framesOf(Action action) const;

    Configuration &m_configuration;
    QGridLayout *m_grid;
    QList<QPushButton *> m_buttons;
    QHash<QPushButton *, Action> m_actions;
    bool m_isBusy = false;
    std::array<QLineEdit *, 3> m_position{};
    ValueLabel *m_testResult;
    ValueLabel *m_startResult;
    ValueLabel *m_positionResult;
    ValueLabel *m_aidingResult;
    ValueLabel *m_resetResult;
    Question *m_question = new Question(this);
    StartTimer *m_timer;
};

} // namespace Binnacle
