#pragma once

#include "core/corrections/correctionrun.h"
#include "core/session/conversation.h"

namespace Binnacle {

// Lets corrections share a conversation's link.
class ReceiverInUse final : public CorrectedReceiver
{
public:
    explicit ReceiverInUse(Conversation &conversation)
        : m_conversation(conversation)
    {}

    const Family *family() const override { return m_conversation.status().family; }
    Fix fix() const override { return m_conversation.state().snapshot().fix; }
    std::optional<Error> offer(const QByteArray &bytes) override
    {
        return m_conversation.interject(bytes);
    }
    // Half of the line's time stays free for polls and commands.
    Duration pauseAfter(qsizetype bytes) const override
    {
        return m_conversation.status().line.value_or(LineSettings()).timeFor(2 * bytes);
    }

private:
    Conversation &m_conversation;
};

} // namespace Binnacle
