#pragma once

#include "core/wire/field.h"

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
    void number(Slot slot, T &value, const Field &field)
    {
        using Member = Detail::Member<T>;
        slot.isFlag = std::is_same_v<T, bool>;
        slot.isOptional = Member::IsOptional;
        double asDouble = Member::get(value);
        visitNumber(asDouble, slot, field);
        value = Member::make(asDouble);
    }

    void u8(auto &value, const Field &field) { number({Wire::U8}, value, field); }
    void i8(auto &value, const Field &field) { number({Wire::I8}, value, field); }
    void u16(auto &value, const Field &field) { number({Wire::U16}, value, field); }
    void i16(auto &value, const Field &field) { number({Wire::I16}, value, field); }
    void u32(auto &value, const Field &field) { number({Wire::U32}, value, field); }
    void i32(auto &value, const Field &field) { number({Wire::I32}, value, field); }
    void u48(auto &value, const Field &field) { number({Wire::U48}, value, field); }
    void i48(auto &value, const Field &field) { number({Wire::I48}, value, field); }
    void f32(auto &value, const Field &field) { number({Wire::F32}, value, field); }
    void f64(auto &value, const Field &field) { number({Wire::F64}, value, field); }
    void integer(auto &value, const Field &field) { number({Wire::Integer}, value, field); }
    void decimal(auto &value, const Field &field) { number({Wire::Decimal}, value, field); }
    void hex(auto &value, const Field &field) { number({Wire::Hex}, value, field); }
    void letter(auto &value, const Field &field) { number({Wire::Letter}, value, field); }

    // A word whose parts `visitParts` names with bit() and bits(). The other bits are reserved.
    void word(Wire wire, const auto &visitParts)
    {
        beginWord(wire);
        visitParts();
        endWord();
    }
    void bit(auto &value, std::uint8_t index, const Field &field) { bits(value, index, 1, field); }
    void bits(auto &value, std::uint8_t first, std::uint8_t count, const Field &field)
    {
        number({Wire::Bits, first, count}, value, field);
    }

    // A choice that shows only in the length: a variant, an optional tail or a repeat count.
    template <class T>
    void implied(T &value, std::type_identity_t<T> whenReading, const Field &field)
    {
        if (isReading())
            value = whenReading;
        number({Wire::Implied}, value, field);
    }

    // The number of `items`, to be passed on to repeat(). The field's range bounds it.
    int count(Slot slot, const auto &items, const Field &field)
    {
        return visitCount(slot, static_cast<int>(items.size()), field);
    }
    int impliedCount(const auto &items, int whenReading, const Field &field)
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
    void reserved(int size, const char *name = "reserved") { visitFiller(size, 0, name); }
    // Written as `value` and skipped when read: a sub-code, or the M after a height.
    void constant(std::uint8_t value, const char *name) { visitFiller(1, value, name); }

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

private:
    int visitCount(Slot slot, int size, const Field &field)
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
