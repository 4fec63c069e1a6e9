#include "widgets/panels/systemdialog.h"

#include "core/protocols/families.h"
#include "core/protocols/referencesystem.h"
#include "widgets/common/copying.h"
#include "widgets/panels/datumchooser.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace Binnacle {

SystemDialog::SystemDialog(const std::optional<Geodetic> &here, QWidget *parent)
    : FittingDialog(parent)
    , m_position(here)
    , m_entries{{{}, tr("As the receiver reports it"), {}, tr("As the receiver reports it")},
                {"wgs84", "WGS 84", tr("World"), "WGS 84 wgs84"}}
    , m_search(new QLineEdit)
    , m_list(new QTreeWidget)
    , m_preview(new ValueLabel)
{
    setWindowTitle(tr("Show the position in"));
    for (const Family *family : families()) {
        for (const std::shared_ptr<const Datum> &datum : family->datums.datums()) {
            const QString code = QStringLiteral("%1:%2").arg(family->name).arg(datum->index);
            const QString dash = QStringLiteral(" – ");
            if (datum->parameters && !datum->isWgs84())
                m_entries.push_back({code, datum->name.section(dash, 0, 0),
                                     datum->name.section(dash, 1),
                                     code + u' ' + searchTextOf(*datum)});
        }
    }
    for (const EpsgSystem::Entry &entry : EpsgSystem::all()) {
        const QString code = QStringLiteral("EPSG:%1").arg(entry.code);
        m_entries.push_back(
            {code, entry.name, entry.area, QStringList{code, entry.name, entry.area}.join(u' ')});
    }

    m_search->setObjectName("systemSearch");
    m_search->setPlaceholderText(tr("Search by name, country or EPSG code"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_list->setHeaderLabels({tr("Code"), tr("Name"), tr("Area")});
    m_list->setRootIsDecorated(false);
    offerCopyOfRows(*m_list);
    m_list->setUniformRowHeights(true);
    const int unit = fontMetrics().averageCharWidth();
    m_list->setColumnWidth(0, 14 * unit);
    m_list->setColumnWidth(1, 42 * unit);
    m_preview->setObjectName("systemPreview");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_search);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_preview);
    layout->addWidget(buttons);
    resize(100 * unit, 26 * fontMetrics().height());

    connect(m_search, &QLineEdit::textChanged, this, &SystemDialog::listMatches);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &SystemDialog::showPreview);
    connect(m_list, &QTreeWidget::itemDoubleClicked, m_ok, &QPushButton::click);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    listMatches();
}

QString SystemDialog::chosen() const
{
    return m_list->currentItem() != nullptr ? m_list->currentItem()->text(0) : QString();
}

void SystemDialog::listMatches()
{
    const QString words = m_search->text().trimmed();
    QList<QTreeWidgetItem *> items;
    for (const Entry &entry : m_entries) {
        if (!hasEveryWord(entry.searchText, words))
            continue;
        const bool isItsCode = entry.code.compare(words, Qt::CaseInsensitive) == 0
                               || entry.code == QStringLiteral("EPSG:") + words;
        items.insert(isItsCode ? 0 : items.size(),
                     new QTreeWidgetItem({entry.code, entry.name, entry.area}));
    }
    m_list->clear();
    m_list->addTopLevelItems(items);
    m_list->setCurrentItem(items.value(0));
    showPreview();
}

void SystemDialog::showPreview()
{
    const Result<ReferenceSystem> system = ReferenceSystem::fromText(chosen());
    m_ok->setEnabled(m_list->currentItem() != nullptr && (system || chosen().isEmpty()));
    if (m_list->currentItem() == nullptr) {
        m_preview->display(tr("Nothing matches."), Tone::Muted);
    } else if (chosen().isEmpty() || (system && !m_position)) {
        m_preview->display(tr("The receiver is not changed, and exports stay in WGS 84."),
                           Tone::Muted);
    } else if (!system) {
        m_preview->display(asSentence(system.error()), Tone::Fault);
    } else {
        const bool isOutside = system->epsg && m_position && !system->epsg->covers(*m_position);
        const QString text = system->describe(m_position, CoordinateFormat::Degrees).oneLine;
        m_preview->display(isOutside
                               ? tr("The receiver is outside this system's area: %1").arg(text)
                               : tr("Position: %1").arg(text),
                           isOutside ? Tone::Warning : Tone::Normal);
    }
}

} // namespace Binnacle
