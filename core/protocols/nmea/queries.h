#pragma once

#include "core/protocols/nmea/sentences.h"

// A query's id begins with the talker that is to answer. GPQ is `Query` itself.
namespace Binnacle::Nmea {

constexpr MessageInfo queryInfo(const char *id, const char *name)
{
    return sentence("nmea", Direction::Command, id, name);
}

struct CombinedQuery : Query
{
    static constexpr MessageInfo Info = queryInfo("GNQ", "Ask a GNSS receiver for a sentence");
};

struct GlonassQuery : Query
{
    static constexpr MessageInfo Info = queryInfo("GLQ", "Ask for a GLONASS sentence");
};

struct GalileoQuery : Query
{
    static constexpr MessageInfo Info = queryInfo("GAQ", "Ask for a Galileo sentence");
};

struct BeiDouQuery : Query
{
    static constexpr MessageInfo Info = queryInfo("GBQ", "Ask for a BeiDou sentence");
};

struct QzssQuery : Query
{
    static constexpr MessageInfo Info = queryInfo("GQQ", "Ask for a QZSS sentence");
};

// Null unless the message is a query to some talker.
inline const Query *queryIn(const AnyMessage *message)
{
    if (message == nullptr)
        return nullptr;
    for (const Query *query : std::initializer_list<const Query *>{
             message->as<Query>(), message->as<CombinedQuery>(), message->as<GlonassQuery>(),
             message->as<GalileoQuery>(), message->as<BeiDouQuery>(), message->as<QzssQuery>()}) {
        if (query != nullptr)
            return query;
    }
    return nullptr;
}

} // namespace Binnacle::Nmea
