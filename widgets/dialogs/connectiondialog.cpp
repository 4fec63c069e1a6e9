#include "widgets/dialogs/connectiondialog.h"

#include "core/protocols/families.h"
#include "widgets/common/valuelabel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace Binnacle {

namespace {

// Its first entry means automatic detection. A value that is not listed is added.
QComboBox *automaticOr(const QStringList &choices, const QString &current)
{
    auto *box = new QComboBox;
    box->addItem(ConnectionDialog::tr("Detect automatically"));
    box->addItems(choices);
    if (!current.isEmpty() && !choices.contains(current))
        box->addItem(current);
    box->setCurrentIndex(std::max(box->findText(current), 0));
    return box;
}

QStringList familyTitles()
{
    QStringList titles;
    for (const Family *family : families())
        titles << family->title;
    return titles;
}

QStringList usualSpeeds()
{
    QStringList texts;
    for (const int baud : LineSettings::UsualSpeeds)
        texts << QString::number(baud);
    return texts;
}

} // namespace

ConnectionDialog::ConnectionDialog(const Source &source, QWidget *parent)
    : FittingDialog(parent)
    , m_protocol(
          automaticOr(familyTitles(), source.family != nullptr ? source.family->title : QString()))
    , m_baud(automaticOr(usualSpeeds(), source.baud ? QString::number(*source.baud) : QString()))
    , m_framing(automaticOr({"8N1", "8O1", "8E1", "8N2", "7E1", "7O1"}, source.framing))
    , m_listenOnly(new QCheckBox(tr("&Listen only: send nothing at all")))
    , m_ignoresChecksums(new QCheckBox(tr("&Ignore checksums")))
    , m_hasDate(new QCheckBox(tr("Approximate &date")))
    , m_date(new QDateEdit(source.date.isValid() ? source.date : QDate::currentDate()))
{
    setWindowTitle(tr("Connection options"));
    m_listenOnly->setChecked(source.isListenOnly);
    m_ignoresChecksums->setObjectName("ignoreChecksums");
    m_ignoresChecksums->setToolTip(
        tr("For a log whose checksums are all wrong. Real damage then goes unnoticed."));
    m_ignoresChecksums->setChecked(source.checksums == Checksums::Ignored);
    m_hasDate->setChecked(source.date.isValid());
    m_date->setAccessibleName(tr("Date"));
    m_date->setDisplayFormat(QStringLiteral("yyyy-MM-dd"));
    m_date->setMinimumDate(QDate(1980, 1, 6));
    m_date->setEnabled(source.date.isValid());
    connect(m_hasDate, &QCheckBox::toggled, m_date, &QWidget::setEnabled);
    ValueLabel *explanation = makeMessageLabel();
    explanation->display(
        tr("After a GPS week rollover, old receivers give dates 19.6 years early. A live receiver "
           "is corrected from this computer's clock; for a log, give any date within nine years."),
        Tone::Muted);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *form = new QFormLayout(this);
    form->addRow(tr("&Protocol"), m_protocol);
    form->addRow(tr("&Baud rate"), m_baud);
    form->addRow(tr("&Framing"), m_framing);
    form->addRow(m_listenOnly);
    form->addRow(m_ignoresChecksums);
    form->addRow(m_hasDate, m_date);
    form->addRow(explanation);
    form->addRow(buttons);
    setMinimumWidth(56 * fontMetrics().averageCharWidth());
}

Source ConnectionDialog::appliedTo(Source source) const
{
    const int protocol = m_protocol->currentIndex();
    source.family = protocol > 0 ? families().at(static_cast<std::size_t>(protocol) - 1) : nullptr;
    source.baud =
        m_baud->currentIndex() > 0 ? std::optional(m_baud->currentText().toInt()) : std::nullopt;
    source.framing = m_framing->currentIndex() > 0 ? m_framing->currentText() : QString();
    source.isListenOnly = m_listenOnly->isChecked();
    source.checksums = m_ignoresChecksums->isChecked() ? Checksums::Ignored : Checksums::Checked;
    source.date = m_hasDate->isChecked() ? m_date->date() : QDate();
    source.simulation.baud = source.baud;
    source.simulation.framing = source.framing;
    return source;
}

} // namespace Binnacle
