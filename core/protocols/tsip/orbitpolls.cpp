#include "core/protocols/tsip/orbitpolls.h"

#include "core/protocols/tsip/satellitereports.h"
#include "core/protocols/tsip/systemdata.h"
#include "core/protocols/tsip/tsiprequests.h"

namespace Binnacle::Tsip {

namespace {

constexpr std::chrono::seconds OrbitRetry{30};
// Short, so that a recording that starts late has them too.
constexpr std::chrono::minutes OrbitRefresh{5};

} // namespace

void OrbitPolls::notice(const Packet &report, Instant now)
{
    if (const auto *measurements = report.as<SynchronisedMeasurements>()) {
        m_wanted = {{SystemData::Ionosphere, 0}, {SystemData::Utc, 0}};
        for (const SynchronisedMeasurements::Entry &entry : measurements->satellites) {
            if (PrnField.range.contains(entry.prn))
                m_wanted.insert({SystemData::Orbit, entry.prn});
        }
    } else if (const auto *news = report.as<EphemerisStatus>()) {
        m_dueAt.erase({SystemData::Orbit, news->prn});
    } else if (const auto *data = report.as<SystemDataReport>();
               data != nullptr && data->form == SystemDataReport::Full) {
        m_dueAt[{data->kind, data->prn}] = now + OrbitRefresh;
    }
}

std::optional<Request> OrbitPolls::next(Instant now)
{
    while (!m_wanted.empty()) {
        const Subject subject = m_wanted.extract(m_wanted.begin()).value();
        if (Instant &due = m_dueAt[subject]; due <= now) {
            due = now + OrbitRetry;
            TransferSystemData query;
            std::tie(query.kind, query.prn) = subject;
            return requestFor(query);
        }
    }
    return std::nullopt;
}

} // namespace Binnacle::Tsip
