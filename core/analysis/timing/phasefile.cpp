#include "core/analysis/timing/phasefile.h"

#include "core/analysis/timeaxis.h"
#include "core/analysis/timing/stabilitytext.h"
#include "core/base/tr.h"

#include <charconv>

namespace Binnacle {

namespace {

PhaseData::Stretch longestPieceOf(const PhaseData &data)
{
    PhaseData::Stretch longest;
    const auto isMissing = [](double phase) { return std::isnan(phase); };
    for (const PhaseData::Stretch &stretch : data.stretches) {
        const std::vector<double> &phases = stretch.phases;
        for (auto start = phases.begin(); start != phases.end();) {
            const auto end = std::find_if(start, phases.end(), isMissing);
            if (end - start > std::ssize(longest.phases)) {
                longest = {0, stretch.time, {start, end}};
                if (longest.time)
                    longest.time =
                        timeAfter(*longest.time, std::chrono::seconds(start - phases.begin()));
            }
            start = std::find_if_not(end, phases.end(), isMissing);
        }
    }
    return longest;
}

void addPhaseLine(QByteArray &text, double phase)
{
    if (std::isnan(phase) || phase == 0) {
        text += std::isnan(phase) ? "0\n" : "1e-99\n";
        return;
    }
    // A sum of frequencies has more digits than a receiver gives.
    constexpr int Decimals = 12;
    std::array<char, 32> digits{};
    const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), phase,
                                    std::chars_format::scientific, Decimals)
                          .ptr;
    text.append(digits.data(), end - digits.data()).append('\n');
}

Result<QByteArray> phaseLinesOf(const std::vector<PhaseData::Stretch> &stretches)
{
    // A sum of frequencies begins a second early, and a leap second counts too.
    constexpr qint64 MostOverlap = 2;
    QByteArray text;
    qint64 next = stretches.front().second;
    for (const PhaseData::Stretch &stretch : stretches) {
        if (stretch.second < next - MostOverlap)
            return Error{Tr::tr("the receiver's time goes back, so the phase cannot be evenly "
                                "spaced; choose a shorter time, or the longest piece")};
        if (stretch.second - stretches.front().second > 2 * TimingRecord::MostDays * 86400)
            return Error{Tr::tr("the gaps are too long to be written out; choose a shorter time, "
                                "or the longest piece")};
        // At least one gap marks a break.
        const qint64 first = text.isEmpty() ? next : std::max(stretch.second, next + 1);
        for (; next < stretch.second + std::ssize(stretch.phases); ++next)
            addPhaseLine(text,
                         next < first
                             ? NAN
                             : stretch.phases[static_cast<std::size_t>(next - stretch.second)]);
    }
    return text;
}

} // namespace

Result<QByteArray> phaseFileOf(const PhaseData &data, PhaseFileKind kind)
{
    if (data.stretches.empty())
        return Error{whyNoStability(data.summary)};
    std::vector<PhaseData::Stretch> longest;
    if (kind == PhaseFileKind::LongestPiece)
        longest.push_back(longestPieceOf(data));
    const std::vector<PhaseData::Stretch> &stretches = longest.empty() ? data.stretches : longest;
    Result<QByteArray> text = phaseLinesOf(stretches);
    if (!text)
        return text;

    QByteArray head = QByteArray("# Phase in seconds, one value a second, from the receiver's own "
                                 "estimate (")
                      + estimateName(data.summary) + ")\n";
    if (const std::optional<UtcTime> &start = stretches.front().time)
        head += "# Start " + dateAndClockText(*start).toLatin1() + " UTC\n";
    if (kind == PhaseFileKind::WithGaps)
        head += "# A zero is a gap\n";
    (*text).prepend(head);
    return text;
}

} // namespace Binnacle
