#include "widgets/packets/listnotes.h"

#include "widgets/common/valuelabel.h"
#include "widgets/packets/listedtime.h"
#include "widgets/packets/packetrows.h"
#include "widgets/packets/packetspanel.h"

#include <QVBoxLayout>
#include <QtMath>

namespace Binnacle {

ListNotes::ListNotes(QWidget *parent)
    : QWidget(parent)
    , m_time(new ValueLabel)
    , m_problem(makeMessageLabel())
    , m_matches(new ValueLabel)
    , m_warning(makeMessageLabel())
{
    m_time->setObjectName("packetTime");
    m_problem->setObjectName("packetTimeProblem");
    m_matches->setObjectName("packetFilterResult");
    m_warning->setObjectName("packetWarning");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (ValueLabel *label : {m_time, m_problem, m_matches, m_warning}) {
        layout->addWidget(label);
        label->hide();
    }
    hide();
    m_warningTime.setSingleShot(true);
    m_warningTime.setInterval(std::chrono::seconds(10));
    connect(&m_warningTime, &QTimer::timeout, this, [this] {
        m_warning->hide();
        showIfNeeded();
    });
}

void ListNotes::setQuery(const Result<PacketQuery> &query)
{
    m_queryError = query.error();
    if (query) {
        m_query = *query;
        m_unknownField.reset();
    }
}

void ListNotes::warn(const QString &text)
{
    m_warning->display(text, Tone::Warning);
    m_warning->show();
    m_warningTime.start();
    show();
}

void ListNotes::refresh(const PacketRows &rows, const ListedTime &time)
{
    const QString title = time.listTitle();
    m_time->setVisible(!title.isEmpty());
    m_time->display(title);
    m_problem->setVisible(!time.problem().isEmpty());
    if (!time.problem().isEmpty())
        m_problem->display(time.problem(), Tone::Warning);
    m_matches->setVisible(!m_query.passesAll() || !m_queryError.isEmpty());
    if (!m_matches->isHidden())
        showMatches(rows);
    showIfNeeded();
}

void ListNotes::showIfNeeded()
{
    setVisible(!m_time->isHidden() || !m_problem->isHidden() || !m_matches->isHidden()
               || !m_warning->isHidden());
}

void ListNotes::showMatches(const PacketRows &rows)
{
    const qint64 count = rows.end() - rows.first();
    if (count == 0 && !m_unknownField)
        m_unknownField = m_query.unknownField();
    if (!m_queryError.isEmpty())
        m_matches->display(asSentence(m_queryError), Tone::Warning);
    else if (count == 0 && m_unknownField != QString())
        m_matches->display(PacketsPanel::tr("No matching message has a field “%1”.")
                               .arg(m_unknownField.value_or(QString())),
                           Tone::Warning);
    else if (const std::optional<double> progress = rows.progress())
        m_matches->display(PacketsPanel::tr("Matching packets: %1 in the first %2%")
                               .arg(count)
                               .arg(qFloor(100 * *progress)),
                           Tone::Muted);
    else
        m_matches->display(PacketsPanel::tr("Matching packets: %1").arg(count), Tone::Muted);
}

} // namespace Binnacle
