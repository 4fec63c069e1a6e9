#include "widgets/panels/datumchooser.h"

#include "core/base/numbertext.h"
#include "core/geodesy/coordinatetext.h"
#include "core/model/place.h"
#include "widgets/common/copying.h"

#include <QEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace Binnacle {

namespace {

int indexOf(const QTreeWidgetItem *item)
{
    return item->text(0).toInt();
}

} // namespace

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

bool hasEveryWord(const QString &text, const QString &words)
{
    return std::ranges::all_of(words.split(u' ', Qt::SkipEmptyParts), [&text](const QString &word) {
        return text.contains(word, Qt::CaseInsensitive);
    });
}

DatumChooser::DatumChooser(Monitor &monitor, QWidget *parent)
    : QWidget(parent)
    , m_monitor(monitor)
    , m_top(new QHBoxLayout)
    , m_search(new QLineEdit)
    , m_list(new QTreeWidget)
    , m_ellipsoid(new ValueLabel)
    , m_shift(new ValueLabel)
    , m_position(new ValueLabel)
{
    m_search->setObjectName("datumSearch");
    m_search->setPlaceholderText(tr("Search by name, country or number"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_list->setObjectName("datumList");
    m_list->setAccessibleName(tr("Datums"));
    m_list->setHeaderLabels({tr("No."), tr("Name")});
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    offerCopyOfRows(*m_list);
    m_list->setUniformRowHeights(true);
    m_list->setColumnWidth(0, fontMetrics().horizontalAdvance("00000"));
    m_list->setMinimumHeight(3 * fontMetrics().height());
    m_list->setMouseTracking(true);
    m_list->viewport()->installEventFilter(this);
    m_shift->setObjectName("datumShift");
    m_position->setObjectName("datumHere");

    auto *details = new QGridLayout;
    details->setHorizontalSpacing(10);
    details->setVerticalSpacing(1);
    details->setColumnStretch(1, 1);
    int row = 0;
    for (const auto &[caption, value] : {std::pair(tr("Ellipsoid"), m_ellipsoid),
                                         {tr("Shift"), m_shift},
                                         {tr("Position"), m_position}}) {
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        details->addWidget(makeCaption(caption), row, 0);
        details->addWidget(value, row++, 1);
    }
    m_top->addWidget(m_search, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(m_top);
    layout->addWidget(m_list, 1);
    layout->addLayout(details);

    connect(m_search, &QLineEdit::textChanged, this, &DatumChooser::filter);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] {
        m_hovered.reset();
        showDetails();
        Q_EMIT chosenChanged();
    });
    connect(m_list, &QTreeWidget::itemEntered, this, [this](const QTreeWidgetItem *item) {
        m_hovered = indexOf(item);
        showDetails();
    });
    connect(&monitor, &Monitor::fixChanged, this, &DatumChooser::showDetails);
}

void DatumChooser::addBesideSearch(QWidget *widget)
{
    m_top->addWidget(widget);
}

bool DatumChooser::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Leave) {
        m_hovered.reset();
        showDetails();
    }
    return QWidget::eventFilter(watched, event);
}

void DatumChooser::setTable(const DatumTable &table)
{
    const QSignalBlocker quiet(this);
    m_table = table;
    m_list->clear();
    for (const std::shared_ptr<const Datum> &datum : table.datums()) {
        auto *item = new QTreeWidgetItem(m_list, {QString::number(datum->index), datum->name});
        item->setTextAlignment(0, Qt::AlignRight | Qt::AlignVCenter);
        item->setToolTip(1, plainToolTip(datum->name));
        item->setData(1, Qt::UserRole, searchTextOf(*datum));
    }
    m_search->clear();
    setInUse(std::exchange(m_inUse, std::nullopt));
    showDetails();
}

void DatumChooser::setInUse(std::optional<int> index)
{
    const std::optional<int> before = std::exchange(m_inUse, index);
    if (before == index)
        return;
    for (QTreeWidgetItemIterator item(m_list); *item != nullptr; ++item)
        (*item)->setFont(
            1, scaledFont(font(), 1, indexOf(*item) == index ? QFont::Bold : QFont::Normal));
    // The list follows the receiver, unless the user is looking at another datum.
    if (!chosen() || chosen() == before)
        choose(index.value_or(-1));
    showDetails();
}

std::optional<int> DatumChooser::chosen() const
{
    const QTreeWidgetItem *item = m_list->currentItem();
    return item != nullptr ? std::optional(indexOf(item)) : std::nullopt;
}

void DatumChooser::choose(int index)
{
    const QSignalBlocker quiet(this);
    m_list->setCurrentItem(m_list->findItems(QString::number(index), Qt::MatchExactly).value(0));
}

void DatumChooser::filter()
{
    const QString words = m_search->text().trimmed();
    QTreeWidgetItem *best = nullptr;
    for (QTreeWidgetItemIterator each(m_list); *each != nullptr; ++each) {
        QTreeWidgetItem *item = *each;
        const bool isItsNumber = words == item->text(0);
        item->setHidden(!isItsNumber
                        && !hasEveryWord(item->data(1, Qt::UserRole).toString(), words));
        if (isItsNumber || (best == nullptr && !item->isHidden()))
            best = item;
    }
    if (!words.isEmpty())
        m_list->setCurrentItem(best);
    m_list->scrollToItem(m_list->currentItem());
}

void DatumChooser::showDetails()
{
    const std::optional<int> index = m_hovered ? m_hovered : chosen();
    std::shared_ptr<const Datum> datum = index ? m_table.at(*index) : nullptr;
    if (const auto inUse = m_monitor.datumInUse();
        inUse && inUse->index == index && m_inUse == index)
        datum = inUse;
    if (!datum || !datum->parameters) {
        m_shift->display({});
        m_position->display({});
        m_ellipsoid->display(datum ? tr("known only to the receiver") : QString());
        return;
    }
    const DatumParameters &parameters = *datum->parameters;
    m_ellipsoid->display(tr("%1 (%2 m, 1/%3)")
                             .arg(datum->ellipsoidName,
                                  numberToText(parameters.ellipsoid.semiMajorAxis, 3),
                                  numberToText(parameters.ellipsoid.inverseFlattening, 4))
                             .trimmed());
    const bool hasSeven = parameters.rotation.length() != 0 || parameters.scale != 0;
    m_shift->display(tr("X %1, Y %2, Z %3 m")
                         .arg(parameters.shift.x)
                         .arg(parameters.shift.y)
                         .arg(parameters.shift.z)
                     + (hasSeven ? tr(", with rotation and scale") : QString()));

    const Wgs84Place place = Wgs84Place::of(m_monitor.state().fix);
    m_position->setStale(m_monitor.isFixStale());
    if (!place.position) {
        m_position->display({});
        return;
    }
    const Geodetic here{place.position->latitude, place.position->longitude,
                        place.heightEllipsoid.value_or(0)};
    const Geodetic there = parameters.fromWgs84(here);
    const double metres =
        (toEcef({there.latitude, there.longitude, here.height}) - toEcef(here)).length();
    const CoordinateText text =
        coordinateText(there, parameters.ellipsoid, CoordinateFormat::Degrees);
    m_position->display(tr("%1, %2; %3 m from WGS 84")
                            .arg(text.parts.at(0).value, text.parts.at(1).value)
                            .arg(metres, 0, 'f', 0));
}

} // namespace Binnacle
