#pragma once

#include "core/wire/binarycursor.h"
#include "core/wire/fieldmember.h"
#include "core/wire/sentencecursor.h"

#include <QByteArray>

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <type_traits>

namespace Binnacle {

// What a message's `fields()` talks to. The same calls, in wire order, decode, encode, check,
// fill in and dissect it. Members are integers, doubles, bools, enums, or optionals of those.
class FieldVisitor
{
public:
    static constexpr int Rest = RestOfBody; // as a size: all that is left

    FieldVisitor() = default;
    virtual ~FieldVisitor() = default;
    Q_DISABLE_COPY_MOVE(FieldVisitor)

    template <class T>
    BINNACLE_INLINE void number(Slot slot, T &value, const Field &field)
    {
        slot.isFlag = std::is_same_v<T, bool>;
        slot.isOptional = Detail::Member<T>::IsOptional;
        if (m_cursor != nullptr)
            m_cursor->read(value, slot, field);
        else if (m_sentence != nullptr)
            m_sentence->read(value, slot, field);
        else
            visitMember(slot, value, Field(field)); // a copy, so that only this branch builds it
    }

    BINNACLE_INLINE void u8(auto &value, const Field &field) { number({Wire::U8}, value, field); }
    BINNACLE_INLINE void i8(auto &value, const Field &field) { number({Wire::I8}, value, field); }
    BINNACLE_INLINE void u16(auto &value, const Field &field) { number({Wire::U16}, value, field); }
    BINNACLE_INLINE void i16(auto &value, const Field &field) { number({Wire::I16}, value, field); }
    BINNACLE_INLINE void u32(auto &value, const Field &field) { number({Wire::U32}, value, field); }
    BINNACLE_INLINE void i32(auto &value, const Field &field) { number({Wire::I32}, value, field); }
    BINNACLE_INLINE void u48(auto &value, const Field &field) { number({Wire::U48}, value, field); }
    BINNACLE_INLINE void i48(auto &value, const Field &field) { number({Wire::I48}, value, field); }
    // With a 64-bit integer as its member and no scale, the value is never rounded.
    void u64(auto &value, const Field &field) { number(bytes64(Slot::Sign::None), value, field); }
    void i64(auto &value, const Field &field)
    {
        number(bytes64(Slot::Sign::TwosComplement), value, field);
    }
    BINNACLE_INLINE void f32(auto &value, const Field &field) { number({Wire::F32}, value, field); }
    BINNACLE_INLINE void f64(auto &value, const Field &field) { number({Wire::F64}, value, field); }
    BINNACLE_INLINE void integer(auto &value, const Field &field)
    {
        number({Wire::Integer}, value, field);
    }
    BINNACLE_INLINE void decimal(auto &value, const Field &field)
    {
        number({Wire::Decimal}, value, field);
    }
    BINNACLE_INLINE void hex(auto &value, const Field &field) { number({Wire::Hex}, value, field); }
    BINNACLE_INLINE void letter(auto &value, const Field &field)
    {
        number({Wire::Letter}, value, field);
    }

    // A word whose parts `visitParts` names with bit() and bits(). The other bits are reserved.
    BINNACLE_INLINE void word(Wire wire, const auto &visitParts)
    {
        if (m_cursor != nullptr)
            m_cursor->readWord(wire);
        else if (m_sentence != nullptr)
            m_sentence->readWord(wire);
        else
            beginWord(wire);
        visitParts();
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

    // Packed fields: up to 64 bits each, the most significant first, with no regard for bytes.
    // Any other field starts at the next whole byte. As with u64(), a 64-bit member is exact.
    void unsignedBits(auto &value, int width, const Field &field)
    {
        number(packed(width), value, field);
    }
    void signedBits(auto &value, int width, const Field &field)
    {
        number(packed(width, Slot::Sign::TwosComplement), value, field);
    }
    void signAndMagnitudeBits(auto &value, int width, const Field &field)
    {
        number(packed(width, Slot::Sign::SignAndMagnitude), value, field);
    }
    // Returns how many of its bits are set, to be passed on to repeat().
    int mask(std::unsigned_integral auto &value, int width, Field field)
    {
        Slot slot = packed(width);
        slot.isCount = true;
        field.showAsHex = true;
        number(slot, value, field);
        return std::popcount(value);
    }
    void reservedBits(int width) { visitFillerBits(packed(width), "reserved"); }
    void padToByte()
    {
        visitFillerBits({.wire = Wire::Bits, .place = Slot::Place::Padding}, "padding");
    }

    // A choice that shows only in the length: a variant, an optional tail or a repeat count.
    template <class T>
    BINNACLE_INLINE void implied(T &value, std::type_identity_t<T> whenReading, const Field &field)
    {
        if (isReading())
            value = whenReading;
        number({Wire::Implied}, value, field);
    }

    // The number of `items`, to be passed on to repeat(). The field's range bounds it.
    BINNACLE_INLINE int count(Slot slot, const auto &items, const Field &field)
    {
        return visitCount(slot, static_cast<int>(items.size()), field);
    }
    int countBits(int width, const auto &items, const Field &field)
    {
        return count(packed(width), items, field);
    }
    BINNACLE_INLINE int impliedCount(const auto &items, int whenReading, const Field &field)
    {
        return visitCount({Wire::Implied},
                          isReading() ? whenReading : static_cast<int>(items.size()), field);
    }

    void repeat(const char *name, auto &items, const auto &visitItem)
    {
        beginList(name);
        for (auto &item : items) {
            beginItem();
            visitItem(item);
            endItem();
        }
        endList();
    }
    void repeat(const char *name, auto &items, int size, const auto &visitItem)
    {
        items.resize(static_cast<decltype(items.size())>(size));
        repeat(name, items, visitItem);
    }

    void group(const char *name, const auto &visitMembers)
    {
        beginGroup(name);
        visitMembers();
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
    void reserved(int size, const char *name = "reserved") { filler(size, 0, name); }
    // Written as `value` and skipped when read: a sub-code, or the M after a height.
    void constant(std::uint8_t value, const char *name) { filler(1, value, name); }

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
    // By default visitNumber() gets the value rounded, and it stays exact unless that changes it.
    virtual void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field);
    // Packed bits that mean nothing. By default a visitor that reads gets them in visitNumber().
    virtual void visitFillerBits(Slot slot, const char *name);

protected:
    // A reader sets one of these, and the cursor then decodes straight into the members.
    BinaryCursor *m_cursor = nullptr;
    SentenceCursor *m_sentence = nullptr;

private:
    static constexpr Slot bytes64(Slot::Sign sign)
    {
        return {.wire = Wire::Bits, .bitCount = 64, .place = Slot::Place::Bytes, .sign = sign};
    }
    Slot packed(int width, Slot::Sign sign = Slot::Sign::None);

    void filler(int size, std::uint8_t value, const char *name)
    {
        if (m_cursor != nullptr)
            m_cursor->take(size);
        else if (m_sentence != nullptr)
            m_sentence->skip(size);
        else
            visitFiller(size, value, name);
    }

    template <class T>
    Q_NEVER_INLINE void visitMember(Slot slot, T &value, const Field &field)
    {
        using Member = Detail::Member<T>;
        if constexpr (Member::Is64BitInteger) {
            if (slot.hasOwnBits() && field.scale == 1) {
                std::optional<WholeNumber> whole = Member::getWhole(value);
                visitWhole(whole, slot, field);
                value = Member::makeWhole(whole);
                return;
            }
        }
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
