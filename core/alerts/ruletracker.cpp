#include "core/alerts/ruletracker.h"

namespace Binnacle {

void RuleTracker::add(const AlertCauses &causes, const AlertTime &now, const Announce &announce)
{
    if (!rule.isOn)
        return;
    m_latest = causes;
    if (!causes) {
        for (Subject &subject : m_subjects)
            subject.wellSince.reset();
        return;
    }
    m_wasEverKnown = true;
    for (auto subject = m_subjects.begin(); subject != m_subjects.end();) {
        const bool isWell =
            std::ranges::find(*causes, subject->alert.cause.subject, &AlertCause::subject)
            == causes->end();
        subject =
            isWell && endsNow(*subject, now, announce) ? m_subjects.erase(subject) : subject + 1;
    }
    for (const AlertCause &cause : *causes)
        addCause(cause, now, announce);
}

bool RuleTracker::endsNow(Subject &subject, const AlertTime &now, const Announce &announce) const
{
    if (!subject.isRaised)
        return true;
    const Instant end = subject.wellSince.value_or(now.elapsed);
    subject.wellSince = end;
    if (now.elapsed - end < rule.clearAfter)
        return false;
    subject.alert.state = Alert::State::Cleared;
    subject.alert.time = now;
    subject.alert.lasted = end - subject.alert.began.elapsed;
    announce(subject.alert);
    return true;
}

void RuleTracker::addCause(const AlertCause &cause, const AlertTime &now, const Announce &announce)
{
    auto subject = std::ranges::find_if(m_subjects, [&cause](const Subject &each) {
        return each.alert.cause.subject == cause.subject;
    });
    if (subject == m_subjects.end()) {
        if (m_subjects.size() == MostSubjects)
            return;
        subject = m_subjects.insert(subject, Subject{Alert{.cause = cause, .began = now}});
    }
    subject->wellSince.reset();
    Alert &alert = subject->alert;
    if (subject->isRaised || now.elapsed - alert.began.elapsed < rule.raiseAfter)
        return;
    subject->isRaised = true;
    alert.name = alertKindName(rule.kind);
    alert.rule = rule.name();
    alert.cause = cause;
    alert.time = now;
    alert.lasted = now.elapsed - alert.began.elapsed;
    // A receiver that has just started gives no time at first.
    if (!alert.began.utc)
        alert.began = now.after(-alert.lasted);
    announce(alert);
}

void RuleTracker::abandon(const AlertTime &now, const Announce &announce)
{
    for (Subject &subject : std::exchange(m_subjects, {})) {
        subject.alert.state = Alert::State::Unwatched;
        subject.alert.time = now;
        subject.alert.lasted = now.elapsed - subject.alert.began.elapsed;
        if (subject.isRaised)
            announce(subject.alert);
    }
    m_latest.reset();
}

} // namespace Binnacle
