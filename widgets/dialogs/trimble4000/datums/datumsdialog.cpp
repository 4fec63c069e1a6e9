#include "widgets/dialogs/trimble4000/datums/datumsdialog.h"

#include "core/base/numbertext.h"
#include "core/base/tr.h"
#include "core/protocols/trimble4000/trimble4000requests.h"
#include "core/protocols/trimble4000/trimble4000settingtable.h"
#include "core/wire/codec.h"
#include "core/wire/fieldtext.h"
#include "widgets/common/copying.h"
#include "widgets/common/layouts.h"
#include "widgets/common/resulttext.h"
#include "widgets/dialogs/trimble4000/datums/definitionforms.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace Binnacle::Trimble4000 {

namespace {

constexpr std::array ListedKinds{Local::Datum, Local::Zone, Local::Ellipsoid};

QStringList cellsOf(const LocalCatalog &catalog, const LocalReport &entry, const DatumTable *known)
{
    const auto nameOf = [&catalog](Local kind, int index) {
        const LocalReport *found = catalog.find(kind, index);
        const LocalDefinition named = found != nullptr ? found->definition : LocalDefinition();
        return QString::fromLatin1(kind == Local::Datum ? named.datum.name : named.ellipsoid.name);
    };
    const LocalDefinition &d = entry.definition;
    if (entry.kind == Local::Ellipsoid)
        return {nameOf(entry.kind, entry.index), numberToText(d.ellipsoid.semiMajorAxis, 4) + " m",
                numberToText(d.ellipsoid.inverseFlattening, 9)};
    if (entry.kind == Local::Zone)
        return {
            QString::fromLatin1(d.zone.name), catalog.groupOf(entry.index),
            nameOf(Local::Datum, d.zone.datum),
            Tr::tr(labelOf(static_cast<int>(d.zone.projection), oneOf("", LocalZone::KindLabels)))};
    std::optional<DatumParameters> parameters = catalog.parametersOf(entry.index);
    // The driver may have seen a test of the signs that this dialog has not.
    if (!parameters && known != nullptr)
        parameters = known->at(entry.index)->parameters;
    return {nameOf(entry.kind, entry.index), nameOf(Local::Ellipsoid, d.datum.ellipsoid),
            parameters ? parameters->toText().section(u' ', 2).replace(u' ', ", ")
                       : DatumsDialog::tr("signs not tested")};
}

// Leaves out those for an index that the receiver gave and no query can hold.
QList<QByteArray> framesOfQueries(std::initializer_list<GetLocal> queries)
{
    QList<QByteArray> frames;
    for (const GetLocal &query : queries) {
        if (const Result<QByteArray> frame = encode(query))
            frames << *frame;
    }
    return frames;
}

} // namespace

DatumsDialog::DatumsDialog(Monitor &monitor, QWidget *parent)
    : FittingDialog(parent)
    , m_monitor(monitor)
    , m_tabs(new QTabWidget)
    , m_ownDatum(new OwnDatumForm)
    , m_ownZone(new OwnZoneForm)
    , m_search(new QLineEdit)
    , m_inUse(new ValueLabel)
    , m_signs(new ValueLabel)
    , m_message(makeMessageLabel())
    , m_progress(new QProgressBar)
    , m_read(new QPushButton(tr("&Read again")))
    , m_test(new QPushButton(tr("&Test signs")))
    , m_act(new QPushButton)
{
    setWindowTitle(tr("Datums and zones"));
    m_lists = {addList("datums", tr("&Datums"), {tr("Ellipsoid"), tr("To WGS 84 (m, ″, ppm)")}),
               addList("zones", tr("&Zones"), {tr("Group"), tr("Datum"), tr("Projection")}),
               addList("ellipsoids", tr("&Ellipsoids"),
                       {tr("Semi-major axis"), tr("Inverse flattening")})};
    m_tabs->addTab(m_ownDatum, tr("&User datum"));
    m_tabs->addTab(m_ownZone, tr("User z&one"));
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_tabs->setCornerWidget(m_search);
    m_inUse->setObjectName("inUse");
    m_signs->setObjectName("signs");
    m_message->setObjectName("message");
    m_act->setObjectName("act");
    m_test->setObjectName("test");
    m_test->setToolTip(tr("The receiver converts a point with a trial datum; the user datum and "
                          "the selection are then restored"));
    m_progress->setFormat(tr("Read %v of %m"));

    // The stock button has a black icon, and the stock pane is light, also in a dark theme.
    m_tabs->setDocumentMode(true);
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(tr("Close"), QDialogButtonBox::RejectRole);
    buttons->addButton(m_read, QDialogButtonBox::ResetRole);
    buttons->addButton(m_test, QDialogButtonBox::ResetRole);
    buttons->addButton(m_act, QDialogButtonBox::ApplyRole);
    auto *facts = new QFormLayout;
    facts->addRow(makeCaption(tr("In use")), m_inUse);
    facts->addRow(makeCaption(tr("Sign convention")), m_signs);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs, 1);
    layout->addLayout(facts);
    layout->addWidget(m_progress);
    layout->addWidget(m_message);
    layout->addWidget(buttons);
    // Enter in a field must not send anything.
    for (QPushButton *button : buttons->findChildren<QPushButton *>())
        button->setAutoDefault(false);
    resize(760, 420);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_read, &QPushButton::clicked, this, &DatumsDialog::readAgain);
    connect(m_test, &QPushButton::clicked, this, &DatumsDialog::testSigns);
    connect(m_act, &QPushButton::clicked, this, &DatumsDialog::act);
    connect(m_tabs, &QTabWidget::currentChanged, this, &DatumsDialog::showState);
    connect(m_search, &QLineEdit::textChanged, this, &DatumsDialog::showLists);
    // The lists are those of the receiver that has gone.
    connect(&monitor.session(), &Session::opened, this, &QDialog::reject);
    showState();
    readAgain();
}

