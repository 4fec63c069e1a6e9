#pragma once

#include "core/protocols/family.h"

#include <deque>

namespace Binnacle {

// What detection may try.
struct SearchScope
{
    const Family *family = nullptr; // null is any
    std::optional<int> baud{};
    QString framing{};
    std::optional<LineSettings> remembered{}; // what last worked on this port
    bool isSerial = true;
    bool canSend = true;
    bool alwaysSearches = false; // to find out whether the receiver is there at all
    bool isLineKnown = false; // the remembered line is certain, for now

    std::vector<const Family *> candidates() const;
    // Where to begin.
    LineSettings firstLine() const;
    // Whether the user's options make detection unnecessary.
    bool isSettled() const;
};

struct SearchStep
{
    enum class Kind {
        Glance, // listens, but moves on as soon as it receives noise
        Listen,
        Knock,
        Probe,
    };

    Kind kind;
    LineSettings line;
};

using SearchPlan = std::deque<SearchStep>;

// For a line with traffic: nothing is sent until the speed is right.
SearchPlan planToListen(const SearchScope &scope);
// For a silent line: knocks at every speed come before any other probe.
SearchPlan planToAsk(const SearchScope &scope);
// For a receiver that was heard on `line`: the framings at which it might answer.
SearchPlan planToConfirm(const SearchScope &scope, const LineSettings &line);

} // namespace Binnacle
