#pragma once

#include "core/base/bytes.h"
#include "core/wire/pathvisitor.h"

namespace Binnacle {

// Builds the body of a frame from a message, refusing any value that its field does not allow.
class FieldWriter : public PathVisitor
{
public:
    const QByteArray &body() const { return m_body; }

    void visitNumber(double &value, Slot slot, const Field &field) final;
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) final;
    void visitFillerBits(Slot slot, const char *name) final;
    void beginWord(Wire wire) final;
    void endWord() final;

protected:
    // `raw` is unscaled, and fits the wire type.
    virtual void writeNumber(double raw, Wire wire, const Field &field) = 0;
    // Of a packed or 64-bit field. Only a binary message has those.
    virtual void writeOwnBits(std::uint64_t bits, Slot slot);

    QByteArray m_body;

private:
    void writeBitField(std::optional<WholeNumber> steps, Slot slot, const Field &field);

    std::uint64_t m_word = 0;
    Wire m_wordWire = Wire::U8;
};

class BinaryWriter final : public FieldWriter
{
public:
    explicit BinaryWriter(ByteOrder order);

    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;

protected:
    void writeNumber(double raw, Wire wire, const Field &field) override;
    void writeOwnBits(std::uint64_t bits, Slot slot) override;

private:
    void writeCharacters(double raw, const Field &field);

    ByteOrder m_order;
    std::size_t m_endOfBits = 0; // the bit behind the last packed field
};

// Writes the talker, if the sentence has one, and then each field behind its comma.
class SentenceWriter final : public FieldWriter
{
public:
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;

protected:
    void writeNumber(double raw, Wire wire, const Field &field) override;

private:
    void append(const QByteArray &text, bool mayBeOmitted);

    int m_omitted = 0; // empty fields that are written only if another follows
};

} // namespace Binnacle
