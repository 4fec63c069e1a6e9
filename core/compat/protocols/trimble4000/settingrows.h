#pragma once

#include "core/protocols/trimble4000/settingparts.h"
#include "core/wire/codec.h"

namespace Binnacle::Trimble4000 {

using Frames = std::vector<Result<QByteArray>>;

struct SettingRow
{
    // The query that tells the setting, or what its command carries along.
    enum class Source { Options, Serial, Flags, Reference, Local, UserDatum };
    using Put = std::function<void(Controls &, const SettingValue &)>;
    // Gets the controls with all changes put in, and the changes.
    using Commands = std::function<Frames(Controls &, const Settings &)>;

    SettingInfo info;
    Put put{}; // null if `commands` takes the value from the changes
    Commands commands{}; // null for the user's datum, which takes a conversation
    Source source = Source::Options;
    int port = 0; // if it is about one port
};

// In the order in which their commands have to go: COMMOUT after what it starts, and CHANCTRL
// after that, because switching RTCM can change the tracking.
const std::vector<SettingRow> &settingRows();
const SettingRow &rowOf(const QString &name);

// Adds rows under the heading last given.
class RowList
{
public:
    using Choices = std::vector<std::pair<SettingValue, QString>>;

    void heading(SettingPage page, const QString &group, SettingRow::Commands commands = {},
                 SettingRow::Source source = SettingRow::Source::Options);
    // `info` needs no page or group. Nothing can read the setting unless `isRead`.
    SettingRow &add(SettingInfo info, const QString &title, const QString &explanation,
                    const SettingValue &factoryValue, SettingRow::Put put, bool isRead = false);
    static SettingInfo flag(const QString &name) { return {name, SettingInfo::Kind::Flag}; }
    static SettingInfo choice(const QString &name, const Choices &choices);
    static SettingInfo number(const QString &name, Range range, const QString &unit,
                              double tolerance);
    static SettingInfo integer(const QString &name, Range range, const QString &unit = {});

    std::vector<SettingRow> rows;

private:
    SettingRow m_pattern;
};

// Puts the value into the member that `place` returns, as that member's type.
SettingRow::Put into(auto place)
{
    return [place](Controls &controls, const SettingValue &value) {
        auto &member = place(controls);
        using T = std::remove_reference_t<decltype(member)>;
        if constexpr (std::is_same_v<T, QByteArray>)
            member = settingToText(value).toLatin1();
        else if (const bool *isOn = std::get_if<bool>(&value))
            member = static_cast<T>(*isOn);
        else
            member = static_cast<T>(std::get<double>(value));
    };
}

template <class Whole, class T>
SettingRow::Put into(Whole Controls::*whole, T Whole::*part)
{
    return into([=](Controls &controls) -> T & { return controls.*whole.*part; });
}

template <class T>
SettingRow::Commands sends(T Controls::*command)
{
    return [command](Controls &controls, const Settings &) {
        return Frames{encode(controls.*command)};
    };
}

void addRtcmRows(RowList &list);
void addPortRows(RowList &list);
void addOutputRows(RowList &list);

} // namespace Binnacle::Trimble4000
