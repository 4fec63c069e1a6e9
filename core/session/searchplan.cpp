#include "core/session/searchplan.h"

#include "core/protocols/families.h"

namespace Binnacle {

namespace {

constexpr std::array CommonSpeeds{9600, 4800, 38400, 115200, 19200, 57600, 2400, 1200};
// Rare, and at the last two a packet takes long to arrive.
constexpr std::array RareSpeeds{230400, 460800, 600, 300};
constexpr int FastestOldPort = 115200;

// Adds the step unless it is there already, with what the user has fixed in place of `line`'s.
void add(SearchPlan &plan, const SearchScope &scope, SearchStep::Kind kind, LineSettings line)
{
    line = scope.isSerial ? line.with(scope.baud, scope.framing) : LineSettings();
    const auto isSame = [&](const SearchStep &step) {
        return step.kind == kind && step.line == line;
    };
    if (std::ranges::none_of(plan, isSame))
        plan.push_back({kind, line});
}

std::vector<LineSettings> likelyLines(const SearchScope &scope)
{
    std::vector<LineSettings> lines;
    if (scope.remembered)
        lines.push_back(*scope.remembered);
    for (const Family *family : scope.candidates())
        lines.insert(lines.end(), family->factoryLines.begin(), family->factoryLines.end());
    return lines;
}

} // namespace

std::vector<const Family *> SearchScope::candidates() const
{
    return family != nullptr ? std::vector{family} : families();
}

LineSettings SearchScope::firstLine() const
{
    SearchPlan plan;
    add(plan, *this, SearchStep::Kind::Listen, likelyLines(*this).front());
    return plan.front().line;
}

bool SearchScope::isSettled() const
{
    if (family == nullptr || alwaysSearches)
        return false;
    if (isLineKnown || (isSerial && !baud))
        return isLineKnown;
    const auto hasFirstFraming = [this](const LineSettings &line) {
        return line.framing() == firstLine().framing();
    };
    return !isSerial || !framing.isEmpty()
           || std::ranges::all_of(family->factoryLines, hasFirstFraming);
}

SearchPlan planToListen(const SearchScope &scope)
{
    // A port with no parity reads all eight-bit framings, so listening needs only the speed.
    SearchPlan plan;
    add(plan, scope, SearchStep::Kind::Glance, scope.firstLine());
    for (const LineSettings &line : likelyLines(scope))
        add(plan, scope, SearchStep::Kind::Glance, {line.baud});
    // The speeds of the Glance steps come again, since a maker's own frames can look like noise.
    std::vector<int> speeds(CommonSpeeds.begin(), CommonSpeeds.end());
    std::ranges::stable_partition(speeds, [&plan](int baud) {
        return std::ranges::none_of(
            plan, [baud](const SearchStep &step) { return step.line.baud == baud; });
    });
    speeds.insert(speeds.end(), RareSpeeds.begin(), RareSpeeds.end());
    for (const int baud : speeds)
        add(plan, scope, SearchStep::Kind::Listen, {baud});
    return plan;
}

SearchPlan planToAsk(const SearchScope &scope)
{
    SearchPlan plan;
    if (!scope.canSend)
        return plan;
    std::vector<int> speeds(CommonSpeeds.begin(), CommonSpeeds.end());
    std::ranges::copy_if(RareSpeeds, std::back_inserter(speeds),
                         [](int baud) { return baud <= FastestOldPort; });

    for (const Family *family : scope.candidates()) {
        if (!family->knock)
            continue;
        add(plan, scope, SearchStep::Kind::Knock, family->factoryLines.front());
        // A port with no parity hears either. All come before any probe, which at a wrong speed
        // could be misread.
        for (const Parity parity : {Parity::Odd, Parity::Even}) {
            for (const int baud : speeds)
                add(plan, scope, SearchStep::Kind::Knock, {baud, 8, parity});
        }
    }
    // The families that keep silent at their factory settings use odd parity.
    if (scope.remembered)
        add(plan, scope, SearchStep::Kind::Probe, *scope.remembered);
    for (const int baud : speeds) {
        add(plan, scope, SearchStep::Kind::Probe, {baud, 8, Parity::Odd});
        add(plan, scope, SearchStep::Kind::Probe, {baud});
    }
    for (const int baud : speeds)
        add(plan, scope, SearchStep::Kind::Probe, {baud, 8, Parity::Even});
    return plan;
}

SearchPlan planToConfirm(const SearchScope &scope, const LineSettings &line)
{
    SearchPlan plan;
    if (!scope.canSend)
        return plan;
    add(plan, scope, SearchStep::Kind::Probe, line);
    if (line.dataBits == 8) {
        for (const Parity parity : {Parity::Odd, Parity::None, Parity::Even})
            add(plan, scope, SearchStep::Kind::Probe, {line.baud, 8, parity});
    }
    // The first probe may have been lost, or have met a receiver that was still starting.
    plan.push_back(plan.front());
    return plan;
}

} // namespace Binnacle
