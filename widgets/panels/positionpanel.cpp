#include "widgets/panels/positionpanel.h"

#include "core/logs/cursor/logclock.h"
#include "core/model/place.h"
#include "core/protocols/receivername.h"
#include "core/session/preferences.h"
#include "widgets/common/copying.h"
#include "widgets/common/icons.h"
#include "widgets/panels/systemdialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QSettings>
#include <QToolButton>

namespace Binnacle {

namespace {

const QString FormatKey = QStringLiteral("window/coordinates");
const QString SystemKey = QStringLiteral("window/system");
const QStringList FormatNames{"degrees", "dms", "utm", "ecef"};

QString quantity(std::optional<double> value, int decimals, const char *unit)
{
    if (!value)
        return {};
    // Adding zero turns the -0 of a small negative value into 0.
    const double factor = std::pow(10, decimals);
    return QString::number(std::round(*value * factor) / factor + 0, 'f', decimals)
           + QString::fromUtf8(unit);
}

QString errorText(std::optional<double> value, const char *unit)
{
    return value ? u'±' + quantity(value, *value < 10 ? 2 : 0, unit) : QString();
}

QString utcText(const Fix &fix)
{
    if (!fix.time)
        return {};
    QString text = exactText(fix.time->utc);
    if (!fix.time->isUtcConfirmed)
        text += PositionPanel::tr(" (unconfirmed)");
    return text;
}

QString reportedDateText(const Fix &fix)
{
    if (!fix.time || fix.time->erasAdded == 0)
        return {};
    return PositionPanel::tr("receiver reports %1; %2 weeks added")
        .arg(fix.time->reportedDate().toString(Qt::ISODate))
        .arg(fix.time->erasAdded * WeeksPerEra);
}

QString gpsTimeText(const Fix &fix)
{
    const std::optional<GpsTime> time = fix.time ? fix.time->gps() : std::nullopt;
    if (!time)
        return {};
    const int leapSeconds = fix.time->leapSeconds.value_or(leapSecondsOn(fix.time->utc.date));
    return PositionPanel::tr("week %1, %2 s (UTC + %3 s)")
        .arg(time->week)
        .arg(quantity(time->seconds, fix.time->utc.millisecond % 1000 == 0 ? 0 : 3, ""))
        .arg(leapSeconds);
}

QString kindText(const Fix &fix)
{
    QStringList parts;
    if (fix.kind != FixKind::Unknown)
        parts << fixKindTitle(fix.kind);
    if (fix.isValid() && fix.satellitesUsed)
        parts << PositionPanel::tr("%1 satellites").arg(*fix.satellitesUsed);
    if (fix.correctionAge)
        parts << PositionPanel::tr("corrections %1 s old").arg(*fix.correctionAge);
    return parts.join(u", ");
}

QString dopText(const Fix &fix)
{
    QStringList parts;
    for (const auto &[letter, value] : {std::pair("H ", fix.dop.horizontal),
                                        {"V ", fix.dop.vertical},
                                        {"P ", fix.dop.position},
                                        {"T ", fix.dop.time},
                                        {"G ", fix.dop.geometric}}) {
        if (value)
            parts << QString::fromLatin1(letter) + quantity(value, 1, "");
    }
    return parts.join(u"   ");
}

QString errorsText(const Fix &fix)
{
    QStringList parts;
    if (fix.horizontalError)
        parts << QStringLiteral("H ") + errorText(fix.horizontalError, " m");
    if (fix.verticalError)
        parts << QStringLiteral("V ") + errorText(fix.verticalError, " m");
    if (fix.speedError)
        parts << errorText(fix.speedError, " m/s");
    return parts.join(u"   ");
}

QString heightText(std::optional<double> height, bool isFromModel)
{
    return (isFromModel ? QStringLiteral("≈ ") : QString())
           + quantity(height, isFromModel ? 1 : 2, " m");
}

QString heightMslText(const Fix &fix)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    return heightText(place.heightMsl, place.fromModel == Wgs84Place::FromModel::HeightMsl);
}

QString heightEllipsoidText(const Fix &fix)
{
    const Wgs84Place place = Wgs84Place::of(fix);
    if (place.fromModel != Wgs84Place::FromModel::HeightEllipsoid || !place.position)
        return heightText(fix.heightEllipsoid, false);
    const DatumParameters datum =
        fix.datum ? fix.datum->parameters.value_or(DatumParameters()) : DatumParameters();
    return heightText(datum.fromWgs84(place.point().value_or(Geodetic())).height, true);
}

QString identityText(const Identity &identity, const Family *spoken)
{
    QStringList parts{receiverName(identity, spoken)};
    if (!identity.firmware.isEmpty())
        parts << PositionPanel::tr("firmware %1 %2")
                     .arg(identity.firmware, identity.firmwareDate)
                     .trimmed();
    if (identity.channels)
        parts << PositionPanel::tr("%1 channels").arg(*identity.channels);
    if (!identity.serialNumber.isEmpty())
        parts << PositionPanel::tr("serial %1").arg(identity.serialNumber);
    parts.removeAll(QString());
    return parts.join(u", ");
}

} // namespace

