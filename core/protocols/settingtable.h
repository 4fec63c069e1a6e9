#pragma once

#include "core/model/settinginfo.h"
#include "core/wire/packet.h"

#include <functional>

namespace Binnacle {

using CommandList = std::vector<std::shared_ptr<AnyMessage>>;

template <class T>
std::shared_ptr<AnyMessage> anyMessage(T value)
{
    return std::make_shared<Message<T>>(std::move(value));
}

// Where a family's `Values` hold a setting.
template <class Values>
struct SettingField
{
    // Null if nothing holds it. Empty if the packets hold a code that the setting has no value for.
    std::function<std::optional<SettingValue>(Values &)> get{};
    // Null if its command takes the value straight from the change.
    std::function<void(Values &, const SettingValue &)> set{};
};

// What the commands of one packet are made from.
template <class Values>
struct SettingChange
{
    Values wanted; // as the receiver has them, with all the changes put in
    std::optional<Values> reported{}; // without the changes; empty if this packet is not reported
    Settings settings{}; // the changes that this packet carries, in the order of the rows
    bool isToBeStored = false; // for Saving::ByFlag
};

// A family's settings, and the packets that hold them. `Values` is a struct of what those packets
// hold, at first as it leaves the factory. `Key` is an enum of the packets, in the order of
// sending.
template <class Values, class Key>
struct SettingTable
{
    using Field = SettingField<Values>;
    using Change = SettingChange<Values>;

    struct Row
    {
        SettingInfo info;
        Key packet{};
        Field field{};

        // Allows a value beside the range, such as 0 for "off".
        Row &orChoice(const SettingValue &value, const QString &title)
        {
            info.choices.push_back(value);
            info.choiceTitles << title;
            return *this;
        }
        Row &writeOnly()
        {
            info.canBeRead = false;
            return *this;
        }
    };

    struct Entry
    {
        Key key{};
        // The frame that asks for it; empty if nothing does.
        QByteArray query{};
        // Null if the family's driver has its own way to write this packet.
        std::function<Result<CommandList>(const Change &)> commands{};
        // Its command carries values along that must not be guessed.
        bool mustBeReported = false;
    };

    std::vector<Row> rows{}; // in the order in which the user sees them
    std::vector<Entry> packets{};
    // Keeps what a report says, and returns the packets that it was about: none for most reports.
    std::function<std::vector<Key>(const Packet &, Values &)> take{};

    // The name has to be that of a row, and the key that of a packet.
    const Row &row(const QString &name) const
    {
        return rows.at(indexIn(rows, name, [](const Row &each) { return each.info.name; }));
    }
    const Entry &packet(Key key) const { return packets.at(indexIn(packets, key, &Entry::key)); }

    std::vector<SettingInfo> infos() const
    {
        std::vector<SettingInfo> all;
        std::ranges::transform(rows, std::back_inserter(all), &Row::info);
        return all;
    }

    // The packets that hold these settings, in the order of sending.
    std::vector<Key> packetsOf(const QStringList &names) const
    {
        std::vector<Key> keys;
        for (const Row &each : rows) {
            if (names.contains(each.info.name) && std::ranges::count(keys, each.packet) == 0)
                keys.push_back(each.packet);
        }
        std::ranges::sort(keys);
        return keys;
    }

    // `values` with those changes put in that are allowed.
    Values changed(Values values, const Settings &changes) const
    {
        for (const Row &each : rows) {
            const SettingValue *value = changes.find(each.info.name);
            if (value != nullptr && each.field.set && !each.info.whyNotAllowed(*value))
                each.field.set(values, *value);
        }
        return values;
    }

    // Puts what `values` hold into `settings`, for the rows that `isReported` picks.
    void publish(Values &values, Settings &settings, const auto &isReported) const
    {
        for (const Row &each : rows) {
            if (!each.info.canBeRead || !each.field.get || !isReported(each))
                continue;
            if (const std::optional<SettingValue> value = each.field.get(values))
                settings.set(each.info.name, *value);
            else
                settings.remove(each.info.name);
        }
    }

    // For an interpreter: puts what a report says into `settings`.
    void report(const Packet &packet, Settings &settings) const
    {
        report(packet, settings, [](const Row &) { return true; });
    }
    // Likewise, where some models report anything in fields that they have no use for.
    void report(const Packet &packet, Settings &settings, const auto &isDefined) const
    {
        Values values{};
        const std::vector<Key> keys = take(packet, values);
        if (keys.empty())
            return;
        publish(values, settings, [&](const Row &each) {
            return std::ranges::count(keys, each.packet) > 0 && isDefined(each);
        });
    }

private:
    static std::size_t indexIn(const auto &items, const auto &wanted, const auto &projection)
    {
        return static_cast<std::size_t>(std::ranges::find(items, wanted, projection)
                                        - items.begin());
    }
};

// For Entry::commands, where one command sets the packet: `make` returns it.
auto oneCommand(auto make)
{
    return [make](const auto &change) { return CommandList{anyMessage(make(change))}; };
}

} // namespace Binnacle
