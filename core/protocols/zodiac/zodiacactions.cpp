#include "core/protocols/zodiac/zodiacactions.h"

#include "core/base/tr.h"
#include "core/protocols/stockactions.h"
#include "core/protocols/zodiac/rockwellsentences.h"
#include "core/protocols/zodiac/zodiaccommands.h"
#include "core/wire/codec.h"

namespace Binnacle::Zodiac {

namespace {

template <class T>
Result<QList<QByteArray>> acknowledgedFrames(T command)
{
    command.header = {0, true, true, true};
    command.sequence = 1;
    const Result<QByteArray> frame = encode(command);
    return frame ? Result(QList{*frame}) : Error{frame.error()};
}

Result<QList<QByteArray>> initialisation(const Whereabouts &whereabouts)
{
    Initialise command;
    if (const std::optional<UtcTime> &time = whereabouts.time; time && time->date.isValid()) {
        command.hasUtc = true;
        time->date.getDate(&command.year, &command.month, &command.day);
        command.hour = time->hour();
        command.minute = time->minute();
        command.second = std::min(time->second(), 59);
    }
    if (const std::optional<Geodetic> &position = whereabouts.position) {
        command.hasPosition = command.hasAltitude = true;
        command.latitude = position->latitude;
        command.longitude = position->longitude;
        command.altitude = position->height;
    }
    if (!command.hasUtc && !command.hasPosition)
        return Error{Tr::tr("give a position, a time or both")};
    return acknowledgedFrames(command);
}

InitialiseSentence asSentence(const Initialise &command)
{
    InitialiseSentence sentence;
    if (command.hasPosition) {
        // To the manual's thousandths of a minute, and a tenth of a metre below.
        sentence.latitude = std::round(command.latitude * 60000) / 60000;
        sentence.longitude = std::round(command.longitude * 60000) / 60000;
    }
    if (command.hasAltitude)
        sentence.altitude = std::round(command.altitude * 10) / 10;
    if (command.hasUtc) {
        sentence.time = (command.hour * 60 + command.minute) * 60 + command.second;
        sentence.date =
            static_cast<int>(QDate(command.year, command.month, command.day).toJulianDay());
    }
    return sentence;
}

Result<QList<QByteArray>> oscillatorCommands(const std::vector<StoredPacket> &answers)
{
    for (const StoredPacket &answer : answers) {
        const std::unique_ptr<AnyMessage> message = decode(answer);
        if (const auto *report = message ? message->as<OscillatorInUse>() : nullptr)
            return acknowledgedFrames(SetOscillator{{}, report->model});
    }
    return Error{Tr::tr("there are no oscillator parameters in it; only a Jupiter reports them")};
}

} // namespace

std::vector<ActionInfo> actionInfos()
{
    const auto send = [](auto command) {
        return Stock::fixedCommands(*acknowledgedFrames(command));
    };
    Restart warm;
    warm.clearsRam = true;
    Restart cold;
    cold.forcesColdStart = true;
    Restart factory;
    factory.clearsRam = factory.clearsEeprom = factory.clearsClock = true;
    return {Stock::selfTest(send(RunSelfTest{})),
            Stock::hotStart(send(Restart{})),
            Stock::warmStart(send(warm)),
            Stock::coldStart(send(cold)),
            Stock::givePositionAndTime(initialisation),
            Stock::factoryReset(send(factory))};
}

std::optional<QByteArray> sentenceFor(const AnyMessage &command)
{
    if (command.as<RunSelfTest>() != nullptr)
        return *encode(RunSelfTestSentence{});
    if (const auto *restart = command.as<Restart>();
        restart != nullptr
        && !(restart->clearsRam || restart->clearsEeprom || restart->clearsClock
             || restart->forcesColdStart)) {
        InitialiseSentence reset;
        reset.reset = 'A';
        return *encode(reset);
    }
    if (const auto *given = command.as<Initialise>();
        given != nullptr
        && !(given->forcesTime || given->hasGpsTime || given->hasVelocity || given->hasClimb)) {
        if (const Result<QByteArray> frame = encode(asSentence(*given)))
            return *frame;
    }
    return std::nullopt;
}

// A crystal ages slowly, but no two are alike.
Aiding oscillatorAiding()
{
    return {Tr::tr("Jupiter's oscillator parameters"),
            {*encode(Query{1110, {0, true, false, true}})},
            std::chrono::days(365),
            true,
            oscillatorCommands};
}

} // namespace Binnacle::Zodiac
