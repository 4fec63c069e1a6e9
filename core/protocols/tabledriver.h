#pragma once

#include "core/protocols/settingsdriver.h"
#include "core/protocols/settingtable.h"
#include "core/wire/codec.h"
#include "core/wire/heldfields.h"

#include <map>

namespace Binnacle {

// Reads and writes settings by a family's table. A change is a read-modify-write: the values as the
// receiver has them, with the changes put in, go out in the commands of the packets that hold one.
template <class Values, class Key>
class TableDriver : public SettingsDriver
{
public:
    using Table = SettingTable<Values, Key>;
    using Row = typename Table::Row;
    using Change = SettingChange<Values>;

    // Keeps the values of a report, and its bytes, so that commands give back what has no name.
    void notice(const Packet &packet) override
    {
        if (packet.direction != Direction::Report)
            return;
        for (const Key key : m_table.take(packet, m_values))
            m_held[key].take(packet);
    }

    // Each query goes out once, however many packets it reads.
    Requests read(const QStringList &names) const override
    {
        QList<QByteArray> asked;
        Requests requests;
        for (const Key key : m_table.packetsOf(names)) {
            const QByteArray &query = m_table.packet(key).query;
            if (query.isEmpty() || asked.contains(query))
                continue;
            asked << query;
            requests.push_back(requestToRead(query));
        }
        return requests;
    }

    Result<Requests> write(const Settings &changes, Persistence persistence) const final
    {
        const Result<Settings> needed = changesToSend(changes, persistence);
        if (!needed)
            return Error{needed.error()};
        const Values present = presentValues();
        Change change{.wanted = m_table.changed(present, *needed),
                      .isToBeStored = isStoredByFlag(persistence)};

        Requests requests;
        for (const Key key : m_table.packetsOf(needed->names())) {
            change.reported = isReported(key) ? std::optional(present) : std::nullopt;
            change.settings = {};
            for (const Setting &setting : *needed) {
                if (m_table.row(setting.name).packet == key)
                    change.settings.set(setting.name, setting.value);
            }
            const Result<Requests> more = requestsToWrite(key, change);
            if (!more)
                return more;
            // Two packets of the table may be parts of one command.
            const bool isRepeat = more->size() == 1 && !requests.empty()
                                  && more->front().frame == requests.back().frame;
            if (!isRepeat)
                requests.insert(requests.end(), more->begin(), more->end());
        }
        return requests;
    }

protected:
    TableDriver(DriverHost &host, const Family &family, const Table &table)
        : SettingsDriver(host, family)
        , m_table(table)
    {}

    // As last reported. A driver adds what it knows from commands that were accepted.
    Values &values() const { return m_values; }
    bool isReported(Key key) const { return m_held.contains(key); }

    // What a change starts from.
    virtual Values presentValues() const { return m_values; }
    // Whether the change need not be sent, as where each write wears an EEPROM.
    virtual bool isAlreadySet(const Row & /*row*/, const SettingValue & /*value*/,
                              Persistence /*persistence*/) const
    {
        return false;
    }
    // By default, a request for each of the table's commands.
    virtual Result<Requests> requestsToWrite(Key key, const Change &change) const
    {
        const Result<CommandList> commands = m_table.packet(key).commands(change);
        return commands ? requestsToSend(key, *commands) : Error{commands.error()};
    }

    Result<Requests> requestsToSend(Key key, const CommandList &commands) const
    {
        const auto held = m_held.find(key);
        Requests requests;
        for (const std::shared_ptr<AnyMessage> &command : commands) {
            const Result<QByteArray> frame =
                held != m_held.end() ? held->second.encodeAny(*command) : encodeAny(*command);
            const Result<Request> request =
                frame ? requestToWrite(commandIn(*frame)) : Error{frame.error()};
            if (!request)
                return Error{request.error()};
            requests.push_back(*request);
        }
        return requests;
    }

private:
    // In the order of the rows.
    Result<Settings> changesToSend(const Settings &changes, Persistence persistence) const
    {
        if (const std::optional<Error> error = whyNotTogether(changes))
            return *error;
        Settings needed;
        for (const Row &row : m_table.rows) {
            const SettingValue *value = changes.find(row.info.name);
            if (value == nullptr || isAlreadySet(row, *value, persistence))
                continue;
            const bool isGuess = m_table.packet(row.packet).mustBeReported
                                 && !isReported(row.packet) && row.info.canBeRead;
            if (const std::optional<Error> error = whyNotSent({row.info.name, *value}, isGuess))
                return *error;
            needed.set(row.info.name, *value);
        }
        return needed;
    }

    const Table &m_table;
    mutable Values m_values{}; // the outcome of a request may change it
    std::map<Key, HeldFields> m_held;
};

} // namespace Binnacle
