#pragma once

#include "core/wire/fieldreader.h"

#include <QString>

#include <vector>

namespace Binnacle {

// A field with its value and its place, for people to look at. The hot path builds none.
struct FieldNode
{
    enum class Kind { Number, Text, Bytes, Group, List, Framing };

    Kind kind = Kind::Group;
    Field field{};
    Slot slot{};
    double number = Absent;
    QByteArray data{}; // of Text and Bytes; a remark for Framing
    int begin = 0;
    int end = 0;
    std::vector<FieldNode> children{};
    std::optional<WholeNumber> whole{}; // the exact value of a 64-bit member; `number` is rounded

    bool hasValue() const
    {
        return kind == Kind::Number || kind == Kind::Text || kind == Kind::Bytes;
    }
    // As it can be typed back in.
    QString valueText() const;
    // With its unit or label.
    QString displayText() const;
    // Whether it is a number that its field has a range for, and does not allow.
    bool isOutOfRange() const;
};

// Passes every call on to a reader, if there is one, and notes what came back.
class FieldTreeBuilder final : public FieldVisitor
{
public:
    explicit FieldTreeBuilder(FieldReader *reader);

    FieldNode takeTree();

    void reject(const char *why) override;
    bool isReading() const override;
    int remaining() const override;
    int peek() const override { return m_reader != nullptr ? m_reader->peek() : 0; }
    void visitNumber(double &value, Slot slot, const Field &field) override;
    void visitWhole(std::optional<WholeNumber> &value, Slot slot, const Field &field) override;
    void visitText(QByteArray &value, int size, const Field &field) override;
    void visitBytes(QByteArray &value, int size, const Field &field) override;
    void visitFiller(int size, std::uint8_t value, const char *name) override;
    void visitFillerBits(Slot slot, const char *name) override;
    void beginWord(Wire wire) override;
    void beginGroup(const char *name) override;
    void endGroup() override;
    void beginList(const char *name) override;
    void endList() override;
    void beginItem() override;
    void endItem() override;

private:
    void add(FieldNode node);

    FieldReader *m_reader;
    std::vector<FieldNode> m_open;
};

struct FieldLeaf
{
    QString path;
    const FieldNode *node;
};

// The fields that hold values, in wire order, with their full names.
std::vector<FieldLeaf> leavesOf(const FieldNode &tree);

} // namespace Binnacle