PositionPanel::PositionPanel(Monitor &monitor, QWidget *parent)
    : QScrollArea(parent)
    , m_monitor(monitor)
    , m_grid(new QGridLayout)
{
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *content = new QWidget;
    content->setBackgroundRole(QPalette::Base);
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 8, 8, 6);
    layout->addLayout(createCoordinates());
    m_remembered->setObjectName("remembered");
    layout->addWidget(m_remembered);
    layout->addLayout(m_grid);
    layout->addStretch();
    m_grid->setHorizontalSpacing(10);
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnStretch(3, 1);
    addSystemRow();
    addFixRows();
    setWidget(content);
    offerCopyOfFigures(*this);

    connect(&monitor, &Monitor::fixChanged, this, &PositionPanel::showFix);
    connect(&monitor, &Monitor::changed, this, &PositionPanel::showReceiver);
    showIn(openPreferences()->value(SystemKey).toString());
    showReceiver();
}

QSize PositionPanel::minimumSizeHint() const
{
    return {fontMetrics().averageCharWidth() * 46, 120};
}

QLayout *PositionPanel::createCoordinates()
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    for (QGridLayout *each : {grid, m_grid})
        each->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(tr("Height MSL")) + 2);
    int index = 0;
    for (Row &row : m_coordinates) {
        row = {makeCaption({}), new ValueLabel};
        row.value->setObjectName(QStringLiteral("coordinate%1").arg(index));
        row.value->setFont(scaledFont(font(), 1.45, QFont::DemiBold));
        grid->addWidget(row.caption, index, 0);
        grid->addWidget(row.value, index++, 1);
    }

    m_format = new QComboBox;
    m_format->setObjectName("coordinateFormat");
    m_format->setAccessibleName(tr("Coordinate format"));
    m_format->addItems({tr("Degrees"), tr("DMS"), tr("UTM"), tr("ECEF")});
    m_format->setCurrentIndex(std::max(
        static_cast<int>(FormatNames.indexOf(openPreferences()->value(FormatKey).toString())), 0));
    connect(m_format, &QComboBox::currentIndexChanged, this, [this](int format) {
        openPreferences()->setValue(FormatKey, FormatNames.at(format));
        showFix();
    });
    m_copy = new QToolButton;
    m_copy->setObjectName("copyPosition");
    m_copy->setText(tr("Copy"));
    m_copy->setIcon(icon("copy"));
    m_copy->setToolTip(tr("Copy the position to the clipboard"));
    m_copy->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_copy->setAutoRaise(true);
    m_copy->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(m_copy, &QToolButton::clicked, this,
            [this] { QApplication::clipboard()->setText(coordinates().oneLine); });
    grid->addWidget(m_format, 0, 2);
    grid->addWidget(m_copy, 1, 2);
    return grid;
}