QTreeWidget *DatumsDialog::addList(const char *name, const QString &title,
                                   const QStringList &columns)
{
    auto *list = new QTreeWidget;
    list->setObjectName(name);
    list->setAccessibleName(QString(title).remove(u'&'));
    list->setHeaderLabels(QStringList{tr("No."), tr("Name")} + columns);
    list->setRootIsDecorated(false);
    offerCopyOfRows(*list);
    list->setAlternatingRowColors(true);
    m_tabs->addTab(list, title);
    return list;
}

void DatumsDialog::exchange(const QByteArray &frame, std::function<void(const Outcome &)> next)
{
    m_monitor.session().send(
        frame, this, [this, frame, next = std::move(next)](const Outcome &outcome) {
            m_catalog.noticeCommand(*decode(packetOf(frame)));
            for (const StoredPacket &reply : outcome.replies) {
                const std::unique_ptr<AnyMessage> message = decode(reply);
                if (const auto *report = message ? message->as<LocalReport>() : nullptr)
                    m_catalog.noticeReport(*report);
            }
            next(outcome);
        });
}

// Whether something new may start.
bool DatumsDialog::begin()
{
    if (m_isBusy)
        return false;
    if (const QString why = m_monitor.whyCannotSend(); !why.isEmpty()) {
        fail(why);
        return false;
    }
    m_isBusy = true;
    m_message->display({});
    showState();
    return true;
}

void DatumsDialog::fail(const QString &why)
{
    m_isBusy = false;
    m_message->display(asSentence(why), Tone::Fault);
    showState();
}

void DatumsDialog::readAgain()
{
    if (!begin())
        return;
    m_catalog = {};
    m_areFormsLoaded = false;
    readNext();
}

void DatumsDialog::readNext()
{
    const std::optional<GetLocal> query = m_catalog.nextQuery(LocalCatalog::Scope::Everything);
    m_isBusy = query.has_value();
    showState();
    if (query) {
        exchange(*encode(*query), [this, query](const Outcome &outcome) {
            if (outcome.kind == Outcome::Kind::Refused && query->kind != Local::Summary)
                m_catalog.giveUpOn(*query);
            else if (!outcome.isSuccess())
                return fail(outcome.describe());
            readNext();
        });
        return;
    }
    showLists();
    if (std::exchange(m_areFormsLoaded, true))
        return;
    m_ownZone->load(m_catalog);
    if (const auto own = m_catalog.parametersOf(m_catalog.summary().value().last.datum))
        m_ownDatum->load(*own);
    else if (const auto reported = DatumParameters::fromText(
                 m_monitor.state().settings.text(OwnSetting::UserDatum).value_or(QString())))
        m_ownDatum->load(*reported);
}

// They are all queued at once: those that put things back must go out even if the dialog closes.
void DatumsDialog::sendAll(const QList<QByteArray> &frames)
{
    for (const QByteArray &frame : frames) {
        exchange(frame, [this](const Outcome &outcome) {
            if (!outcome.isSuccess())
                displayOutcome(*m_message, outcome);
        });
    }
    exchange(*encode(GetLocal{}), [this](const Outcome &) { readNext(); });
}

