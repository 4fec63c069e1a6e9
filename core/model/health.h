#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace Binnacle {

// Texts are empty where the receiver has not said.
struct Identity
{
    QString family; // set by a message that only this family sends, even in NMEA
    QString model;
    QString firmware;
    QString firmwareDate;
    QString serialNumber;
    std::optional<int> channels;
    std::optional<QStringList> options; // installed ones, once the receiver has listed them
};

enum class Antenna { Unknown, Ok, Open, Short, Faulty };
enum class Severity { Normal, Warning, Fault };

struct HealthItem
{
    QString topic;
    Severity severity;
    QString text;
};

struct Health
{
    Antenna antenna = Antenna::Unknown;
    std::vector<HealthItem> items; // warnings and faults reach the status strip

    // Replaces what was last said on the topic.
    void report(const QString &topic, Severity severity, const QString &text);
    void withdraw(const QString &topic);
    const HealthItem *find(const QString &topic) const;
};

QString antennaTitle(Antenna antenna);

} // namespace Binnacle
