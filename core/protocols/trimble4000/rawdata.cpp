#include "core/protocols/trimble4000/rawdata.h"

#include "core/base/logging.h"
#include "core/protocols/trimble4000/orbitmessages.h"
#include "core/wire/codec.h"
#include "core/wire/fieldwriter.h"

#include <bit>

namespace Binnacle::Trimble4000 {

namespace {

constexpr int JoinerBytes = 2;

template <class T>
const MessageType *recordType()
{
    static const MessageType type = messageTypes<T>().front();
    return &type;
}

QByteArray bytesOf(auto &described)
{
    BinaryWriter writer(ByteOrder::BigEndian);
    described.fields(writer);
    if (!writer.error().isEmpty())
        qCWarning(lcProtocols, "A record cannot be written: %s", qPrintable(writer.error()));
    return writer.body();
}

class PageJoiner final : public Joiner
{
public:
    Record add(const AnyMessage &message) override
    {
        const RawPage &page = *message.as<RawPage>();
        const bool follows = m_soFar && page.page == m_soFar->page + 1
                             && page.reply == m_soFar->reply && page.pages == m_soFar->pages
                             && page.kind == m_soFar->kind;
        if (follows) {
            m_soFar->page = page.page;
            m_soFar->data += page.data;
        } else {
            m_soFar = page.page == 1 ? std::optional(page) : std::nullopt;
        }
        if (!m_soFar || page.page != page.pages)
            return {};
        return recordOf(*std::exchange(m_soFar, std::nullopt));
    }

    std::unique_ptr<Joiner> clone() const override { return std::make_unique<PageJoiner>(*this); }

private:
    static Record recordOf(RawPage whole)
    {
        if (whole.kind == RawKind::Position)
            return {recordType<PositionRecord>(), whole.data};
        if (whole.kind != RawKind::Survey)
            return {};
        Record record{recordType<SurveyRecord>(), bytesOf(whole.format) + '\0' + whole.data};
        if (!decode(record))
            record.body[1] = 1;
        return record;
    }

