#pragma once

#include "core/model/setting.h"
#include "core/wire/field.h"

namespace Binnacle {

// The pages of the Configure dialog that families have in common, in their order.
enum class SettingPage {
    Masks, // and the criteria for a valid fix
    Satellites,
    Datum,
    Ports, // speeds, framings and protocols
    Output, // messages and their rates
    Navigation, // dynamics, filters, held altitude, update rate
    Corrections, // DGPS and SBAS
    Timing,
    Hardware, // antenna and power
    Taip,
};

// A page of the Configure dialog.
struct PageInfo
{
    QString name;
    QString title;
    int place = 0; // the lowest comes first

    bool operator==(const PageInfo &other) const { return name == other.name; }
};

struct TextForm;

// What one family allows for a setting, and how it is put to the user.
struct SettingInfo
{
    enum class Kind {
        Number,
        Integer,
        Flag,
        Choice,
        Text, // printable ASCII; its range bounds the length
        Satellites, // text such as "1-5,7" or "none"
        DatumDefinition, // as DatumParameters::toText() writes it
    };

    QString name;
    Kind kind = Kind::Number;
    QString unit{}; // as it follows the number: "°" or " m"
    std::vector<Range> ranges{};
    std::vector<SettingValue> choices{}; // for a number, values that are allowed beside its ranges
    double tolerance = 0; // how far the receiver's rounding may move a number

    SettingPage page = SettingPage::Navigation;
    QString group{}; // the heading that it stands under
    QString title{}; // in plain words
    QString explanation{}; // one sentence: what it does
    QStringList choiceTitles{}; // one for each choice, where their values are not plain words
    SettingValue factoryValue{};
    bool canBeRead = true; // false if no model of the family has a way to report it
    bool isInLevelUnit = false; // a signal level, in whichever unit the receiver reports them
    bool takesRotations = false; // a DatumDefinition of seven parameters
    std::optional<PageInfo> ownPage{}; // one that the family names, in place of `page`
    QString effect{}; // what a change does to the pulse or the lock; it is said beforehand
    QString warning{}; // how a wrong value harms the hardware; its editor is locked at first
    bool isOfOneSite = false; // so a profile does not carry it elsewhere
    const TextForm *form = nullptr; // its own way to be typed, beyond that of its kind

    Result<SettingValue> parse(const QString &text) const;
    // Empty if the value may be sent.
    std::optional<QString> whyNotAllowed(const SettingValue &value) const;
    QString allowedValues() const;
    bool areSame(const SettingValue &a, const SettingValue &b) const;
    // With its unit, or by its title.
    QString displayText(const SettingValue &value) const;
};

const SettingInfo *findSetting(const std::vector<SettingInfo> &infos, const QString &name);

// Bit 0 is PRN 1.
QString satellitesToText(quint32 mask);
std::optional<quint32> satellitesFromText(const QString &text);

} // namespace Binnacle
