#include "widgets/console/commandform.h"

#include "core/wire/fieldtext.h"
#include "widgets/common/valuelabel.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollBar>

namespace Binnacle {

namespace {

QStringList shapeOf(const FieldNode &tree)
{
    QStringList shape;
    for (const FieldLeaf &leaf : leavesOf(tree))
        shape << leaf.path + u' ' + allowedValues(leaf.node->slot, leaf.node->field);
    return shape;
}

} // namespace

CommandForm::CommandForm(QWidget *parent)
    : QScrollArea(parent)
{
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
}

void CommandForm::setCommand(const MessageType &type, const QList<Assignment> &values,
                             const QStringList &lastFields)
{
    m_type = &type;
    m_values = values;
    m_lastFields = lastFields;
    rebuild();
    verticalScrollBar()->setValue(0);
    Q_EMIT edited();
}

FieldNode CommandForm::currentFields() const
{
    // Values that are wrong, or whose fields are out of sight, do not stop the others.
    const std::unique_ptr<AnyMessage> message = m_type->create();
    assign(*message, m_values);
    return fieldsOf(*message);
}

QList<Assignment> CommandForm::values() const
{
    QList<Assignment> onShow = m_values;
    onShow.removeIf([this](const Assignment &value) {
        return std::ranges::none_of(m_shape, [&value](const QString &field) {
            return field.section(u' ', 0, 0) == value.path;
        });
    });
    return onShow;
}

void CommandForm::rebuild()
{
    const QWidget *focus = QApplication::focusWidget();
    const QString focusedField = isAncestorOf(focus) ? focus->objectName() : QString();
    const int scrolled = verticalScrollBar()->value();

    const FieldNode tree = currentFields();
    m_shape = shapeOf(tree);
    std::vector<FieldLeaf> leaves = leavesOf(tree);
    std::ranges::stable_sort(
        leaves, {}, [this](const FieldLeaf &leaf) { return m_lastFields.contains(leaf.path); });

    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(6, 6, 6, 6);
    form->setVerticalSpacing(3);
    if (leaves.empty())
        form->addRow(makeCaption(tr("This command has no fields.")));
    for (const FieldLeaf &leaf : leaves) {
        const QString unit = QString::fromUtf8(leaf.node->field.unit);
        auto *label = new ValueLabel(
            unit.isEmpty() ? leaf.path : QStringLiteral("%1 (%2)").arg(leaf.path, unit),
            m_lastFields.contains(leaf.path) ? Tone::Muted : Tone::Normal);
        label->disableEliding();
        QWidget *editor = createEditor(leaf.path, *leaf.node);
        editor->setObjectName(leaf.path);
        editor->setAccessibleName(label->text());
        form->addRow(label, editor);
    }

    // The editor whose signal led here is on the old page.
    if (QWidget *old = takeWidget())
        old->deleteLater();
    setWidget(page);
    verticalScrollBar()->setValue(scrolled);
    if (auto *editor = focusedField.isEmpty() ? nullptr : page->findChild<QWidget *>(focusedField))
        editor->setFocus();
}

QWidget *CommandForm::createEditor(const QString &path, const FieldNode &node)
{
    const bool isNumber = node.kind == FieldNode::Kind::Number;
    if (isNumber && node.slot.isFlag) {
        auto *box = new QCheckBox;
        box->setChecked(node.number != 0);
        connect(box, &QCheckBox::toggled, this,
                [=, this](bool isOn) { setValue(path, isOn ? "1" : "0"); });
        return box;
    }
    if (isNumber && !node.field.labels.empty() && !node.field.range.isSet()) {
        auto *box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        if (node.slot.isOptional)
            box->addItem(tr("(left empty)"), QString());
        for (const Label &label : node.field.labels)
            box->addItem(QString::fromUtf8(label.text),
                         valueToText(label.value, node.slot, node.field));
        box->setCurrentIndex(std::max(box->findData(node.valueText()), 0));
        connect(box, &QComboBox::currentIndexChanged, this,
                [=, this] { setValue(path, box->currentData().toString()); });
        return box;
    }

    const auto typed = std::ranges::find(m_values, path, &Assignment::path);
    const QString asDefault =
        node.field.showAsHex && isNumber ? node.displayText() : node.valueText();
    auto *edit = new QLineEdit(typed != m_values.end() ? typed->text : asDefault);
    const QString hint =
        isNumber ? allowedValues(node.slot, node.field)
                 : (node.kind == FieldNode::Kind::Bytes ? tr("bytes in hex") : tr("text"));
    edit->setPlaceholderText(hint);
    edit->setToolTip(plainToolTip(hint));
    connect(edit, &QLineEdit::textChanged, this,
            [=, this](const QString &text) { setValue(path, text); });
    return edit;
}

void CommandForm::setValue(const QString &path, const QString &text)
{
    m_values.removeIf([&path](const Assignment &value) { return value.path == path; });
    m_values.append({path, text});
    if (shapeOf(currentFields()) != m_shape)
        rebuild();
    Q_EMIT edited();
}

} // namespace Binnacle