    std::optional<RawPage> m_soFar;
};

std::vector<RawPage> cutIntoPages(RawKind kind, RawFormat format, const QByteArray &data, int reply)
{
    const auto count = static_cast<int>((data.size() + RawPage::Capacity - 1) / RawPage::Capacity);
    std::vector<RawPage> pages;
    for (int i = 0; i < count; ++i)
        pages.push_back({kind, i + 1, count, reply, format,
                         data.mid(qsizetype{i} * RawPage::Capacity, RawPage::Capacity)});
    return pages;
}

} // namespace

std::unique_ptr<Joiner> createPageJoiner()
{
    return std::make_unique<PageJoiner>();
}

void Measurement::fields(FieldVisitor &v, RawFormat format, bool omitsInvalidL1)
{
    const bool isConcise = format.isConcise;
    const Slot real{isConcise ? Wire::F32 : Wire::F64};
    const auto level = [&](double &value, const char *name) {
        v.number({isConcise ? Wire::U8 : Wire::F64}, value, {name, "AMU", isConcise ? 0.25 : 1});
    };
    v.u8(prn, {"prn"});
    v.word(Wire::U8, [&] {
        v.bit(hasL2, 0, {"has_l2"});
        v.bit(hasL1Slip, 1, {"l1_slip"});
        v.bit(hasL2Slip, 2, {"l2_slip"});
        v.bit(isAtLockPoint, 3, {"lock_point"});
        v.bit(isL1PhaseValid, 4, {"l1_phase_valid"});
        v.bit(isL2RangeValid, 5, {"l2_range_valid"});
        v.bit(isL1Valid, 6, {"l1_valid"});
        v.bit(hasNewPosition, 7, {"new_position"});
    });
    v.word(Wire::U8, [&] {
        v.bit(isL1PCode, 0, {"l1_p_code"});
        v.bit(isL2PCode, 1, {"l2_p_code"});
        v.bit(isL2Encrypted, 2, {"l2_encrypted"});
        v.bit(isRangeFiltered, 3, {"filtered"});
    });
    if (!isConcise) {
        v.word(Wire::U8, [&] {
            v.bit(areFlagsValid, 0, {"flags_valid"});
            v.bit(isFromSsi, 2, {"ssi"});
        });
    }
    v.number({isConcise ? Wire::I8 : Wire::I16}, elevation, {"elevation", "°"});
    v.i16(azimuth, {"azimuth", "°"});
    if (isL1Valid || !omitsInvalidL1) {
        level(l1Level, "l1_level");
        v.f64(l1Range, {"l1_range", "m"});
        v.f64(l1Phase, {"l1_phase", "cycles"});
        v.number(real, l1Doppler, {"l1_doppler", "Hz"});
        if (!isConcise)
            v.reserved(8);
    }
    if (hasL2) {
        level(l2Level, "l2_level");
        v.f64(l2Phase, {"l2_phase", "cycles"});
        v.number(real, l2MinusL1Range, {"l2_minus_l1_range", "m"});
    }
    if (!format.isEnhanced)
        return;
    v.u8(iode, {"iode"});
    v.u8(l1Slips, {"l1_slips"});
    v.u8(l2Slips, {"l2_slips"});
    if (!isConcise) {
        v.reserved(1);
        v.f64(l2Doppler, {"l2_doppler", "Hz"});
    }
}

void SurveyRecord::fields(FieldVisitor &v)
{
    format.fields(v);
    v.u8(omitsInvalidL1, {"omits_invalid_l1"});
    v.f64(seconds, {"seconds", "s", 0.001});
    v.f64(clockOffset, {"clock_offset", "ms"});
    v.repeat("satellites", satellites, v.count({Wire::U8}, satellites, {"count"}),
             [&](Measurement &each) { each.fields(v, format, omitsInvalidL1); });
}

void PositionRecord::fields(FieldVisitor &v)
{
    static constexpr std::array TypeLabels =
        std::to_array<Label>({{0, "clock only"},
                              {1, "height only"},
                              {2, "2D, height and clock fixed"},
                              {3, "2D"},
                              {4, "3D"}});
    v.f64(latitude, semicircles("latitude"));
    v.f64(longitude, semicircles("longitude"));
    v.f64(height, {"height", "m"});
    v.f64(clockOffset, {"clock_offset", "m"});
    v.f64(frequencyOffset, {"frequency_offset", "Hz"});
    v.f64(pdop, {"pdop"});
    v.f64(latitudeRate, {"latitude_rate", "°/s", DegreesPerRadian});
    v.f64(longitudeRate, {"longitude_rate", "°/s", DegreesPerRadian});
    v.f64(climb, {"climb", "m/s"});
    v.u32(seconds, {"seconds", "s", 0.001});
    v.word(Wire::U8, [&] {
        v.bits(type, 0, 3, oneOf("fix", TypeLabels));
        v.bit(isIntegerFixed, 3, {"integer_fixed"});
        v.bit(isDifferential, 4, {"differential"});
        v.bit(isRtk, 6, {"rtk"});
        v.bit(isStatic, 7, {"static"});
    });
    const int count = v.count({Wire::U8}, prns, {"count"});
    v.repeat("channels", channels, count, [&](int &channel) { v.u8(channel, {"channel"}); });
    v.repeat("satellites", prns, count, [&](int &prn) { v.u8(prn, {"prn"}); });
}

quint32 PositionRecord::usedAmong(quint32 tracked) const
{
    std::vector<int> bytes = channels;
    bytes.insert(bytes.end(), prns.begin(), prns.end());
    quint32 asLists = 0;
    quint32 asPairs = 0;
    for (std::size_t i = 0; i < prns.size(); ++i) {
        asLists |= SvFlags::bitOf(prns[i]);
        asPairs |= SvFlags::bitOf(bytes.at(2 * i + 1));
    }
    return std::popcount(asPairs & tracked) > std::popcount(asLists & tracked) ? asPairs : asLists;
}

std::vector<RawPage> pagesOf(SurveyRecord record, int reply)
{
    return cutIntoPages(RawKind::Survey, record.format, bytesOf(record).mid(JoinerBytes), reply);
}

std::vector<RawPage> pagesOf(PositionRecord record, int reply)
{
    return cutIntoPages(RawKind::Position, {}, bytesOf(record), reply);
}

} // namespace Binnacle::Trimble4000
