#include "core/protocols/zodiac/zodiaccorrections.h"

#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/wire/codec.h"

namespace Binnacle::Zodiac {

namespace {

class RtcmWordPacker
{
public:
    QByteArrayList operator()(const Rtcm2::Frame & /*frame*/, const QByteArray &bytes)
    {
        constexpr qsizetype MostBytes = 64;
        QByteArrayList commands;
        m_carried += bytes;
        while (m_carried.size() >= 2) {
            RtcmData command;
            command.sequence = m_sequence = m_sequence % 32767 + 1;
            command.data = m_carried.left(std::min(m_carried.size() / 2 * 2, MostBytes));
            m_carried.remove(0, command.data.size());
            commands << *encode(command);
        }
        return commands;
    }

private:
    QByteArray m_carried; // half a word, which waits for the next message
    int m_sequence = 0;
};

} // namespace

CorrectionInput correctionInput()
{
    return {QStringLiteral("Zodiac 1351"), Duration(100), RtcmWordPacker()};
}

} // namespace Binnacle::Zodiac