void DatumsDialog::set(const Setting &setting)
{
    m_monitor.session().writeSettings(
        {setting}, Persistence::Permanent, this, [this, setting](const SettingResults &results) {
            displayResults(*m_message, results);
            if (setting.name != OwnSetting::UserDatum || !results.front().isSuccess())
                return sendAll({});
            const LocalReport::Indices last = m_catalog.summary().value().last;
            sendAll(
                framesOfQueries({{Local::Ellipsoid, last.ellipsoid}, {Local::Datum, last.datum}}));
        });
}

void DatumsDialog::testSigns()
{
    if (!begin())
        return;
    // The selection that is put back has to be the present one.
    exchange(*encode(GetLocal{}), [this](const Outcome &outcome) {
        const Result<QList<QByteArray>> frames = m_catalog.signTest();
        if (outcome.isSuccess() && frames)
            sendAll(*frames);
        else
            fail(frames ? outcome.describe() : frames.error());
    });
}

void DatumsDialog::act()
{
    if (!begin())
        return;
    const int page = m_tabs->currentIndex();
    if (page == OwnDatum) {
        const Result<DatumParameters> parameters = m_ownDatum->parameters();
        return parameters ? set({OwnSetting::UserDatum, parameters->toText()})
                          : fail(parameters.error());
    }
    if (page == OwnZone) {
        const Result<LocalZone> zone = m_ownZone->zone();
        const int index = m_catalog.summary().value().last.zone;
        const Result<QByteArray> frame =
            zone ? encode(SetLocal{true, Local::Zone, index, {.zone = *zone}})
                 : Error{zone.error()};
        if (!frame)
            return fail(frame.error());
        exchange(*frame, [this, index](const Outcome &outcome) {
            displayOutcome(*m_message, outcome);
            sendAll(framesOfQueries({{Local::Zone, index}}));
        });
        return;
    }
    const QTreeWidgetItem *item = m_lists.at(page)->currentItem();
    if (item == nullptr)
        return fail(tr("select a row first"));
    set({page == Datums ? SettingName::Datum : OwnSetting::Zone, item->text(0).toDouble()});
}

void DatumsDialog::showLists()
{
    if (!m_catalog.summary())
        return;
    LocalReport summary = *m_catalog.summary();
    for (std::size_t page = 0; page < ListedKinds.size(); ++page) {
        const Local kind = ListedKinds.at(page);
        QTreeWidget *list = m_lists.at(static_cast<qsizetype>(page));
        const int current = list->currentItem() != nullptr ? list->currentItem()->text(0).toInt()
                                                           : summary.selected.of(kind);
        list->clear();
        for (int index = 0; index <= summary.last.of(kind); ++index) {
            const LocalReport *entry = m_catalog.find(kind, index);
            if (entry == nullptr)
                continue;
            const QStringList cells = QStringList{QString::number(index)}
                                      + cellsOf(m_catalog, *entry, m_monitor.state().datums.get());
            if (!cells.join(u' ').contains(m_search->text().trimmed(), Qt::CaseInsensitive))
                continue;
            auto *item = new QTreeWidgetItem(list, cells);
            if (index == summary.selected.of(kind))
                item->setFont(1, scaledFont(font(), 1, QFont::Bold));
            if (index == current || list->currentItem() == nullptr)
                list->setCurrentItem(item);
        }
        fitColumns(*list);
    }
}

void DatumsDialog::showState()
{
    const int page = m_tabs->currentIndex();
    const std::optional<LocalReport> &summary = m_catalog.summary();
    const LocalCatalog::Progress progress = m_catalog.progress(LocalCatalog::Scope::Everything);
    m_progress->setRange(0, progress.total);
    m_progress->setValue(progress.done);
    m_progress->setVisible(m_isBusy);
    m_search->setEnabled(page < OwnDatum);
    m_act->setText(page < OwnDatum ? tr("Se&lect") : tr("&Store in the receiver"));
    m_act->setEnabled(!m_isBusy && summary && page != Ellipsoids);
    m_test->setEnabled(!m_isBusy && summary);
    m_read->setEnabled(!m_isBusy);
    m_inUse->display(summary ? tr("Datum %1, zone %2")
                                   .arg(QString::fromLatin1(summary->definition.datum.name),
                                        QString::fromLatin1(summary->definition.zone.name))
                             : QString());
    if (m_catalog.isContradicted())
        m_signs->display(tr("Its test point fits no sign convention"), Tone::Warning);
    else if (const std::optional<DatumSigns> signs = m_catalog.signs())
        m_signs->display(asSentence(signs->describe()), Tone::Good);
    else
        m_signs->display(tr("Not tested yet; storing the user datum also tests it"), Tone::Muted);
}

} // namespace Binnacle::Trimble4000
