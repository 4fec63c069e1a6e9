#include "cli/sourcerun.h"
#include "core/base/tr.h"
#include "core/logs/packetcomparison.h"
#include "core/logs/packetjson.h"
#include "core/logs/packettext.h"
#include "core/replay/packetquery.h"

#include <map>

namespace Binnacle::Cli {

namespace {

void addDecodeOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"commands", Tr::tr("Read the bytes as sent to a receiver.")},
        {"summary", Tr::tr("Print a readable line for each packet, not JSON.")},
        {"filter", Tr::tr("Print only the packets that match, as in \"GGA hdop>2\"."), "FILTER"},
        {"field",
         Tr::tr("Add a field to the readable lines, such as hdop or satellites.N.cno. It can be "
                "given several times."),
         "FIELD"},
        {"changes",
         Tr::tr("Below each readable line, print what changed since the last packet of its id.")},
        {"compare", Tr::tr("Print only how the packets at two offsets differ."), "OFFSET,OFFSET"},
    });
    addOptionsOfSource(parser);
}

// Prints the packets that pass the filter, in the form that the options ask for.
class PacketPrinter
{
public:
    static Result<PacketPrinter> from(const QCommandLineParser &parser);

    void print(const Packet &packet, TextBuffer &out);
    // An offset to compare at which no packet has begun.
    std::optional<qint64> missingOffset() const;

private:
    void printReadable(const StoredPacket &packet, const StoredPacket *former,
                       TextBuffer &out) const;
    void compare(const Packet &packet, TextBuffer &out);

    PacketQuery m_query;
    QStringList m_fields;
    bool m_isReadable = false;
    bool m_showsChanges = false;
    std::map<const MessageType *, StoredPacket> m_formers;
    QList<qint64> m_offsets;
    std::map<qint64, StoredPacket> m_compared;
};

Result<PacketPrinter> PacketPrinter::from(const QCommandLineParser &parser)
{
    PacketPrinter printer;
    const Result<PacketQuery> query = PacketQuery::parse(parser.value("filter"));
    if (!query)
        return Error{"--filter: " + query.error()};
    printer.m_query = *query;
    printer.m_fields = parser.values("field");
    printer.m_showsChanges = parser.isSet("changes");
    printer.m_isReadable =
        parser.isSet("summary") || printer.m_showsChanges || !printer.m_fields.isEmpty();
    if (printer.m_fields.size() > MostFieldColumns)
        return Error{Tr::tr("--field can be given %1 times at most").arg(MostFieldColumns)};
    QString unknown = query->unknownField();
    for (const QString &field : std::as_const(printer.m_fields)) {
        const Result<PacketQuery> asked = PacketQuery::parse(field + "=0");
        if (unknown.isEmpty() && (!asked || !asked->unknownField().isEmpty()))
            unknown = field;
    }
    // Records and unknown messages have fields that no description lists, so it is no error.
    if (!unknown.isEmpty())
        note(Tr::tr("no matching message is known to have a field “%1”").arg(unknown));

    if (!parser.isSet("compare"))
        return printer;
    if (printer.m_isReadable || parser.isSet("filter"))
        return Error{Tr::tr("--compare goes with none of --summary, --filter, --field and "
                            "--changes")};
    for (const QString &text : parser.value("compare").split(u',')) {
        bool isNumber = false;
        const qint64 offset = text.toLongLong(&isNumber);
        printer.m_offsets << (isNumber ? offset : -1);
    }
    if (printer.m_offsets.size() != 2 || std::ranges::min(printer.m_offsets) < 0)
        return Error{Tr::tr("--compare needs the offsets of two packets, as in 0,74")};
    return printer;
}

void PacketPrinter::print(const Packet &packet, TextBuffer &out)
{
    if (!m_offsets.isEmpty()) {
        compare(packet, out);
        return;
    }
    if (m_query.passesAll() || m_query.passes(packet, packet.frame)) {
        const auto former = m_formers.find(packet.type);
        if (m_isReadable)
            printReadable(StoredPacket(packet),
                          former != m_formers.end() ? &former->second : nullptr, out);
        else
            writePacketJson(StoredPacket(packet), out);
    }
    if (m_showsChanges && packet.status == PacketStatus::Ok)
        m_formers.insert_or_assign(packet.type, StoredPacket(packet));
}

void PacketPrinter::printReadable(const StoredPacket &packet, const StoredPacket *former,
                                  TextBuffer &out) const
{
    out << packetLine(packet, m_fields).toStdString() << '\n';
    if (former == nullptr || !isSameMessage(*former, packet))
        return;
    for (const ComparedField &field : compareFields(*former, packet)) {
        if (field.differs)
            out << "           " << changeText(field).toStdString() << '\n';
    }
}

void PacketPrinter::compare(const Packet &packet, TextBuffer &out)
{
    if (m_offsets.contains(packet.offset) && m_compared.try_emplace(packet.offset, packet).second
        && !missingOffset()) {
        out << comparisonText(m_compared.at(m_offsets[0]), m_compared.at(m_offsets[1]))
                   .toStdString();
    }
}

std::optional<qint64> PacketPrinter::missingOffset() const
{
    for (const qint64 offset : m_offsets) {
        if (!m_compared.contains(offset))
            return offset;
    }
    return std::nullopt;
}

ExitCode decodeSource(const QCommandLineParser &parser)
{
    if (parser.positionalArguments().isEmpty())
        return printUsageError(decodeVerb());
    Result<SourceCall> call = callForAllArguments(parser);
    if (!call)
        return printError(WrongCall, call.error());
    Result<PacketPrinter> printer = PacketPrinter::from(parser);
    if (!printer)
        return printError(WrongCall, printer.error());
    const Direction direction = parser.isSet("commands") ? Direction::Command : Direction::Report;
    // A source of commands is not a receiver, and must not be polled.
    call->source.isListenOnly = call->source.isListenOnly || direction == Direction::Command;

    Output output;
    SourceRun run(*call, {.direction = direction});
    run.setPacketSink([&](const Packet &packet) {
        if (packet.direction == direction)
            printer->print(packet, output.buffer());
    });
    const ExitCode code = run.execInto(output);
    if (const std::optional<qint64> offset = printer->missingOffset(); offset && code == Success)
        return printError(Failure, Tr::tr("no packet begins at offset %1").arg(*offset));
    return code;
}

} // namespace

Verb decodeVerb()
{
    return {"decode", "SOURCE [--commands] [--summary]",
            Tr::tr("Prints a JSON line, or a readable one, for each packet."), addDecodeOptions,
            decodeSource};
}

} // namespace Binnacle::Cli
