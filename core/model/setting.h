#pragma once

#include "core/wire/linesettings.h"

#include <QStringList>

#include <variant>
#include <vector>

namespace Binnacle {

// Names are the same in every family that has the setting.
namespace SettingName {
inline const QString ElevationMask = QStringLiteral("elevation-mask"); // degrees
inline const QString PdopMask = QStringLiteral("pdop-mask");
inline const QString PdopSwitch = QStringLiteral("pdop-switch"); // above it, 3D gives way to 2D
inline const QString SignalMask = QStringLiteral("signal-mask"); // in the receiver's unit of level
inline const QString Satellites = QStringLiteral("satellites"); // the PRNs that may be used
inline const QString Datum = QStringLiteral("datum"); // the receiver's index
inline const QString Baud = QStringLiteral("baud"); // of the port in use
inline const QString Framing = QStringLiteral("framing"); // likewise: "8N1"
inline const QString Output = QStringLiteral("output"); // likewise: "binary" or "nmea"
} // namespace SettingName

using SettingValue = std::variant<bool, double, QString>;

struct Setting
{
    QString name;
    SettingValue value;

    bool operator==(const Setting &other) const = default;
};

// Settings in the order in which they were first set.
class Settings
{
public:
    Settings() = default;
    Settings(std::initializer_list<Setting> settings)
        : m_settings(settings)
    {}

    void set(const QString &name, const SettingValue &value);
    void remove(const QString &name);
    const SettingValue *find(const QString &name) const;
    bool contains(const QString &name) const { return find(name) != nullptr; }
    std::optional<double> number(const QString &name) const { return valueAs<double>(name); }
    std::optional<bool> flag(const QString &name) const { return valueAs<bool>(name); }
    std::optional<QString> text(const QString &name) const { return valueAs<QString>(name); }
    QStringList names() const;
    // `line` with this set's baud and framing, where it has them.
    LineSettings appliedTo(LineSettings line) const;

    bool isEmpty() const { return m_settings.empty(); }
    auto begin() const { return m_settings.begin(); }
    auto end() const { return m_settings.end(); }
    bool operator==(const Settings &other) const = default;

private:
    template <class T>
    std::optional<T> valueAs(const QString &name) const
    {
        const T *value = std::get_if<T>(find(name));
        return value != nullptr ? std::optional(*value) : std::nullopt;
    }

    std::vector<Setting> m_settings;
};

QString settingToText(const SettingValue &value);

} // namespace Binnacle
