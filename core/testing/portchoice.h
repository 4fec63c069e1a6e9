#pragma once

#include "core/source/source.h"

namespace Binnacle {

// The ports that the user has chosen, by name or with wildcards in the last part of a name.
class PortChoice
{
public:
    struct Entry
    {
        Source source;
        QString device; // behind all links
    };

    static constexpr int MostPorts = 32;

    // Each port is opened with the protocol, line and simulation of `options`.
    static Result<PortChoice> parse(const QStringList &names, const Source &options = {});

    // Those that are there now, each device once. Nothing is opened.
    QList<Entry> present() const;
    // Whether the source is one of them, or would be if it were there.
    bool includes(const Source &source) const;
    const Source &options() const { return m_options; }

private:
    QList<Source> m_patterns;
    Source m_options;
};

} // namespace Binnacle
