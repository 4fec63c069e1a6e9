#include "core/logs/summaryparts.h"

#include "core/base/bytes.h"
#include "core/base/numbertext.h"
#include "core/wire/fieldtext.h"

#include <QStringList>

namespace Binnacle {

namespace {

using Words = std::initializer_list<std::string_view>;

bool isOneOf(std::string_view name, Words words)
{
    return std::ranges::find(words, name) != words.end();
}

// Whether one of the words lies between the name's underscores.
bool hasWord(std::string_view name, Words words)
{
    for (std::size_t begin = 0; begin <= name.size();) {
        const std::size_t end = std::min(name.find('_', begin), name.size());
        if (isOneOf(name.substr(begin, end - begin), words))
            return true;
        begin = end + 1;
    }
    return false;
}

QString inWords(std::string_view name)
{
    return QString::fromLatin1(name.data(), std::ssize(name)).replace(u'_', u' ');
}

QString shortened(const QString &text, qsizetype length)
{
    return text.size() > length ? text.left(length) + u'…' : text;
}

bool isGiven(const FieldNode &node)
{
    if (node.kind == FieldNode::Kind::Number)
        return std::isfinite(node.number);
    if (node.hasValue())
        return !node.data.trimmed().isEmpty();
    return std::ranges::any_of(node.children, isGiven);
}

bool isCoordinate(const FieldNode &node)
{
    return isOneOf(node.field.name, {"latitude", "longitude"})
           && isOneOf(node.field.unit, {"°", "rad"});
}

QString coordinateInWords(const FieldNode &node)
{
    const bool isRadians = isOneOf(node.field.unit, {"rad"});
    const double degrees = node.number * (isRadians ? DegreesPerRadian : 1);
    const char *sides = isOneOf(node.field.name, {"latitude"}) ? "NS" : "EW";
    // Not 'f', which would spell out all the digits of a wild value.
    return (std::abs(degrees) <= 360 ? QString::number(std::abs(degrees), 'f', 6)
                                     : QString::number(std::abs(degrees)))
           + "° " + QLatin1Char(sides[degrees < 0 ? 1 : 0]);
}

// With no more digits than can be taken in at a glance.
QString quantityInWords(const FieldNode &node)
{
    if (node.whole || node.field.showAsHex || node.slot.wire == Wire::Hex)
        return node.displayText();
    QString text = node.valueText();
    const double size = std::abs(node.number);
    if (node.slot.wire == Wire::Time && text.endsWith(u".000"))
        text.chop(4);
    else if (!isSpelt(node.slot.wire) && size >= 1 && size < 1e15)
        text = numberToText(node.number, size < 10 ? 3 : 2);
    else if (!isSpelt(node.slot.wire) && text.size() > 6)
        text = QString::number(node.number, 'g', 4);
    const QString unit = QString::fromUtf8(node.field.unit);
    return unit.isEmpty() || unit == u"°" ? text + unit : text + u' ' + unit;
}

SummaryRank rankOfNumber(const FieldNode &node)
{
    const std::string_view name = node.field.name;
    const std::string_view unit = node.field.unit;
    if (isOneOf(name, {"prn", "sv"})
        || (!node.field.labels.empty()
            && hasWord(name, {"fix", "quality", "status", "state", "mode", "kind", "dimension",
                              "dimensions", "operation"})))
        return SummaryRank::State;
    if (isCoordinate(node) || (hasWord(name, {"offset"}) && isOneOf(unit, {"ns", "ppb"}))
        || (unit == "m" && isOneOf(name, {"height", "altitude", "height_msl", "height_ellipsoid"})))
        return SummaryRank::Result;
    if (node.slot.wire == Wire::Time || node.slot.wire == Wire::Date
        || isOneOf(name, {"satellites", "satellites_used", "measurements_used", "hdop", "pdop"})
        || unit.find("dB-Hz") != std::string_view::npos)
        return SummaryRank::Overview;
    return SummaryRank::Value;
}

// What tells only how the message is laid out, or has no known meaning.
bool isLayout(const FieldNode &node)
{
    const std::string_view name = node.field.name;
    return node.slot.isCount || node.slot.wire == Wire::Implied || node.slot.wire == Wire::Talker
           || isOneOf(name, {"length", "name_length", "checksum"}) || name.starts_with("bit_")
           || (node.field.labels.empty() && hasWord(name, {"reserved", "bits", "sequence"}));
}

class SummaryCollector
{
public:
    explicit SummaryCollector(const FieldNames &details)
        : m_details(details)
    {}

    void addGroup(const FieldNode &group, const QString &prefix);
    std::vector<SummaryPart> takeParts() { return std::move(m_parts); }

private:
    std::vector<int> takeNumbers(const FieldNode &group, Words names, const FieldNode &first);
    bool addComposite(const FieldNode &group, const FieldNode &first, const QString &prefix);
    void addNumber(const FieldNode &node, const QString &name);
    void addList(const FieldNode &list, QString name);

