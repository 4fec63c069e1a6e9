#pragma once

#include "core/wire/binarycursor.h"
#include "core/wire/sentencecursor.h"

#include <QByteArray>

#include <algorithm>
#include <cmath>
#include <optional>
#include <type_traits>

namespace Binnacle {

namespace Detail {

template <class T>
struct Member
{
    static constexpr bool IsOptional = false;

    static double get(T value) { return static_cast<double>(value); }
    BINNACLE_INLINE static T scaled(std::int64_t steps, double scale)
    {
        if constexpr (std::is_integral_v<T> && sizeof(T) < sizeof steps) {
            if (scale == 1)
                return static_cast<T>(std::clamp<std::int64_t>(
                    steps, std::numeric_limits<T>::lowest(), std::numeric_limits<T>::max()));
        }
        return make(static_cast<double>(steps) * scale);
    }
    static T make(double number)
    {
        if constexpr (std::is_floating_point_v<T>)
            return number;
        else if constexpr (std::is_enum_v<T>)
            return static_cast<T>(Member<std::underlying_type_t<T>>::make(number));
        else if (std::isnan(number))
            return T{};
        else
            return static_cast<T>(std::clamp(number,
                                             static_cast<double>(std::numeric_limits<T>::lowest()),
                                             static_cast<double>(std::numeric_limits<T>::max())));
    }
};

template <class T>
struct Member<std::optional<T>>
{
    static constexpr bool IsOptional = true;

    static double get(std::optional<T> value) { return value ? Member<T>::get(*value) : Absent; }
    static std::optional<T> scaled(std::int64_t steps, double scale)
    {
        return Member<T>::scaled(steps, scale);
    }
    static std::optional<T> make(double number)
    {
        return std::isnan(number) ? std::nullopt : std::optional(Member<T>::make(number));
    }
};

} // namespace Detail

// What a message's `fields()` talks to. The same calls, in wire order, decode, encode, check,
// fill in and dissect it. Members are integers, doubles, bools, enums, or optionals of those.
class FieldVisitor
{
public:
    static constexpr int Rest = -1; // as a size: all that is left

    FieldVisitor() = default;
    virtual ~FieldVisitor() = default;
    Q_DISABLE_COPY_MOVE(FieldVisitor)

    template <class T>
    BINNACLE_INLINE void number(Slot slot, T &value, const Field &field)
    {
        using Member = Detail::Member<T>;
        if (slot.wire == Wire::Implied && isDirect())
            return;
        if (SentenceCursor::reads(slot.wire) && m_sentence != nullptr)
            value = Member::make(m_sentence->takeNumber(slot.wire, field));
        else if (m_cursor != nullptr && slot.wire == Wire::Bits)
            value = Member::IsOptional && m_cursor->areAllOnes(slot)
                        ? Member::make(Absent)
                        : Member::scaled(m_cursor->bits(slot), field.scale);
        else if (m_cursor == nullptr || sizeOf(slot.wire) == 0)
            visitMember(slot, value, Field(field)); // a copy, so that only this branch builds it
        else if (isCounted(slot.wire))
            value = Member::scaled(m_cursor->takeInteger(slot.wire), field.scale);
        else
            value = Member::make(m_cursor->takeNumber(slot.wire) * field.scale);
    }

    BINNACLE_INLINE void u8(auto &value, const Field &field) { number({Wire::U8}, value, field); }
    BINNACLE_INLINE void i8(auto &value, const Field &field) { number({Wire::I8}, value, field); }
    BINNACLE_INLINE void u16(auto &value, const Field &field) { number({Wire::U16}, value, field); }
    BINNACLE_INLINE void i16(auto &value, const Field &field) { number({Wire::I16}, value, field); }
    BINNACLE_INLINE void u32(auto &value, const Field &field) { number({Wire::U32}, value, field); }
    BINNACLE_INLINE void i32(auto &value, const Field &field) { number({Wire::I32}, value, field); }
    BINNACLE_INLINE void u48(auto &value, const Field &field) { number({Wire::U48}, value, field); }
    BINNACLE_INLINE void i48(auto &value, const Field &field) { number({Wire::I48}, value, field); }
    BINNACLE_INLINE void f32(auto &value, const Field &field) { number({Wire::F32}, value, field); }
    BINNACLE_INLINE void f64(auto &value, const Field &field) { number({Wire::F64}, value, field); }
    BINNACLE_INLINE void integer(auto &value, const Field &field)
    {
        digits(Wire::Integer, value, field);
    }
    BINNACLE_INLINE void decimal(auto &value, const Field &field)
    {
        digits(Wire::Decimal, value, field);
    }
    BINNACLE_INLINE void hex(auto &value, const Field &field) { number({Wire::Hex}, value, field); }
    BINNACLE_INLINE void letter(auto &value, const Field &field)
    {
        number({Wire::Letter}, value, field);
    }

    // A word whose parts `visitParts` names with bit() and bits(). The other bits are reserved.
    BINNACLE_INLINE void word(Wire wire, const auto &visitParts)
    {
        if (m_cursor != nullptr && sizeOf(wire) > 0)
            m_cursor->word = m_cursor->takeUnsigned(wire);
        else
            beginWord(wire);
        visitParts();
        if (!isDirect())
            endWord();
    }
    BINNACLE_INLINE void bit(auto &value, std::uint8_t index, const Field &field)
    {
        bits(value, index, 1, field);
    }
    BINNACLE_INLINE void bits(auto &value, std::uint8_t first, std::uint8_t count,
                              const Field &field)
    {
        number({Wire::Bits, first, count}, value, field);
    }