PositionPanel::Row PositionPanel::addRow(Place place, const QString &caption)
{
    const Row row{makeCaption(caption), new ValueLabel};
    const int line = m_grid->rowCount() - (place == Place::Right ? 1 : 0);
    const int column = place == Place::Right ? 2 : 0;
    // The two halves keep their widths while the digits change.
    row.value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_grid->addWidget(row.caption, line, column, Qt::AlignTop);
    m_grid->addWidget(row.value, line, column + 1, 1, place == Place::Across ? 3 : 1);
    return row;
}

void PositionPanel::addSystemRow()
{
    m_systemLabel = new ValueLabel;
    m_systemLabel->setObjectName("datum");
    m_systemLabel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *choose = new QToolButton;
    choose->setObjectName("showIn");
    choose->setText(tr("Show in…"));
    choose->setToolTip(
        tr("Show the position in another datum or an EPSG system, without changing the receiver"));
    choose->setAutoRaise(true);
    choose->setFixedHeight(fontMetrics().height() + 4);
    connect(choose, &QToolButton::clicked, this, [this] {
        auto *dialog = new SystemDialog(Wgs84Place::of(m_monitor.state().fix).point(), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::accepted, this, [this, dialog] {
            openPreferences()->setValue(SystemKey, dialog->chosen());
            showIn(dialog->chosen());
        });
        dialog->open();
    });
    auto *row = new QHBoxLayout;
    row->addWidget(m_systemLabel, 1);
    row->addWidget(choose);
    m_grid->addWidget(makeCaption(tr("Datum")), 0, 0);
    m_grid->addLayout(row, 0, 1, 1, 3);
}

void PositionPanel::showIn(const QString &system)
{
    const Result<ReferenceSystem> found = ReferenceSystem::fromText(system);
    m_system = found ? std::optional(*found) : std::nullopt;
    m_format->setEnabled(!m_system || !m_system->epsg);
    showFix();
}

Fix PositionPanel::shownFix() const
{
    Fix fix = m_monitor.state().fix;
    if (!fix.position)
        fix.position = fix.rememberedPosition;
    return fix;
}

QString PositionPanel::systemText() const
{
    const Fix fix = shownFix();
    if (!m_system)
        return fix.datum ? fix.datum->name : (fix.position ? QStringLiteral("WGS 84") : QString());
    const std::optional<Geodetic> point = Wgs84Place::of(fix).point();
    const bool isOutside = point && m_system->epsg && !m_system->epsg->covers(*point);
    return (isOutside ? tr("outside %1") : tr("converted to %1")).arg(m_system->name());
}

void PositionPanel::addFixRows()
{
    const auto add = [this](Place place, const char *name, const QString &caption,
                            const QString &explanation, QString (*textOf)(const Fix &)) {
        const Row row = addRow(place, caption);
        row.caption->setToolTip(explanation);
        row.value->setObjectName(name);
        row.value->setAccessibleDescription(caption);
        m_fixRows.push_back({row.value, textOf});
        return row;
    };
    const QString modelled = tr("≈ marks a height computed from the other with EGM96.");
    add(Place::Left, "heightMsl", tr("Height MSL"),
        tr("Height above mean sea level. %1").arg(modelled), heightMslText);
    add(Place::Right, "heightEllipsoid", tr("Ellipsoid"),
        tr("Height above the ellipsoid of the receiver's datum. %1").arg(modelled),
        heightEllipsoidText);
    add(Place::Left, "speed", tr("Speed"), tr("Speed over the ground"),
        [](const Fix &fix) { return quantity(fix.speed, 2, " m/s"); });
    add(Place::Right, "course", tr("Course"),
        tr("Direction of travel from true north; it means nothing at a standstill"),
        [](const Fix &fix) { return quantity(fix.course, 1, "°"); });
    add(Place::Across, "kind", tr("Fix"), {}, kindText);
    add(Place::Across, "dop", tr("DOP"),
        tr("Dilution of precision: horizontal, vertical, position, time and geometric. Lower is "
           "better."),
        dopText);
    add(Place::Across, "errors", tr("Error"),
        tr("The receiver's own estimates: horizontal, vertical and speed"), errorsText);
    add(Place::Across, "utc", tr("UTC"),
        tr("Unconfirmed until the receiver has learnt the number of leap seconds"), utcText);
    m_rollover = add(
        Place::Across, "rollover", tr("Corrected"),
        tr("GPS week numbers roll over every 1024 weeks, and this receiver has missed a rollover"),
        reportedDateText);
    add(Place::Across, "gpsTime", tr("GPS time"), tr("Week since 1980 and second of the week"),
        gpsTimeText);
}

