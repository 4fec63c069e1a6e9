#include "widgets/panels/datumpanel.h"

#include "core/wire/numbertext.h"
#include "widgets/common/resulttext.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

// "Ordnance Survey of Great Britain 1936" is also OSGB36, and "North American 1927" NAD27.
QString searchTextOf(const Datum &datum)
{
    const QStringList words = datum.name.section(u'–', 0, 0).split(u' ', Qt::SkipEmptyParts);
    QString initials;
    QString year;
    for (const QString &word : words) {
        if (word.front().isDigit())
            year = word.right(2);
        else if (word.front().isUpper())
            initials += word.front();
    }
    return QStringList{datum.name, datum.ellipsoidName, words.join(QString()), initials + year,
                       initials + u'D' + year}
        .join(u' ');
}

} // namespace

DatumPanel::DatumPanel(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_table(new QWidget)
    , m_search(new QLineEdit)
    , m_list(new QTreeWidget)
    , m_ellipsoid(new ValueLabel)
    , m_shift(new ValueLabel)
    , m_reported(new ValueLabel)
    , m_message(makeMessageLabel())
    , m_apply(new QPushButton(tr("Apply")))
{
    m_search->setObjectName("datumSearch");
    m_search->setPlaceholderText(tr("Search by name, country or number"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_list->setObjectName("datumList");
    m_list->setAccessibleName(tr("Datums"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setColumnWidth(0, fontMetrics().horizontalAdvance("00000"));
    m_list->setMinimumHeight(3 * fontMetrics().height());
    m_shift->setObjectName("datumShift");
    m_reported->setObjectName("datumReported");
    m_message->setObjectName("datumMessage");
    m_apply->setObjectName("datumApply");

    auto *details = new QGridLayout;
    details->setHorizontalSpacing(10);
    details->setVerticalSpacing(2);
    details->setColumnStretch(1, 1);
    int row = 0;
    for (const auto &[caption, value] : {std::pair(tr("Ellipsoid"), m_ellipsoid),
                                         {tr("Shift"), m_shift},
                                         {tr("In use"), m_reported}}) {
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        details->addWidget(makeCaption(caption), row, 0);
        details->addWidget(value, row++, 1);
    }
    auto *top = new QHBoxLayout;
    top->addWidget(m_search, 1);
    top->addWidget(m_apply);
    auto *table = new QVBoxLayout(m_table);
    table->setContentsMargins({});
    table->setSpacing(4);
    table->addLayout(top);
    table->addWidget(m_list, 1);
    table->addLayout(details);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 4, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_message);
    setTabOrder(m_search, m_list);
    setTabOrder(m_list, m_apply);

    connect(m_search, &QLineEdit::textChanged, this, &DatumPanel::filterList);
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] {
        m_showsResult = false;
        showChosen();
        showReported();
    });
    connect(m_apply, &QPushButton::clicked, this, &DatumPanel::apply);
    connect(&monitor, &Monitor::familyChanged, this, &DatumPanel::fillList);
    connect(&monitor, &Monitor::fixChanged, this, &DatumPanel::showChosen);
    connect(&monitor, &Monitor::settingsChanged, this, &DatumPanel::showReported);
    connect(&monitor.session(), &Session::opened, this, [this] {
        m_isApplying = m_showsResult = false;
        showReported();
    });
    fillList();
}

void DatumPanel::fillList()
{
    m_inUse.reset();
    m_list->clear();
    for (const std::shared_ptr<const Datum> &datum : m_monitor.family().datums.datums()) {
        auto *item = new QTreeWidgetItem(m_list, {QString::number(datum->index), datum->name});
        item->setTextAlignment(0, Qt::AlignRight | Qt::AlignVCenter);
        item->setToolTip(1, plainToolTip(datum->name));
        item->setData(1, Qt::UserRole, searchTextOf(*datum));
    }
    const bool hasTable = m_list->topLevelItemCount() > 0;
    m_table->setVisible(hasTable);
    m_message->setAlignment(hasTable ? Qt::AlignLeft : Qt::AlignCenter);
    filterList();
    showChosen();
    showReported();
}

void DatumPanel::filterList()
{
    const QStringList words = m_search->text().split(u' ', Qt::SkipEmptyParts);
    QTreeWidgetItem *best = nullptr;
    for (int i = 0; i < m_list->topLevelItemCount(); ++i) {
        QTreeWidgetItem *item = m_list->topLevelItem(i);
        const QString text = item->data(1, Qt::UserRole).toString();
        const bool isItsNumber = words == QStringList{item->text(0)};
        item->setHidden(!isItsNumber && !std::ranges::all_of(words, [&text](const QString &word) {
            return text.contains(word, Qt::CaseInsensitive);
        }));
        if (isItsNumber || (best == nullptr && !item->isHidden()))
            best = item;
    }
    if (!words.isEmpty())
        m_list->setCurrentItem(best);
    m_list->scrollToItem(m_list->currentItem());
}

std::shared_ptr<const Datum> DatumPanel::chosenDatum() const
{
    const QTreeWidgetItem *item = m_list->currentItem();
    return item != nullptr ? m_monitor.family().datums.at(item->text(0).toInt()) : nullptr;
}

void DatumPanel::showChosen()
{
    const Fix &fix = m_monitor.state().fix;
    std::shared_ptr<const Datum> datum = chosenDatum();
    // What the receiver has said of the datum in use is better than the table.
    if (datum && fix.datum && fix.datum->index == datum->index)
        datum = fix.datum;
    if (!datum || !datum->parameters) {
        m_ellipsoid->display(datum ? tr("known only to the receiver") : QString());
        m_shift->display({});
        return;
    }
    const DatumParameters &parameters = *datum->parameters;
    m_ellipsoid->display(tr("%1 (%2 m, 1/%3)")
                             .arg(datum->ellipsoidName,
                                  numberToText(parameters.ellipsoid.semiMajorAxis, 3),
                                  numberToText(parameters.ellipsoid.inverseFlattening, 4))
                             .trimmed());
    QString shift = tr("X %1, Y %2, Z %3 m")
                        .arg(parameters.shift.x)
                        .arg(parameters.shift.y)
                        .arg(parameters.shift.z);
    if (fix.position) {
        const Geodetic here{fix.position->latitude, fix.position->longitude};
        Geodetic there = parameters.fromWgs84(here);
        there.height = 0;
        shift += tr("; %1 m here").arg((toEcef(there) - toEcef(here)).length(), 0, 'f', 0);
    }
    m_shift->display(shift);
}

void DatumPanel::showReported()
{
    const std::optional<double> reported = m_monitor.state().settings.number(SettingName::Datum);
    const std::optional<int> inUse =
        reported ? std::optional(static_cast<int>(*reported)) : std::nullopt;
    m_reported->display(
        inUse ? QStringLiteral("%1  %2").arg(*inUse).arg(m_monitor.family().datums.at(*inUse)->name)
              : QString());
    if (std::exchange(m_inUse, inUse) != inUse) {
        for (int i = 0; i < m_list->topLevelItemCount(); ++i) {
            QTreeWidgetItem *item = m_list->topLevelItem(i);
            const bool isInUse = item->text(0).toInt() == inUse;
            item->setFont(1, scaledFont(font(), 1, isInUse ? QFont::Bold : QFont::Normal));
            if (isInUse && m_list->currentItem() == nullptr && !item->isHidden())
                m_list->setCurrentItem(item);
        }
    }
    const QString whyNot = m_monitor.whyCannotSet(SettingName::Datum);
    m_apply->setEnabled(whyNot.isEmpty() && chosenDatum() && !m_isApplying);
    if (m_isApplying || (m_showsResult && whyNot.isEmpty()))
        return;
    const bool hasTable = m_list->topLevelItemCount() > 0;
    m_message->display(
        hasTable || m_monitor.status().family == nullptr
            ? whyNot
            : tr("%1 has no command to choose a datum. Positions are taken to be in WGS 84.")
                  .arg(m_monitor.family().title),
        Tone::Muted);
    m_message->setVisible(!m_message->text().isEmpty());
}

void DatumPanel::apply()
{
    m_isApplying = true;
    m_apply->setEnabled(false);
    m_message->display(tr("Sending, and reading back…"), Tone::Muted);
    m_message->show();
    const Settings change{{SettingName::Datum, static_cast<double>(chosenDatum()->index)}};
    m_monitor.session().writeSettings(change, Persistence::UntilPowerOff, this,
                                      [this](const SettingResults &results) {
                                          m_isApplying = false;
                                          m_showsResult = true;
                                          displayResults(*m_message, results);
                                          showReported();
                                      });
}

} // namespace Binnacle