    const FieldNames &m_details;
    std::set<const FieldNode *> m_taken;
    std::vector<SummaryPart> m_parts;
};

// The values of the fields with these names, if `first` is one of them and the group has all. A
// name may have "utc_" before it and an "s" behind.
std::vector<int> SummaryCollector::takeNumbers(const FieldNode &group, Words names,
                                               const FieldNode &first)
{
    const auto stemOf = [](const FieldNode &node) {
        std::string_view name = node.field.name;
        name.remove_prefix(name.starts_with("utc_") ? 4 : 0);
        name.remove_suffix(name.ends_with('s') ? 1 : 0);
        return node.kind == FieldNode::Kind::Number && std::abs(node.number) < 1e6
                   ? name
                   : std::string_view();
    };
    if (!isOneOf(stemOf(first), names))
        return {};
    std::vector<const FieldNode *> nodes;
    for (const std::string_view name : names) {
        const auto found = std::ranges::find(group.children, name, stemOf);
        if (found == group.children.end())
            return {};
        nodes.push_back(&*found);
    }
    if (std::ranges::find(nodes, &first) == nodes.end())
        return {};
    std::vector<int> numbers;
    for (const FieldNode *node : nodes) {
        m_taken.insert(node);
        numbers.push_back(static_cast<int>(node->number));
    }
    return numbers;
}

bool SummaryCollector::addComposite(const FieldNode &group, const FieldNode &first,
                                    const QString &prefix)
{
    QString text;
    if (const auto date = takeNumbers(group, {"year", "month", "day"}, first); !date.empty())
        text = QString::asprintf(date[0] < 1900 ? "year %d, month %d, day %d" : "date %d-%02d-%02d",
                                 date[0], date[1], date[2]);
    else if (const auto time = takeNumbers(group, {"hour", "minute", "second"}, first);
             !time.empty())
        text = QString::asprintf("time %02d:%02d:%02d", time[0], time[1], time[2]);
    else if (const auto three = takeNumbers(group, {"major", "minor", "patch"}, first);
             !three.empty())
        text = QString::asprintf("version %d.%d.%d", three[0], three[1], three[2]);
    else if (const auto two = takeNumbers(group, {"major", "minor"}, first); !two.empty())
        text = QString::asprintf("version %d.%d", two[0], two[1]);
    else
        return false;
    m_parts.push_back({SummaryRank::Overview, prefix + text});
    return true;
}

void SummaryCollector::addNumber(const FieldNode &node, const QString &name)
{
    const bool isCommon = m_details.contains(node.field.name);
    const char *label = labelOf(node.number, node.field);
    SummaryPart part{rankOfNumber(node), {}};
    if (label != nullptr) {
        part.text = name + ": " + QString::fromUtf8(label);
    } else if (node.slot.isFlag && node.number == 0) {
        part = {SummaryRank::Unset, name + ": " + node.displayText()};
    } else if (node.slot.isFlag) {
        const bool isFault = hasWord(node.field.name, {"no", "not", "invalid", "fault", "open",
                                                       "short", "lost", "bad", "low"});
        part = {isFault ? SummaryRank::State : SummaryRank::Value, name};
    } else {
        part.text =
            isCoordinate(node) ? coordinateInWords(node) : name + u' ' + quantityInWords(node);
    }
    if (isLayout(node) || (isCommon && !(node.slot.isFlag && node.number != 0)))
        part.rank = SummaryRank::Detail;
    m_parts.push_back(std::move(part));
}

// Places that are empty, or hold satellite 0, do not count.
void SummaryCollector::addList(const FieldNode &list, QString name)
{
    const auto count = std::ranges::count_if(list.children, [](const FieldNode &item) {
        return isGiven(item) && std::ranges::none_of(item.children, [](const FieldNode &field) {
                   return isOneOf(field.field.name, {"prn", "sv"}) && field.number == 0;
               });
    });
    if (count == 1 && name.endsWith(u's'))
        name.chop(1);
    // No description covers the list "extra", which ends a sentence that is longer than expected.
    const bool tellsMuch = count > 0 && name != u"extra";
    m_parts.push_back({tellsMuch ? SummaryRank::Overview : SummaryRank::Value,
                       QString::number(count) + u' ' + name});
}

void SummaryCollector::addGroup(const FieldNode &group, const QString &prefix)
{
    for (const FieldNode &node : group.children) {
        const QString name = prefix + inWords(node.field.name);
        if (node.kind == FieldNode::Kind::List) {
            addList(node, name);
        } else if (!isGiven(node) || m_taken.contains(&node) || addComposite(group, node, prefix)) {
            continue;
        } else if (node.kind == FieldNode::Kind::Group) {
            // The record that a page completes is what the page is about.
            addGroup(node, name == u"record" ? prefix : name + u' ');
        } else if (node.kind == FieldNode::Kind::Number) {
            addNumber(node, name);
        } else if (node.kind == FieldNode::Kind::Text) {
            m_parts.push_back({name == u"text" ? SummaryRank::Result : SummaryRank::Value,
                               name + " “" + shortened(node.valueText().simplified(), 80) + u'”'});
        } else {
            m_parts.push_back({SummaryRank::Unset, name + u' ' + startOfBytes(node.data)});
        }
    }
}

} // namespace

std::vector<SummaryPart> summaryPartsOf(const FieldNode &group, const FieldNames &details)
{
    SummaryCollector collector(details);
    collector.addGroup(group, {});
    return collector.takeParts();
}

QString startOfBytes(const QByteArray &bytes)
{
    const QByteArray text = bytes.trimmed();
    if (text.size() > 3 && std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }))
        return u'“' + shortened(QString::fromLatin1(text), 80) + u'”';
    constexpr qsizetype MostBytes = 12;
    return shortened(toHex(view(bytes.left(MostBytes + 1))), 3 * MostBytes - 1);
}

} // namespace Binnacle
