#pragma once

#include "core/alerts/alertcauses.h"

#include <functional>

namespace Binnacle {

using AlertSink = std::function<void(const Alert &)>;

// Applies one rule's delays to what is found. Only a report raises or clears an alert: time that
// passes with nothing known does neither.
class RuleTracker
{
public:
    // It gives a raised alert its id.
    using Announce = std::function<void(Alert &)>;

    static constexpr std::size_t MostSubjects = 100;

    explicit RuleTracker(AlertRule initial)
        : rule(std::move(initial))
    {}

    void add(const AlertCauses &causes, const AlertTime &now, const Announce &announce);
    // Ends every alert as no longer watched.
    void abandon(const AlertTime &now, const Announce &announce);
    // Whatever its delay.
    const AlertCauses &latest() const { return m_latest; }
    bool wasEverKnown() const { return m_wasEverKnown; }

    AlertRule rule;

private:
    struct Subject
    {
        Alert alert;
        bool isRaised = false;
        std::optional<Instant> wellSince{};
    };

    void addCause(const AlertCause &cause, const AlertTime &now, const Announce &announce);
    bool endsNow(Subject &subject, const AlertTime &now, const Announce &announce) const;

    std::vector<Subject> m_subjects;
    AlertCauses m_latest;
    bool m_wasEverKnown = false;
};

} // namespace Binnacle
