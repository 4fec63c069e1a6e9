#include "widgets/dialogs/export/exportform.h"

#include "core/logs/cursor/logclock.h"
#include "core/protocols/families.h"
#include "core/session/preferences.h"
#include "widgets/common/valuelabel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace Binnacle {

namespace {

constexpr const char *FormatKey = "export/format";

QLineEdit *makeTimeEdit(const char *name, const QString &accessibleName, const QString &placeholder)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(accessibleName);
    edit->setPlaceholderText(placeholder);
    edit->setToolTip(ExportForm::tr("UTC, as 2026-12-20 12:00:00, 2026-12-20 or 12:00:00"));
    edit->setMinimumWidth(
        edit->fontMetrics().horizontalAdvance(QStringLiteral("2026-12-20 12:00:00.000000")));
    edit->setEnabled(false);
    return edit;
}

QString typedForm(const std::optional<UtcTime> &time)
{
    return time ? exactText(*time) : QString();
}

QString describeSelection(const TimeSelection &selection)
{
    const auto &[from, to] = selection.times;
    if (!from || !to)
        return ExportForm::tr("%1 s, with no times").arg((selection.length().count() + 500) / 1000);
    return ExportForm::tr("%1 to %2 UTC")
        .arg(exactText(*from),
             exactText({from->date == to->date ? QDate() : to->date, to->millisecond}));
}

} // namespace

ExportForm::ExportForm(QWidget *parent)
    : QWidget(parent)
    , m_layout(new QFormLayout(this))
    , m_format(new QComboBox)
    , m_description(new ValueLabel)
    , m_message(new QComboBox)
    , m_rinexVersion(new QComboBox)
    , m_hasSelection(new QCheckBox(tr("Only the &selection")))
    , m_selection(new ValueLabel)
    , m_hasRange(new QCheckBox(tr("&Only from (UTC)")))
    , m_from(makeTimeEdit("from", tr("From"), tr("the start")))
    , m_to(makeTimeEdit("to", tr("To"), tr("the end")))
    , m_hasDate(new QCheckBox(tr("&Date of the log")))
    , m_date(new QDateEdit(QDate::currentDate()))
{
    m_format->setObjectName("format");
    m_format->setMaxVisibleItems(static_cast<int>(exportFormats().size()));
    for (const ExportFormat &each : exportFormats())
        m_format->addItem(each.title, each.name);
    m_format->setCurrentIndex(
        std::max(m_format->findData(openPreferences()->value(FormatKey).toString()), 0));
    m_message->setObjectName("message");
    m_message->setEditable(true);
    m_message->setInsertPolicy(QComboBox::NoInsert);
    m_message->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_message->lineEdit()->setPlaceholderText(tr("Choose one, or type its id"));
    m_rinexVersion->setObjectName("rinexVersion");
    m_rinexVersion->addItems({QStringLiteral("3.04"), tr("2.11, for older programs")});
    m_hasSelection->setObjectName("hasSelection");
    m_selection->setObjectName("selection");
    m_hasRange->setObjectName("hasRange");
    m_hasDate->setObjectName("hasDate");
    m_date->setObjectName("date");
    m_date->setAccessibleName(tr("Date of the data"));
    m_date->setDisplayFormat(QStringLiteral("yyyy-MM-dd"));
    m_date->setMinimumDate(QDate(1980, 1, 6));
    m_date->setEnabled(false);

    auto *range = new QHBoxLayout;
    range->addWidget(m_from);
    range->addWidget(new QLabel(tr("to")));
    range->addWidget(m_to);
    auto *date = new QHBoxLayout;
    date->addWidget(m_date);
    date->addWidget(makeCaption(tr("if it has no GPS week, or a week rollover")), 1);
    m_layout->setContentsMargins({});
    m_layout->addRow(tr("&Format"), m_format);
    m_layout->addRow(QString(), m_description);
    m_layout->addRow(tr("&Message"), m_message);
    m_layout->addRow(tr("&Version"), m_rinexVersion);
    m_layout->addRow(m_hasSelection, m_selection);
    m_layout->addRow(m_hasRange, range);
    m_layout->addRow(m_hasDate, date);

    connect(m_hasDate, &QCheckBox::toggled, m_date, &QWidget::setEnabled);
    connect(m_format, &QComboBox::currentIndexChanged, this, [this] {
        openPreferences()->setValue(FormatKey, format().name);
        showOptionsOfFormat();
    });
    for (QLineEdit *edit : {m_from, m_to}) {
        connect(m_hasRange, &QCheckBox::toggled, edit, &QWidget::setEnabled);
        connect(edit, &QLineEdit::textEdited, this, &ExportForm::edited);
    }
    for (const QComboBox *box : {m_format, m_message, m_rinexVersion})
        connect(box, &QComboBox::currentTextChanged, this, &ExportForm::edited);
    for (const auto &[box, other] :
         {std::pair(m_hasRange, m_hasSelection), {m_hasSelection, m_hasRange}}) {
        connect(box, &QCheckBox::toggled, other, [other = other](bool isOn) {
            if (isOn)
                other->setChecked(false);
        });
    }
    for (const QCheckBox *box : {m_hasSelection, m_hasRange, m_hasDate})
        connect(box, &QCheckBox::toggled, this, &ExportForm::edited);
    setSelection({});
    showOptionsOfFormat();
}

