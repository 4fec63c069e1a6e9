#include "widgets/configure/actionspage.h"

#include "core/logs/aidingfile.h"
#include "core/logs/jsonfile.h"
#include "widgets/common/filedialogs.h"

#include <QPushButton>

namespace Binnacle {

void ActionsPage::addAiding()
{
    const std::optional<Aiding> &aiding = m_configuration.family().aiding;
    if (!aiding || !m_configuration.isOnline())
        return;
    const QString filter = tr("Aiding data (*.json);;All files (*)");
    QPushButton *save = addButton(QStringLiteral("saveAiding"), tr("Save…"));
    connect(save, &QPushButton::clicked, this, [=, this] {
        askWhereToSave(this, tr("Save aiding data"), m_configuration.family().name + "-aiding.json",
                       filter, [this](const QString &path) { saveAiding(path); });
    });
    QPushButton *restore = addButton(QStringLiteral("restoreAiding"), tr("Restore…"));
    connect(restore, &QPushButton::clicked, this, [=, this] {
        askWhatToOpen(this, tr("Restore aiding data"), filter,
                      [this](const QString &path) { restoreAiding(path); });
    });
    m_aidingResult = addSection(
        tr("Aiding"), tr("Saves the %1 to a file, to speed up a later start.").arg(aiding->title),
        {save, restore});
    m_aidingResult->setObjectName("aidingResult");
}

void ActionsPage::saveAiding(const QString &path)
{
    const Family &family = m_configuration.family();
    if (m_aidingResult == nullptr)
        return;
    send(family.aiding->queries, m_aidingResult, [this, path, &family](const Outcome &outcome) {
        const Result<AidingFile> file =
            AidingFile::fromReplies(family, m_configuration.monitor().state().identity,
                                    outcome.replies, QDateTime::currentDateTimeUtc());
        if (const std::optional<Error> error =
                file ? saveFile(path, file->toJson(), Extension::Json) : file.failure())
            m_aidingResult->display(asSentence(error->message), Tone::Fault);
        else
            m_aidingResult->display(tr("Saved to %1").arg(path), Tone::Good);
    });
}

void ActionsPage::restoreAiding(const QString &path)
{
    if (m_aidingResult == nullptr)
        return;
    const Result<AidingFile> file = AidingFile::load(path);
    offer(file ? file->commandsFor(m_configuration.family(),
                                   m_configuration.monitor().state().identity,
                                   QDateTime::currentDateTimeUtc())
               : Error{file.error()},
          m_aidingResult, [this](const auto &frames) { send(frames, m_aidingResult, {}); });
}

} // namespace Binnacle
