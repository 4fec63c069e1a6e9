#include "core/model/settingpages.h"
#include "core/protocols/commands.h"
#include "core/protocols/nmea/nmeafamily.h"
#include "core/protocols/nmea/nmeaframing.h"
#include "core/protocols/registry.h"
#include "tests/support/registry.h"
#include "tests/support/streams.h"

// How protocols and families go together, shown with made-up ones.
namespace Binnacle::Test {

namespace {

// A sync byte, a byte of data, and the sum of the two. The id is always 1.
class ThreeByteFraming final : public Framing
{
public:
    ThreeByteFraming(const char *protocol, std::uint8_t sync)
        : m_protocol(protocol)
        , m_sync(sync)
    {}

    const char *protocol() const override { return m_protocol; }
    Syntax syntax() const override { return Syntax::BigEndian; }
    bool canStartWith(std::uint8_t byte) const override { return byte == m_sync; }
    FrameMatch match(ByteView bytes, const ScanContext & /*context*/) const override
    {
        if (bytes.size() < 3)
            return {FrameMatch::Verdict::NeedMore};
        if (bytes[2] != bytes[0] + bytes[1])
            return {};
        return {FrameMatch::Verdict::Verified, 3, MessageId("1"), bytes.subspan(1, 1)};
    }
    Result<QByteArray> frame(const MessageInfo & /*info*/, QByteArray body) const override
    {
        return wrap(body);
    }
    Result<QByteArray> wrap(const QByteArray &payload) const override
    {
        return static_cast<char>(m_sync) + payload + static_cast<char>(m_sync + payload.at(0));
    }
    QString payloadHint() const override { return {}; }
    std::vector<FramePart> parts(ByteView /*frame*/) const override { return {}; }
    int frameOffset(ByteView /*frame*/, int offset) const override { return offset + 1; }

private:
    const char *m_protocol;
    std::uint8_t m_sync;
};

// "base" is a standard that is no family's, "acme" and "acme2" are one maker's, and "talk" is
// another maker's sentences.
enum MadeUp : std::uint8_t { Base, Acme, Acme2, Talk };
constexpr std::array MadeUpNames{"base", "acme", "acme2", "talk"};

template <MadeUp Which>
const Framing &madeUpFraming()
{
    static const ThreeByteFraming binary(MadeUpNames[Which], 0xB0 + Which);
    return Which == Talk ? Nmea::framing() : binary;
}

template <MadeUp Which, Direction Way>
struct MadeUpMessage
{
    static constexpr MessageInfo Info{MadeUpNames[Which], madeUpFraming<Which>, Way,
                                      Which == Talk ? "PTLK" : "1", "Value"};
    int value = 0;

    void fields(FieldVisitor &v)
    {
        if (Which == Talk)
            v.integer(value, {"value"});
        else
            v.u8(value, {"value"});
    }
};

// Reports the value as a setting of the protocol's name.
template <MadeUp Which>
class MadeUpInterpreter final : public CopyableInterpreter<MadeUpInterpreter<Which>>
{
public:
    void interpret(const Packet &packet, StateBuilder &state) override
    {
        const auto *report = packet.as<MadeUpMessage<Which, Direction::Report>>();
        if (report == nullptr)
            return;
        state.settings().set(MadeUpNames[Which], static_cast<double>(report->value));
        if (Which != Base)
            state.nameFamily(Which == Talk ? "talk" : "acme-rx");
    }
};

template <MadeUp Which>
const Protocol &madeUp()
{
    static const Protocol instance{MadeUpNames[Which], MadeUpNames[Which], &madeUpFraming<Which>(),
                                   messageTypes<MadeUpMessage<Which, Direction::Report>,
                                                MadeUpMessage<Which, Direction::Command>>(),
                                   [] { return std::make_unique<MadeUpInterpreter<Which>>(); }};
    return instance;
}

const QByteArray BaseFrame = hex("B0 01 B1");
const QByteArray AcmeFrame = hex("B1 02 B3");
const QByteArray Acme2Frame = hex("B2 03 B5");

} // namespace

class RegistryTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void listsEachProtocolOnce()
    {
        QCOMPARE(m_registry.protocols().size(), 5U);
        QCOMPARE(m_registry.names().join(' '), "acme-rx talk nmea base acme acme2");
        QCOMPARE(m_registry.findFamily("acme"), nullptr);
        QCOMPARE(m_registry.findProtocol("acme-rx"), nullptr);
        QCOMPARE(m_registry.familyFor("other"), nullptr);
    }

    void findsTheFamilyOfAProtocol()
    {
        QCOMPARE(m_registry.familyFor("acme"), &m_acme);
        QCOMPARE(m_registry.familyFor("acme2"), &m_acme);
        QCOMPARE(m_registry.familyFor("talk"), &m_talk);
        QCOMPARE(&m_registry.familyOf(Nmea::protocol()), &Nmea::family());
        const Family &base = *m_registry.familyFor("base");
        QCOMPARE(base.name, "base");
        QVERIFY(base.createDriver && !base.factoryLines.empty());
        QCOMPARE(m_registry.findFamily("base"), nullptr);
    }

