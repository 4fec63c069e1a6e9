#include "widgets/dialogs/trimble4000/survey/setuppages.h"

#include "core/protocols/trimble4000/trimble4000family.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"
#include "widgets/common/layouts.h"
#include "widgets/configure/applybar.h"
#include "widgets/configure/loadmeter.h"
#include "widgets/configure/settingspage.h"
#include "widgets/dialogs/trimble4000/survey/stationspage.h"

#include <QFormLayout>
#include <QPushButton>
#include <QStackedWidget>

namespace Binnacle::Trimble4000 {

namespace {

constexpr std::array ShownPages{SettingPage::Navigation,  SettingPage::Satellites,
                                SettingPage::Corrections, SettingPage::Output,
                                SettingPage::Ports,       SettingPage::Timing};

// Of the page Navigation, only the reference position is wanted.
const Family &surveyFamily()
{
    static const Family instance = [] {
        Family part = family();
        std::erase_if(part.settings, [](const SettingInfo &info) {
            return info.page == SettingPage::Navigation
                       ? settingTable().row(info.name).packet != SettingPacket::Reference
                       : std::ranges::count(ShownPages, info.page) == 0;
        });
        return part;
    }();
    return instance;
}

QStringList outputsAt(int port, int portInUse, const Settings &settings)
{
    const auto isHere = [&](const QString &name) {
        const int number = portNumberOf(*settings.find(name));
        return (number == Controls::PortInUse ? portInUse : number) == port;
    };
    QStringList names;
    for (const SettingInfo &info : surveyFamily().settings) {
        if (info.name.startsWith(u"rate-") && settings.number(info.name) > 0) {
            const bool isRaw = info.name == u"rate-57";
            if (isHere(isRaw ? OwnSetting::RawPort : OwnSetting::NmeaPort))
                names << (isRaw ? info.group : info.name.mid(5).toUpper());
        } else if (info.name.endsWith(u"-port") && info.name != OwnSetting::NmeaPort
                   && info.name != OwnSetting::RawPort
                   && portNumberOf(*settings.find(info.name)) == port) {
            // The text and the binary reports share their titles.
            names << (info.page == SettingPage::Output
                          ? SetupPages::tr("%1 (%2)").arg(info.title, info.group)
                          : info.title);
        }
    }
    return names;
}

} // namespace

QStringList SetupPages::titles()
{
    return {tr("Reference position"), tr("Satellites"),      tr("RTCM"), tr("Outputs"),
            tr("Serial ports"),       tr("Pulse and events")};
}

SetupPages::SetupPages(SurveyLink &link, const SurveyTable &stations)
    : m_link(link)
    , m_stations(stations)
    , m_configuration(new Configuration(link.monitor(), surveyFamily(), true, this))
    , m_stack(new QStackedWidget)
{
    for (const SettingPage page : ShownPages) {
        auto *scroller = makeScroller(new SettingsPage(*m_configuration, stockPage(page)));
        scroller->widget()->setContentsMargins(0, 0, 4, 0);
        auto *whole = new QWidget;
        auto *column = new QVBoxLayout(whole);
        column->setContentsMargins({});
        if (QWidget *head = makeHeader(page))
            column->addWidget(head);
        column->addWidget(scroller, 1);
        m_stack->addWidget(whole);
    }
    auto *bar = new ApplyBar(*m_configuration);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_stack, 1);
    layout->addWidget(bar);

    connect(bar, &ApplyBar::closeChosen, this, &SetupPages::closeChosen);
    connect(bar, &ApplyBar::readAgainChosen, this, &SetupPages::read);
    connect(m_configuration, &Configuration::changed, this, [this] {
        m_stack->setEnabled(!m_configuration->isApplying());
        Q_EMIT changed();
    });
}

QWidget *SetupPages::makeHeader(SettingPage page)
{
    if (page == SettingPage::Navigation)
        return makeReferenceHeader();
    if (page == SettingPage::Output)
        return makeOutputHeader();
    return nullptr;
}