    // A choice that shows only in the length: a variant, an optional tail or a repeat count.
    template <class T>
    BINNACLE_INLINE void implied(T &value, std::type_identity_t<T> whenReading, const Field &field)
    {
        if (isDirect() || isReading())
            value = whenReading;
        number({Wire::Implied}, value, field);
    }

    // The number of `items`, to be passed on to repeat(). The field's range bounds it.
    BINNACLE_INLINE int count(Slot slot, const auto &items, const Field &field)
    {
        return visitCount(slot, static_cast<int>(items.size()), field);
    }
    BINNACLE_INLINE int impliedCount(const auto &items, int whenReading, const Field &field)
    {
        return visitCount({Wire::Implied},
                          isDirect() || isReading() ? whenReading : static_cast<int>(items.size()),
                          field);
    }

    void repeat(const char *name, auto &items, const auto &visitItem)
    {
        if (!isDirect())
            beginList(name);
        for (auto &item : items) {
            if (!isDirect())
                beginItem();
            visitItem(item);
            if (!isDirect())
                endItem();
        }
        if (!isDirect())
            endList();
    }
    void repeat(const char *name, auto &items, int size, const auto &visitItem)
    {
        items.resize(static_cast<decltype(items.size())>(size));
        repeat(name, items, visitItem);
    }

    void group(const char *name, const auto &visitMembers)
    {
        if (!isDirect())
            beginGroup(name);
        visitMembers();
        if (!isDirect())
            endGroup();
    }

    // Sizes count bytes; in a sentence, text takes one field and reserved() counts fields.
    void text(QByteArray &value, int size, const Field &field) { visitText(value, size, field); }
    void bytes(QByteArray &value, int size, const Field &field) { visitBytes(value, size, field); }
    // For a message that comes too often to allocate.
    void bytes(std::span<char> value, const Field &field)
    {
        if (m_cursor != nullptr) {
            m_cursor->takeBytes(value);
            return;
        }
        QByteArray copy(value.data(), std::ssize(value));
        visitBytes(copy, static_cast<int>(value.size()), field);
        std::ranges::copy(copy.leftJustified(std::ssize(value), 0, true), value.begin());
    }
    void reserved(int size, const char *name = "reserved")
    {
        if (m_cursor != nullptr && size >= 0)
            m_cursor->position += static_cast<std::size_t>(size);
        else
            visitFiller(size, 0, name);
    }
    // Written as `value` and skipped when read: a sub-code, or the M after a height.
    void constant(std::uint8_t value, const char *name)
    {
        if (m_sentence != nullptr)
            m_sentence->take(false);
        else
            visitFiller(1, value, name);
    }

    // A rule between fields, which only stops a message from being built.
    void require(bool holds, const char *rule)
    {
        if (!holds && !isReading())
            reject(rule);
    }

    // Makes a message that is being read malformed, and stops one that is being built.
    virtual void reject(const char *why) = 0;
    virtual bool isReading() const { return false; }
    // While reading: the bytes, or a sentence's fields, not yet visited.
    virtual int remaining() const { return 0; }
    // While reading a binary message: the next byte, such as the length of the text behind it.
    virtual int peek() const { return 0; }

    virtual void visitNumber(double &value, Slot slot, const Field &field) = 0;
    virtual void visitText(QByteArray &value, int size, const Field &field) = 0;
    virtual void visitBytes(QByteArray &value, int size, const Field &field) = 0;
    virtual void visitFiller(int /*size*/, std::uint8_t /*value*/, const char * /*name*/) {}
    virtual void beginWord(Wire /*wire*/) {}
    virtual void endWord() {}
    virtual void beginGroup(const char * /*name*/) {}
    virtual void endGroup() {}
    virtual void beginList(const char * /*name*/) {}
    virtual void endList() {}
    virtual void beginItem() {}
    virtual void endItem() {}

protected:
    // A reader that sets one of these has its plain numbers read from there, with no virtual call.
    BinaryCursor *m_cursor = nullptr;
    SentenceCursor *m_sentence = nullptr;

private:
    bool isDirect() const { return m_cursor != nullptr || m_sentence != nullptr; }

    // A decimal that is padded with zeros, such as an azimuth, seldom has a point.
    template <class T>
    BINNACLE_INLINE void digits(Wire wire, T &value, const Field &field)
    {
        using Member = Detail::Member<T>;
        int whole = 0;
        if (m_sentence == nullptr)
            visitMember({wire}, value, Field(field));
        else if ((wire == Wire::Decimal && field.digits == 0) || !m_sentence->takeDigits(whole))
            value = Member::make(m_sentence->takeNumber(wire, field));
        else if (whole == SentenceCursor::Empty)
            value = Member::make(Absent);
        else
            value = Member::scaled(whole, 1);
    }

    template <class T>
    Q_NEVER_INLINE void visitMember(Slot slot, T &value, const Field &field)
    {
        using Member = Detail::Member<T>;
        slot.isFlag = std::is_same_v<T, bool>;
        slot.isOptional = Member::IsOptional;
        double asDouble = Member::get(value);
        visitNumber(asDouble, slot, field);
        value = Member::make(asDouble);
    }

    BINNACLE_INLINE int visitCount(Slot slot, int size, const Field &field)
    {
        slot.isCount = true;
        number(slot, size, field);
        if (field.range.isSet() ? field.range.contains(size) : size >= 0 && size <= 255)
            return size;
        reject("a count is out of range");
        return 0;
    }
};

} // namespace Binnacle
