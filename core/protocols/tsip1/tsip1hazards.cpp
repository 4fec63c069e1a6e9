#include "core/protocols/tsip1/tsip1hazards.h"

#include "core/base/tr.h"
#include "core/protocols/tsip1/tsip1settingpackets.h"

namespace Binnacle::Tsip1 {

namespace {

bool isDescribedSetting(const Header &header, const Packet &command)
{
    return header.id == 0x91 && command.message != nullptr;
}

// Those that are not offered can still be typed in hex.
QString hazardOfUnoffered(const Packet &command)
{
    const std::optional<Header> header = headerOf(command.frame);
    if (!header)
        return {};
    if (header->id == 0xA0) {
        return Tr::tr("This begins a firmware upload, and can leave the receiver unusable. Use "
                      "Trimble's own program for that.");
    }
    if (header->id == 0x92 && header->subId == 0) {
        return Tr::tr("The codes of this reset are not known for certain, and a wrong one erases "
                      "all settings. Save a profile first, or cycle the power instead.");
    }
    if (header->id == 0x91 && header->subId == 2) {
        return Tr::tr("The data of the command that saves is not known, so it may store or erase "
                      "anything. Use Trimble's own program to save.");
    }
    if (header->mode == Query || isDescribedSetting(*header, command))
        return {};
    if (header->id == 0x93)
        return Tr::tr("This can overwrite the serial number and other factory data for good.");
    return Tr::tr("It is not known what this sets in the receiver. Save a profile first.");
}

} // namespace

QString hazard(const Packet &command)
{
    const auto *port = valuesSetBy<PortValues>(command);
    if (port != nullptr && port->protocol != PortValues::Tsip && port->protocol != Unchanged) {
        return Tr::tr("Binnacle cannot configure the receiver through a port without TSIP. To "
                      "recover, use the other port or cycle the power.");
    }
    const auto *output = valuesSetBy<OutputValues>(command);
    if (output != nullptr && std::ranges::max(output->codes) == 0) {
        return Tr::tr("With every report off, the receiver is silent, and other programs will not "
                      "find it. To recover, set rate-a1-00=1.");
    }
    return hazardOfUnoffered(command);
}

QString effect(const Packet &command, const Identity & /*identity*/)
{
    if (valuesSetBy<GnssValues>(command) != nullptr
        || valuesSetBy<PulseValues>(command) != nullptr) {
        return Tr::tr("This can shift or stop the pulse, or step the reported time, for all that "
                      "depends on this receiver.");
    }
    const auto *survey = valuesSetBy<SurveyValues>(command);
    if (survey != nullptr && survey->restarts) {
        return Tr::tr("The position in use is given up, and the pulse is less accurate until "
                      "the survey ends.");
    }
    return {};
}

bool changesPort(const AnyMessage &command)
{
    return valuesSetBy<PortValues>(command) != nullptr;
}

} // namespace Binnacle::Tsip1
