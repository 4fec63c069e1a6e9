#include "core/simulator/uart.h"

#include <bit>
#include <cmath>
#include <vector>

namespace Binnacle {

namespace {

bool parityBit(unsigned data, Parity parity)
{
    return (std::popcount(data) % 2 == 0) == (parity == Parity::Odd);
}

std::vector<bool> waveformOf(const QByteArray &bytes, const LineSettings &line)
{
    std::vector<bool> bits;
    for (const char byte : bytes) {
        const unsigned data = static_cast<std::uint8_t>(byte) & ((1U << line.dataBits) - 1);
        bits.push_back(false);
        for (int i = 0; i < line.dataBits; ++i)
            bits.push_back((data >> i & 1) != 0);
        if (line.parity != Parity::None)
            bits.push_back(parityBit(data, line.parity));
        bits.insert(bits.end(), static_cast<std::size_t>(line.stopBits), true);
    }
    return bits;
}

} // namespace

QByteArray hearOnUart(const QByteArray &bytes, const LineSettings &sentAs,
                      const LineSettings &heardAs, BadCharacters bad)
{
    if (sentAs == heardAs && sentAs.dataBits == 8)
        return bytes;

    const std::vector<bool> bits = waveformOf(bytes, sentAs);
    const auto levelAt = [&bits](double time) {
        const auto index = static_cast<std::size_t>(time);
        return index >= bits.size() || bits[index];
    };
    const double bitLength = static_cast<double>(sentAs.baud) / heardAs.baud;

    QByteArray heard;
    for (std::size_t edge = 0; edge < bits.size(); ++edge) {
        if (bits[edge] || (edge > 0 && !bits[edge - 1]))
            continue;
        double time = static_cast<double>(edge) + bitLength / 2;
        if (levelAt(time))
            continue; // too short for a start bit
        const auto sample = [&] { return levelAt(time += bitLength); };
        unsigned data = 0;
        for (int i = 0; i < heardAs.dataBits; ++i)
            data |= (sample() ? 1U : 0U) << i;
        const bool isParityRight =
            heardAs.parity == Parity::None || sample() == parityBit(data, heardAs.parity);
        const bool hasStopBit = sample();
        if ((isParityRight && hasStopBit) || bad == BadCharacters::Keep)
            heard += static_cast<char>(data);
        edge = static_cast<std::size_t>(time);
    }
    return heard;
}

} // namespace Binnacle
