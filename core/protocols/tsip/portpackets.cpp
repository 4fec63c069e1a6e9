#include "core/protocols/tsip/portpackets.h"

namespace Binnacle::Tsip {

namespace {

constexpr int DataBitsOfCodeZero = 5;

int baudOf(const Label &label)
{
    return QByteArray(label.text).toInt();
}

} // namespace

std::optional<LineSettings> CodedLine::decoded(const LineCoding &coding) const
{
    const auto baud = std::ranges::find(coding.bauds, outputBaud, &Label::value);
    const auto check = std::ranges::find(coding.parities, parity, &Label::value);
    const auto stop = std::ranges::find(coding.stopBits, stopBits, &Label::value);
    if (inputBaud != outputBaud || baud == coding.bauds.end() || check == coding.parities.end()
        || stop == coding.stopBits.end() || (dataBits != 2 && dataBits != 3)) {
        return std::nullopt;
    }
    return LineSettings{baudOf(*baud), dataBits + DataBitsOfCodeZero,
                        static_cast<Parity>(check - coding.parities.begin()),
                        static_cast<int>(stop - coding.stopBits.begin()) + 1};
}

bool CodedLine::assign(const LineSettings &line, const LineCoding &coding)
{
    const auto baud = std::ranges::find(coding.bauds, line.baud, baudOf);
    if (baud == coding.bauds.end())
        return false;
    inputBaud = outputBaud = baud->value;
    dataBits = line.dataBits - DataBitsOfCodeZero;
    parity = coding.parities[static_cast<std::size_t>(line.parity)].value;
    stopBits = coding.stopBits[line.stopBits == 2 ? 1 : 0].value;
    return true;
}

} // namespace Binnacle::Tsip
