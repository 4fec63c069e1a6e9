#pragma once

#include <cmath>

namespace Binnacle {

// QVector3D is single precision and part of QtGui.
struct Vector3
{
    double x = 0;
    double y = 0;
    double z = 0;

    Vector3 operator+(const Vector3 &other) const
    {
        return {x + other.x, y + other.y, z + other.z};
    }
    Vector3 operator-(const Vector3 &other) const
    {
        return {x - other.x, y - other.y, z - other.z};
    }
    Vector3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    double dot(const Vector3 &other) const { return x * other.x + y * other.y + z * other.z; }
    double length() const { return std::sqrt(dot(*this)); }
};

} // namespace Binnacle
