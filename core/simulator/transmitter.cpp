#include "core/simulator/transmitter.h"

#include "core/simulator/uart.h"

namespace Binnacle {

using namespace std::chrono_literals;

void Transmitter::send(const QByteArray &frame, const LineSettings &line, Instant now)
{
    if (backlog(now) > 4s)
        return;
    // A USB adapter hands over what it has about every 16 ms.
    const qsizetype pieceSize = std::max(line.baud / 600, 4);
    m_busyUntil = std::max<std::chrono::microseconds>(m_busyUntil, now);
    for (qsizetype start = 0; start < frame.size(); start += pieceSize) {
        const QByteArray bytes = frame.mid(start, pieceSize);
        m_busyUntil += 1000000us * bytes.size() * line.bitsPerCharacter() / line.baud;
        m_pieces.push_back({bytes, line, std::chrono::ceil<Instant>(m_busyUntil)});
    }
}

QByteArray Transmitter::take(Instant now, const std::optional<LineSettings> &hostLine)
{
    QByteArray bytes;
    for (; nextArrival() <= now; m_pieces.pop_front()) {
        const Piece &piece = m_pieces.front();
        bytes +=
            hearOnUart(piece.bytes, piece.line, hostLine.value_or(piece.line), BadCharacters::Keep);
    }
    return bytes;
}

Instant Transmitter::nextArrival() const
{
    return m_pieces.empty() ? Never : m_pieces.front().arrival;
}

Duration Transmitter::backlog(Instant now) const
{
    return std::max(std::chrono::ceil<Duration>(m_busyUntil) - now, 0ms);
}

} // namespace Binnacle
