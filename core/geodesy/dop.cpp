#include "core/geodesy/dop.h"

#include "core/wire/field.h"

#include <array>

namespace Binnacle {

namespace {

constexpr std::size_t Unknowns = 4; // east, north, up, clock
using Matrix = std::array<std::array<double, Unknowns>, Unknowns>;

// Gauss-Jordan in place; a normal matrix needs no pivoting.
bool invert(Matrix &matrix)
{
    for (std::size_t k = 0; k < Unknowns; ++k) {
        const double pivot = std::exchange(matrix[k][k], 1);
        if (pivot < 1e-9)
            return false;
        for (double &value : matrix[k])
            value /= pivot;
        for (std::size_t row = 0; row < Unknowns; ++row) {
            if (row == k)
                continue;
            const double factor = std::exchange(matrix[row][k], 0);
            for (std::size_t column = 0; column < Unknowns; ++column)
                matrix[row][column] -= factor * matrix[k][column];
        }
    }
    return true;
}

} // namespace

Dop dopOf(std::span<const LookAngle> satellites)
{
    if (satellites.size() < 3)
        return {};
    const bool isHeightHeld = satellites.size() == 3;
    Matrix normal{};
    for (const LookAngle &angle : satellites) {
        const double azimuth = angle.azimuth / DegreesPerRadian;
        const double elevation = angle.elevation / DegreesPerRadian;
        const std::array row{std::cos(elevation) * std::sin(azimuth),
                             std::cos(elevation) * std::cos(azimuth),
                             isHeightHeld ? 0 : std::sin(elevation), 1.};
        for (std::size_t i = 0; i < Unknowns; ++i) {
            for (std::size_t j = 0; j < Unknowns; ++j)
                normal[i][j] += row[i] * row[j];
        }
    }
    if (isHeightHeld)
        normal[2][2] = 1;
    if (!invert(normal))
        return {};

    const double horizontal = normal[0][0] + normal[1][1];
    const double vertical = isHeightHeld ? 0 : normal[2][2];
    return {std::sqrt(horizontal + vertical + normal[3][3]), std::sqrt(horizontal + vertical),
            std::sqrt(horizontal), isHeightHeld ? std::nullopt : std::optional(std::sqrt(vertical)),
            std::sqrt(normal[3][3])};
}

} // namespace Binnacle