    void splitsWhatTheChosenFamilySpeaks()
    {
        const auto protocolsSeenBy = [this](const char *name) {
            QStringList seen;
            for (const StoredPacket &packet : splitAll(
                     m_registry.catalogFor(m_registry.familyFor(name)), Direction::Report, m_mixed))
                seen << (packet.status == PacketStatus::Ok ? packet.protocol() : "-");
            return seen.join(' ');
        };
        QCOMPARE(protocolsSeenBy("auto"), "acme nmea base acme2 talk");
        QCOMPARE(protocolsSeenBy("acme2"), "acme nmea base acme2 talk");
        QCOMPARE(protocolsSeenBy("base"), "- nmea base - talk");
        QCOMPARE(protocolsSeenBy("talk"), "- nmea - talk");
    }

    void interpretsEachProtocolOfOneWire()
    {
        Decoder decoder(m_registry, &m_acme, Direction::Report);
        decoder.feed(view(m_mixed.first(7)));
        Decoder copy = decoder;
        copy.feed(view(m_mixed.sliced(7)));
        copy.finish();
        const ReceiverState state = copy.state().snapshot();
        for (double value = 0; const char *name : MadeUpNames)
            QCOMPARE(state.settings.number(name), ++value);
        QVERIFY(state.fix.hasPosition());
    }

    void namesTheMainFamilyOfALog()
    {
        const auto familyOfLog = [this](const QByteArray &bytes) {
            Decoder decoder(m_registry, nullptr, Direction::Report);
            decoder.feed(view(bytes));
            decoder.finish();
            return decoder.mainFamily()->name + ", " + decoder.state().identity().family;
        };
        QCOMPARE(familyOfLog(Acme2Frame), "acme-rx, acme-rx");
        QCOMPARE(familyOfLog(BaseFrame), "base, ");
        QCOMPARE(familyOfLog(BaseFrame.repeated(5) + AcmeFrame), "acme-rx, acme-rx");
        QCOMPARE(familyOfLog(sentence("PTLK,4")), "nmea, talk");
    }

    void offersTheCommandsOfAllItsProtocols()
    {
        QStringList protocols;
        for (const MessageType *type : commandsOf(m_acme))
            protocols << type->info->protocol;
        protocols.removeDuplicates();
        QCOMPARE(protocols.join(' '), "acme nmea base acme2");
        QCOMPARE(hexOf(frameTypedCommand(m_acme, "02")), hexOf(AcmeFrame));
        QCOMPARE(*frameTypedCommand(m_talk, "PTLK,4"), sentence("PTLK,4"));
    }

    void putsAFamilysOwnPageInItsPlace()
    {
        const PageInfo logger{"logger", "Logger", stockPage(SettingPage::Output).place + 1};
        const std::vector<SettingInfo> settings{{.name = "a", .page = SettingPage::Timing},
                                                {.name = "b", .ownPage = logger},
                                                {.name = "c", .page = SettingPage::Output},
                                                {.name = "d", .ownPage = logger}};
        QStringList titles;
        for (const PageInfo &page : pagesOf(settings))
            titles << page.title;
        QCOMPARE(titles.join(' '), "Output Logger Timing");
        QVERIFY((settingsOn(logger, settings) == std::vector{&settings[1], &settings[3]}));
    }

    // The rest of the program relies on this much of what Binnacle is built with.
    void holdsWholeProtocolsAndFamilies()
    {
        for (const Protocol *protocol : registry().protocols()) {
            QCOMPARE(registry().findProtocol(protocol->name), protocol);
            QVERIFY2(protocol->framing && protocol->createInterpreter, qPrintable(protocol->name));
            for (const MessageType &type : protocol->messages)
                QCOMPARE(type.info->protocol, protocol->name);
        }
        for (const Family *family : registry().families()) {
            QCOMPARE(registry().findFamily(family->name), family);
            QVERIFY2(family->framing && family->createDriver && !family->factoryLines.empty()
                         && !family->models.empty(),
                     qPrintable(family->name));
            for (const ActionInfo &action : family->actionInfos)
                QCOMPARE(findAction(*family, action.name), &action);
        }
    }

private:
    const Family m_acme = makeFamily(
        {.name = "acme-rx",
         .title = "Acme",
         .protocols = {&madeUp<Acme>(), &Nmea::protocol(), &madeUp<Base>(), &madeUp<Acme2>()}});
    const Family m_talk = makeFamily(
        {.name = "talk", .title = "Talk", .protocols = {&madeUp<Talk>(), &Nmea::protocol()}});
    const Registry m_registry{{&Nmea::protocol(), &madeUp<Base>()},
                              {&m_acme, &m_talk, &Nmea::family()}};
    const QByteArray m_mixed = AcmeFrame
                               + sentence("GNRMC,120000,A,4807.000,N,01130.000,E,,,201226,,")
                               + BaseFrame + Acme2Frame + sentence("PTLK,4");
};

BINNACLE_TEST(RegistryTest)

} // namespace Binnacle::Test

#include "tst_registry.moc"
