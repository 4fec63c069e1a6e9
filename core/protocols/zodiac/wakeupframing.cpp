#include "core/protocols/zodiac/zodiacframing.h"

namespace Binnacle::Zodiac {

namespace {

class WakeUpFraming final : public Framing
{
public:
    const char *protocol() const override { return "zodiac"; }
    Syntax syntax() const override { return Syntax::LittleEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == 'E' || byte == 'A'; }
    FrameMatch match(ByteView bytes, const ScanContext &context) const override;
    Result<QByteArray> frame(const MessageInfo &info, QByteArray /*body*/) const override
    {
        return wrap(info.id);
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override
    {
        return QByteArray(payload + "\r\n");
    }
    QString payloadHint() const override { return {}; }
    std::vector<FramePart> parts(ByteView frame) const override
    {
        return {{"wake_up", 0, static_cast<int>(frame.size())}};
    }
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset; }
};

FrameMatch WakeUpFraming::match(ByteView bytes, const ScanContext &context) const
{
    const std::string_view text = asText(bytes);
    const std::string_view word = text.front() == 'E' ? "EARTHA\r\n" : "ASTRAL\r\n";
    const auto length =
        static_cast<std::size_t>(std::ranges::mismatch(word, text).in1 - word.begin());
    if (length < word.size() && length == text.size() && !context.atEnd)
        return {FrameMatch::Verdict::NeedMore};
    // The line end is optional.
    const std::string_view letters = word.substr(0, word.size() - 2);
    if (length < letters.size())
        return {FrameMatch::Verdict::NoFrame};
    return {FrameMatch::Verdict::Unverified, length, MessageId(letters)};
}

} // namespace

const Framing &wakeUpFraming()
{
    static const WakeUpFraming instance;
    return instance;
}

} // namespace Binnacle::Zodiac
