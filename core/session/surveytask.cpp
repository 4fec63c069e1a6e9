#include "core/session/surveytask.h"

#include "core/base/tr.h"
#include "core/protocols/timingsettings.h"

namespace Binnacle {

namespace {

class SurveyTask final : public Task
{
public:
    explicit SurveyTask(std::function<void(const SurveyProgress &)> report)
        : m_report(std::move(report))
    {}

private:
    using Stage = SurveyProgress::Stage;

    static constexpr Duration LongestSilence{15000};

    void begin() override
    {
        // A short survey may be reported only once.
        m_perCent = status().value_or(TimingStatus()).surveyProgress;
        expectMore();
    }
    void advance() override;
    void abandon(const QString &why) override { end({.stage = Stage::Failed, .problem = why}); }

    std::optional<TimingStatus> status() const
    {
        return conversation().state().health().timingStatus();
    }
    void expectMore()
    {
        m_deadline = now() + LongestSilence;
        wakeAt(m_deadline);
    }
    void end(const SurveyProgress &progress)
    {
        finish();
        m_report(progress);
    }

    std::function<void(const SurveyProgress &)> m_report;
    quint64 m_number = 0;
    std::optional<double> m_perCent;
    Instant m_deadline{0};
};

void SurveyTask::advance()
{
    const std::optional<TimingStatus> timing = status();
    const bool isNew = timing && std::exchange(m_number, timing->number) != timing->number;
    if (isNew && timing->surveyProgress) {
        expectMore();
        if (std::exchange(m_perCent, timing->surveyProgress) != timing->surveyProgress)
            m_report({.perCent = *timing->surveyProgress});
    } else if (isNew && m_perCent && timing->isPositionHeld.value_or(true)) {
        const SettingValue *held =
            conversation().state().settings().find(SettingName::FixedPosition);
        end({.stage = Stage::Done,
             .perCent = 100,
             .position = held != nullptr ? std::optional(*held) : std::nullopt,
             .isSaved = timing->isPositionSaved});
    } else if (now() >= m_deadline) {
        abandon(m_perCent ? Tr::tr("the receiver no longer reports the survey, and holds no "
                                   "position from it")
                          : Tr::tr("the receiver reports no survey; see whether %1 is on")
                                .arg(SettingName::SurveyAtStart));
    }
}

} // namespace

QString SurveyProgress::describe() const
{
    if (stage == Stage::Failed)
        return problem;
    if (stage == Stage::Running)
        return Tr::tr("Surveying: %1%").arg(perCent);
    QStringList sentences{Tr::tr("The survey is complete.")};
    if (position)
        sentences << Tr::tr("The position is %1.").arg(settingToText(*position));
    if (!isSaved.value_or(true))
        sentences << Tr::tr("It is not saved.");
    return sentences.join(u' ');
}

std::shared_ptr<Task> followSurvey(std::function<void(const SurveyProgress &)> report)
{
    return std::make_shared<SurveyTask>(std::move(report));
}

} // namespace Binnacle
