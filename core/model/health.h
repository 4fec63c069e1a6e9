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
    QString modelKey{}; // its row in the family's table of models, once that is known
};

enum class Antenna { Unknown, Ok, Open, Short, Faulty };
enum class Severity { Normal, Warning, Fault };

struct HealthItem
{
    QString topic;
    Severity severity;
    QString text;
};

// A timing receiver's own estimates.
struct TimingReport
{
    quint64 number = 0; // grows with each report
    double pulseOffset = 0; // nanoseconds from UTC or GPS time
    double oscillatorOffset = 0; // parts per billion
    std::optional<double> controlVoltage{}; // only if it steers its oscillator
    double temperature = 0; // degrees Celsius
    double holdover = 0; // seconds; 0 while it follows the satellites
};

struct Health
{
    Antenna antenna = Antenna::Unknown;
    std::vector<HealthItem> items; // warnings and faults reach the status strip
    std::optional<TimingReport> timing;
    int restarts = 0; // as far as the receiver's messages show them

    // Replaces what was last said on the topic.
    void report(const QString &topic, Severity severity, const QString &text);
    void withdraw(const QString &topic);
    const HealthItem *find(const QString &topic) const;
};

QString antennaTitle(Antenna antenna);

} // namespace Binnacle
