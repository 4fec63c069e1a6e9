#include "core/geodesy/projection.h"

#include <proj.h>

#include <deque>
#include <memory>

namespace Binnacle {

Projection::Projection(const QString &definition)
    : m_context(proj_context_create())
{
    proj_log_level(m_context, PJ_LOG_NONE);
    proj_context_set_enable_network(m_context, 0);
    m_operation = proj_create(m_context, definition.toLatin1().constData());
}

Projection::~Projection()
{
    proj_destroy(m_operation);
    proj_context_destroy(m_context);
}

std::optional<Vector3> Projection::forward(Vector3 point) const
{
    return apply(point, true);
}

std::optional<Vector3> Projection::inverse(Vector3 point) const
{
    return apply(point, false);
}

std::optional<Vector3> Projection::apply(Vector3 point, bool isForward) const
{
    if (m_operation == nullptr)
        return std::nullopt;
    const PJ_DIRECTION direction = isForward ? PJ_FWD : PJ_INV;
    if (proj_angular_input(m_operation, direction) != 0)
        point = {proj_torad(point.x), proj_torad(point.y), point.z};
    const PJ_XYZ out =
        proj_trans(m_operation, direction, proj_coord(point.x, point.y, point.z, 0)).xyz;
    if (!std::isfinite(out.x + out.y + out.z))
        return std::nullopt;
    if (proj_angular_output(m_operation, direction) != 0)
        return Vector3{proj_todeg(out.x), proj_todeg(out.y), out.z};
    return Vector3{out.x, out.y, out.z};
}

const Projection &Projection::cached(const QString &definition)
{
    constexpr std::size_t MostKept = 16;
    thread_local std::deque<std::pair<QString, std::unique_ptr<Projection>>> kept;
    for (const auto &[key, projection] : kept) {
        if (key == definition)
            return *projection;
    }
    if (kept.size() == MostKept)
        kept.pop_front();
    return *kept.emplace_back(definition, std::make_unique<Projection>(definition)).second;
}

} // namespace Binnacle
