#pragma once

#include "core/base/bytes.h"
#include "core/wire/fieldvisitor.h"

namespace Binnacle {

enum class Syntax { LittleEndian, BigEndian, Sentence };

constexpr ByteOrder byteOrderOf(Syntax syntax)
{
    return syntax == Syntax::BigEndian ? ByteOrder::BigEndian : ByteOrder::LittleEndian;
}

// Fills a message from the body of a frame. It never reads past the body, and notes the first
// thing that does not fit the description. A cursor decodes the numbers; the virtual functions add
// where each field lay, for a visitor that wraps a reader.
class FieldReader : public FieldVisitor
{
public:
    struct Span
    {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    bool isReading() const final { return true; }

    // Call after the last field. Returns why the body is malformed, or null.
    virtual const char *finish(bool hadChecksum) = 0;
    // Call before finish(), if a field that cannot be read is to cost more than that field.
    virtual void refuseOddFields() {}
    // The bytes of the body that held the field visited last.
    Span lastSpan() const { return m_span; }

protected:
    Span m_span;
};

class BinaryReader final : public FieldReader
{
public:
    BinaryReader(ByteView body, ByteOrder order)
        : m_input{body, order}
    {
        m_cursor = &m_input;
    }

    void reject(const char *why) override { m_input.reject(why); }
    int remaining() const override { return static_cast<int>(m_input.bytesLeft()); }
    int peek() const override { return remaining() > 0 ? m_input.body[m_input.position] : 0; }
    const char *finish(bool /*hadChecksum*/) override
    {
        if (m_input.position != m_input.body.size())
            reject("longer than this message should be");
        return m_input.problem;
    }
    // Of the word being visited, or else of the last packed or 64-bit field.
    std::uint64_t lastBits() const { return m_input.word; }

    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;
    void beginWord(Wire wire) override;

private:
    void noteSpanSince(std::size_t begin);
    ByteView take(int size);
    template <class T>
    void readWithSpan(T &value, Slot slot, const Field &field);

    BinaryCursor m_input;
};

// Reads the comma-separated text between a sentence's $ and *.
class SentenceReader final : public FieldReader
{
public:
    explicit SentenceReader(SentenceCursor &input) { m_sentence = &input; }

    void reject(const char *why) override { m_sentence->reject(why); }
    int remaining() const override { return m_sentence->fieldsLeft(); }
    const char *finish(bool hadChecksum) override
    {
        // With no checksum, odd and missing fields are the only signs that bytes were lost.
        if (!hadChecksum || m_sentence->looksDamaged())
            refuseOddFields();
        if (m_sentence->hasEndedEarly() && !hadChecksum)
            reject("cut short, and without a checksum");
        return m_sentence->problem();
    }
    void refuseOddFields() override
    {
        if (m_sentence->hasOddField())
            reject("a field does not hold a possible value");
    }
    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;
    void beginWord(Wire wire) override;

private:
    void noteSpanSince(std::size_t comma);
};

BINNACLE_INLINE auto withReader(Syntax syntax, ByteView body, const auto &use)
{
    if (syntax == Syntax::Sentence) {
        SentenceCursor input(asText(body));
        SentenceReader reader(input);
        return use(reader);
    }
    BinaryReader reader(body, byteOrderOf(syntax));
    return use(reader);
}

// Returns why the body is malformed, or null.
BINNACLE_INLINE const char *readFields(auto &message, Syntax syntax, ByteView body,
                                       bool hadChecksum, bool isCommand = false)
{
    return withReader(syntax, body, [&](auto &reader) {
        message.fields(reader);
        // Nobody can tell what a receiver would make of a command with an odd field.
        if (isCommand)
            reader.refuseOddFields();
        return reader.finish(hadChecksum);
    });
}

} // namespace Binnacle