const ExportFormat &ExportForm::format() const
{
    return exportFormats().at(static_cast<std::size_t>(m_format->currentIndex()));
}

void ExportForm::showOptionsOfFormat()
{
    m_description->display(format().description, Tone::Muted);
    m_layout->setRowVisible(m_message, format().content == ExportFormat::Content::Message);
    m_layout->setRowVisible(m_rinexVersion,
                            format().content == ExportFormat::Content::Measurements);
}

void ExportForm::setFamily(const Family &family)
{
    const QSignalBlocker blocker(m_message);
    const QString typed = m_message->currentText();
    m_message->clear();
    for (const Protocol *protocol : family.protocols) {
        // Sentences would crowd out a binary family's reports, and can still be typed.
        if (protocol->framing != family.framing && protocol->framing->syntax() == Syntax::Sentence)
            continue;
        for (const MessageType &type : protocol->messages) {
            if (type.info->direction == Direction::Report)
                m_message->addItem(QStringLiteral("%1 – %2").arg(type.info->id, type.info->name));
        }
    }
    m_message->setCurrentIndex(-1);
    m_message->setEditText(typed);
}

void ExportForm::presetRange(const std::optional<UtcTime> &first,
                             const std::optional<UtcTime> &last)
{
    if (m_hasRange->isChecked())
        return;
    m_from->setText(typedForm(first));
    m_to->setText(typedForm(last));
    if (first && first->date.isValid() && !m_hasDate->isChecked())
        m_date->setDate(first->date);
}

void ExportForm::setSelection(const std::optional<TimeSelection> &selection)
{
    m_layout->setRowVisible(m_hasSelection, selection.has_value());
    m_hasSelection->setChecked(selection.has_value());
    if (selection)
        m_selection->display(describeSelection(*selection));
}

bool ExportForm::followsSelection() const
{
    return m_hasSelection->isChecked();
}

void ExportForm::showFormat(const QString &name)
{
    const QSignalBlocker blocker(m_format);
    m_format->setCurrentIndex(m_format->findData(name));
    showOptionsOfFormat();
}

void ExportForm::reset(QDate date)
{
    m_hasRange->setChecked(false);
    presetRange({}, {});
    m_hasDate->setChecked(date.isValid());
    m_date->setDate(date.isValid() ? date : QDate::currentDate());
}

Result<ExportOptions> ExportForm::options() const
{
    ExportOptions options{&format()};
    options.rinexVersion =
        m_rinexVersion->currentIndex() == 0 ? RinexVersion::Three : RinexVersion::Two;
    options.message = m_message->currentText().simplified().section(u' ', 0, 0);
    if (format().content == ExportFormat::Content::Message && options.message.isEmpty())
        return Error{tr("choose a message")};
    if (!m_hasRange->isChecked())
        return options;
    const Result<TimeRange> range = TimeRange::fromText(m_from->text(), m_to->text());
    if (!range)
        return Error{range.error()};
    options.range = *range;
    return options;
}

QDate ExportForm::date() const
{
    return m_hasDate->isChecked() ? m_date->date() : QDate();
}

} // namespace Binnacle