CoordinateText PositionPanel::coordinates() const
{
    const Fix fix = shownFix();
    const auto format = static_cast<CoordinateFormat>(m_format->currentIndex());
    if (m_system)
        return m_system->describe(Wgs84Place::of(fix).point(), format);
    const bool needsEllipsoid = format == CoordinateFormat::Utm || format == CoordinateFormat::Ecef;
    if (!fix.position || (needsEllipsoid && fix.datum && !fix.datum->parameters))
        return coordinateText(std::nullopt, {}, format);
    return coordinateText(Geodetic{fix.position->latitude, fix.position->longitude,
                                   fix.heightEllipsoid.value_or(Absent)},
                          fix.datum ? fix.datum->parameters.value_or(DatumParameters()).ellipsoid
                                    : Ellipsoid(),
                          format);
}

void PositionPanel::showFix()
{
    const Fix &fix = m_monitor.state().fix;
    const bool isRemembered = !fix.position && fix.rememberedPosition;
    m_remembered->setVisible(isRemembered);
    const CoordinateText text = coordinates();
    qsizetype index = 0;
    for (const Row &row : m_coordinates) {
        const CoordinateText::Part part = text.parts.value(index++);
        row.caption->display(part.label, Tone::Muted);
        row.value->display(part.value);
        row.value->setStale(m_monitor.isFixStale() || isRemembered);
        row.caption->setVisible(!part.label.isEmpty());
        row.value->setVisible(!part.label.isEmpty());
    }
    m_systemLabel->display(systemText());
    m_copy->setEnabled(!text.oneLine.isEmpty());

    for (const FixRow &row : m_fixRows) {
        row.value->display(row.textOf(fix));
        row.value->setStale(m_monitor.isFixStale());
    }
    const bool isCorrected = fix.time && fix.time->erasAdded != 0;
    m_rollover.caption->setVisible(isCorrected);
    m_rollover.value->setVisible(isCorrected);
}

void PositionPanel::showReceiver()
{
    std::vector<HealthItem> items{
        {tr("Receiver"), Severity::Normal,
         identityText(m_monitor.state().identity, m_monitor.status().family)}};
    std::ranges::copy(m_monitor.state().health.items, std::back_inserter(items));
    while (m_receiverRows.size() < items.size()) {
        m_receiverRows.push_back(addRow(Place::Across, {}));
        m_receiverRows.back().value->setWordWrap(true);
        m_receiverRows.back().value->setObjectName(
            QStringLiteral("receiver%1").arg(m_receiverRows.size() - 1));
    }
    for (std::size_t i = 0; i < m_receiverRows.size(); ++i) {
        const Row &row = m_receiverRows.at(i);
        row.caption->setVisible(i < items.size());
        row.value->setVisible(i < items.size());
        if (i < items.size()) {
            const HealthItem &item = items.at(i);
            row.caption->display(item.topic, Tone::Muted);
            row.value->display(item.text.isEmpty() ? QStringLiteral("–") : item.text,
                               toneOf(item.severity));
            row.value->setStale(m_monitor.isHealthStale());
        }
    }
}

} // namespace Binnacle
