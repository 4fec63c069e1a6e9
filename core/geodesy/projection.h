#pragma once

#include "core/geodesy/vector3.h"

#include <QString>

#include <optional>

struct PJconsts;
struct pj_ctx;

namespace Binnacle {

// One PROJ operation. Geographic coordinates are longitude and latitude in degrees, then height.
// An object belongs to one thread.
class Projection
{
public:
    explicit Projection(const QString &definition);
    ~Projection();
    Q_DISABLE_COPY_MOVE(Projection)

    std::optional<Vector3> forward(Vector3 point) const;
    std::optional<Vector3> inverse(Vector3 point) const;

    // The calling thread's operation for `definition`, which stays ready for the next call.
    static const Projection &cached(const QString &definition);

private:
    std::optional<Vector3> apply(Vector3 point, bool isForward) const;

    pj_ctx *m_context;
    PJconsts *m_operation = nullptr;
};

} // namespace Binnacle