QWidget *SetupPages::makeReferenceHeader()
{
    auto *head = new QWidget;
    QPushButton *here = makeButton("referenceHere", tr("Use the current &fix"));
    ValueLabel *note = makeMessageLabel();
    note->setObjectName("referenceNote");
    auto *row = new QHBoxLayout(head);
    row->setContentsMargins({});
    row->addWidget(note, 1);
    row->addWidget(makeStationChooser());
    row->addWidget(here);

    const Monitor &monitor = m_link.monitor();
    const auto refresh = [=, this, &monitor] {
        const Settings shown = m_configuration->shown();
        const Geodetic place{shown.number(OwnSetting::ReferenceLatitude).value_or(0),
                             shown.number(OwnSetting::ReferenceLongitude).value_or(0),
                             shown.number(OwnSetting::ReferenceHeight).value_or(0)};
        const bool isSet = place.latitude != 0 || place.longitude != 0;
        if (const QString warning = isSet ? distanceWarning(place, monitor) : QString();
            !warning.isEmpty())
            note->display(warning, Tone::Warning);
        else
            note->display(tr("A base station's corrections are only as good as this position. The "
                             "current fix can be metres off."),
                          Tone::Muted);
        here->setEnabled(
            currentPosition(monitor)
            && m_configuration->entry(OwnSetting::ReferenceHeight).whyUnavailable.isEmpty());
    };
    connect(m_configuration, &Configuration::changed, head, refresh);
    connect(&monitor, &Monitor::fixChanged, head, refresh);
    connect(here, &QPushButton::clicked, this, [this, &monitor] {
        if (const std::optional<Geodetic> place = currentPosition(monitor))
            editReference(*place);
    });
    refresh();
    return head;
}

QWidget *SetupPages::makeStationChooser()
{
    auto *box = new QComboBox;
    box->setObjectName("referenceStation");
    box->setPlaceholderText(tr("Copy from a station"));
    box->setAccessibleName(box->placeholderText());
    box->setMinimumContentsLength(16);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto fill = [this, box] {
        Form::Choices choices;
        for (const auto &[index, entry] : m_stations.entries()) {
            if (hasPlace(entry.station))
                choices.emplace_back(
                    index, QString::fromLatin1(entry.station.id + "  " + entry.station.name));
        }
        setChoices(*box, choices);
        box->setEnabled(!choices.isEmpty());
    };
    connect(&m_stations, &SurveyTable::changed, box, fill);
    connect(box, &QComboBox::activated, this, [this, box] {
        const StationEntry &station = m_stations.entries().at(box->currentData().toInt()).station;
        editReference({station.latitude, station.longitude, station.height});
    });
    fill();
    return box;
}

void SetupPages::editReference(const Geodetic &place)
{
    m_configuration->edit(OwnSetting::ReferenceLatitude, SettingValue(place.latitude));
    m_configuration->edit(OwnSetting::ReferenceLongitude, SettingValue(place.longitude));
    m_configuration->edit(OwnSetting::ReferenceHeight,
                          SettingValue(std::round(place.height * 1e4) / 1e4));
}

QWidget *SetupPages::makeOutputHeader()
{
    auto *head = new QWidget;
    auto *form = new QFormLayout(head);
    form->setContentsMargins({});
    form->setVerticalSpacing(2);
    for (int port = 1; port <= SerialPorts; ++port) {
        ValueLabel *caption = makeCaption({});
        auto *outputs = new ValueLabel;
        outputs->setObjectName(QStringLiteral("port%1Outputs").arg(port));
        form->addRow(caption, outputs);
        const auto refresh = [=, this] {
            const Options options = m_link.options().value_or(Options{.ports = SerialPorts});
            const QStringList names =
                outputsAt(port, options.currentPort, m_configuration->shown());
            form->setRowVisible(outputs, port <= options.ports);
            caption->display(
                (port == options.currentPort ? tr("Port %1, in use") : tr("Port %1")).arg(port),
                Tone::Muted);
            if (names.isEmpty())
                outputs->display(tr("Nothing set from this dialog; the receiver cannot report it"),
                                 Tone::Muted);
            else
                outputs->display(names.join(u", "));
        };
        connect(m_configuration, &Configuration::changed, head, refresh);
        refresh();
    }
    form->addRow(new LoadMeter(*m_configuration));
    return head;
}

void SetupPages::showPage(int index)
{
    m_stack->setCurrentIndex(index);
}

bool SetupPages::hasChanges(int index) const
{
    return m_stack->widget(index)->findChild<SettingsPage *>()->changeCount() > 0;
}

void SetupPages::read()
{
    m_isRead = true;
    m_configuration->read(
        stockPage(ShownPages.at(static_cast<std::size_t>(m_stack->currentIndex()))));
}

// Someone who only runs a survey does not have to wait for these.
void SetupPages::showEvent(QShowEvent * /*event*/)
{
    if (!m_isRead)
        read();
}

} // namespace Binnacle::Trimble4000
