#pragma once

#include "core/wire/bytes.h"
#include "core/wire/fieldvisitor.h"

namespace Binnacle {

// Fills a message from the body of a frame. It never reads past the body, and notes the first
// thing that does not fit the description.
class FieldReader : public FieldVisitor
{
public:
    struct Span
    {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    void reject(const char *why) final
    {
        if (m_problem == nullptr)
            m_problem = why;
    }
    bool isReading() const final { return true; }

    // Call after the last field. Returns why the body is malformed, or null.
    virtual const char *finish(bool hadChecksum) = 0;
    // The bytes of the body that held the field visited last.
    Span lastSpan() const { return m_span; }

protected:
    const char *m_problem = nullptr;
    Span m_span;
};

class BinaryReader final : public FieldReader
{
public:
    BinaryReader(ByteView body, ByteOrder order);

    int remaining() const override;
    int peek() const override { return remaining() > 0 ? m_input.body[m_input.position] : 0; }
    const char *finish(bool hadChecksum) override;
    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;
    void beginWord(Wire wire) override;

private:
    ByteView take(int size);
    double readCharacters(int width);

    BinaryCursor m_input;
};

// Reads the comma-separated text between a sentence's $ and *.
class SentenceReader final : public FieldReader
{
public:
    explicit SentenceReader(ByteView body)
        : m_input(asText(body), m_problem)
    {
        m_sentence = &m_input;
    }

    int remaining() const override { return m_input.fieldsLeft(); }
    const char *finish(bool hadChecksum) override;
    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;
    void beginWord(Wire wire) override;

private:
    void noteSpanSince(std::size_t comma);

    SentenceCursor m_input;
    std::uint64_t m_word = 0;
};

} // namespace Binnacle
