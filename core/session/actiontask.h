#pragma once

#include "core/session/task.h"

#include <QDateTime>

namespace Binnacle {

// One of a family's actions, as a user asks for it.
struct ActionCall
{
    QString name;
    Whereabouts known{};
    Hazards hazards = Hazards::Refuse;
    // For the profile before a reset: values that were set, which the receiver cannot report.
    Settings knownSettings{};
    // For a caller that has its description already. Otherwise the family's of that name is used.
    std::shared_ptr<const ActionInfo> info{};
};

// What an action would send.
struct ActionPlan
{
    const ActionInfo *action = nullptr;
    QList<QByteArray> frames{};
    QString hazard{}; // what it erases or cuts off; empty if it needs no consent
};

struct ActionProgress
{
    enum class Stage { SavingProfile, Sending, Done };

    Stage stage = Stage::Done;
    int frame = 0; // from 1, while Sending
    int frames = 0;
    // The rest are for Done.
    Outcome outcome{};
    QString profilePath{}; // of the settings from before a reset
    std::vector<HealthItem> health{}; // after an action that ends in it

    Severity worstHealth() const;
    // One line for the user.
    QString describe() const;
};

// "Cold start" and "cold_start" are cold-start.
QString actionNameFromText(const QString &typed);

// The position, if there is one, with this time.
Whereabouts whereaboutsAt(const QDateTime &time, std::optional<Geodetic> position = std::nullopt);

// Fails if this receiver lacks the action, or if the action lacks something that it has to be told.
Result<ActionPlan> planAction(const ActionCall &call, const Family &family,
                              const Identity &identity);

// The same before the action's turn has come, when a restart can be given the receiver's own
// position. Its frames are not for sending.
Result<ActionPlan> checkAction(ActionCall call, const Family &family, const Identity &identity);

// The reason for not sending what has a hazard.
QString whyConsentIsNeeded(const QString &hazard);

// Saves a profile if the action erases settings, which is the one file that a task writes, then
// sends its frames. The last report is Done.
std::shared_ptr<Task> performAction(const ActionCall &call,
                                    std::function<void(const ActionProgress &)> report);

} // namespace Binnacle
