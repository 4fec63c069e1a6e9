#pragma once

#include "core/protocols/request.h"

#include <map>
#include <set>

namespace Binnacle::Tsip {

// No receiver sends 58 unasked, and a recording of 6F cannot be solved without it. So while 6F
// comes, this asks for the ephemerides of its satellites, the ionosphere and UTC.
class OrbitPolls
{
public:
    void notice(const Packet &report, Instant now);
    std::optional<Request> next(Instant now);

private:
    using Subject = std::pair<int, int>; // the kind of data, and the PRN or 0

    std::set<Subject> m_wanted;
    std::map<Subject, Instant> m_dueAt;
};

} // namespace Binnacle::Tsip
