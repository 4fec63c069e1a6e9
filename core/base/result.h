#pragma once

#include <QString>

#include <optional>
#include <utility>

namespace Binnacle {

// A failure, in one line that names its cause for the user.
struct Error
{
    QString message;
    bool isUnknownName = false; // what was asked for does not exist here, but may elsewhere
};

template <class T>
class [[nodiscard]] Result
{
public:
    Result(T value)
        : m_value(std::move(value))
    {}
    Result(Error error)
        : m_error(std::move(error))
    {}

    explicit operator bool() const { return m_value.has_value(); }
    T &operator*() { return m_value.value(); }
    const T &operator*() const { return m_value.value(); }
    T *operator->() { return &m_value.value(); }
    const T *operator->() const { return &m_value.value(); }
    const QString &error() const { return m_error.message; }
    std::optional<Error> failure() const { return m_value ? std::nullopt : std::optional(m_error); }

private:
    std::optional<T> m_value;
    Error m_error;
};

} // namespace Binnacle
