#pragma once

#include "core/logs/reading/bytestream.h"
#include "core/wire/traffic.h"

#include <vector>

namespace Binnacle {

// Reads traffic from the blocks of a recording. It skips what is not a whole block.
class PcapngReader
{
public:
    static constexpr std::size_t LargestBlock = std::size_t{1024} * 1024;

    static Recognition recognise(ByteView start, bool isAll);

    PcapngReader(ByteStream &stream, LogAccount &account);

    // Empty if the stream has no more. The stream may be moved between calls,
    // to any place where it was after one.
    std::optional<Traffic> next(Ownership ownership = Ownership::Owned);

private:
    struct Interface
    {
        qint64 position = 0;
        bool isSerial = false;
        quint64 ticksPerSecond = 1'000'000;
        qint64 offsetSeconds = 0;

        std::optional<qint64> hostTime(quint64 ticks) const;
    };

    struct Section
    {
        qint64 position = 0;
        ByteOrder order = ByteOrder::LittleEndian;
        std::vector<Interface> interfaces{};
    };

    enum class Framed { Whole, Broken, NeedMore };

    Section &section();
    void beginSection(ByteOrder order);
    Framed frameBlock(std::size_t &length);
    void readInterface(ByteView body);
    std::optional<Traffic> readPacket(ByteView body, const Section &in, Ownership ownership);
    std::optional<Traffic> readSimplePacket(ByteView body);
    void finish();

    ByteStream &m_stream;
    LogAccount &m_account;
    std::vector<Section> m_sections{1}; // by position
    bool m_isSearching = false; // for a block, behind damage
    bool m_hasSerialInterface = false;
    std::optional<quint64> m_foreignLinkType;
};

} // namespace Binnacle
