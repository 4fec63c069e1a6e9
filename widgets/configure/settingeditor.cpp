#include "widgets/configure/settingeditor.h"

#include "core/base/tr.h"
#include "core/protocols/timingsettings.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/configure/configuration.h"
#include "widgets/configure/positioneditor.h"
#include "widgets/configure/timingeditors.h"
#include "widgets/configure/wideeditors.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>

namespace Binnacle {

namespace {

template <class Control>
class PlainEditor : public SettingEditor
{
public:
    explicit PlainEditor(const SettingInfo &info)
        : m_info(info)
        , m_control(new Control)
        , m_layout(new QHBoxLayout(this))
    {
        m_layout->setContentsMargins({});
        m_layout->addWidget(m_control, 1);
        m_control->setAccessibleName(info.title);
        setFocusProxy(m_control);
    }

protected:
    const SettingInfo &m_info;
    Control *m_control;
    QHBoxLayout *m_layout;
};

class FlagEditor final : public PlainEditor<QCheckBox>
{
public:
    explicit FlagEditor(const SettingInfo &info)
        : PlainEditor(info)
    {
        const auto showState = [this](bool isOn) { m_control->setText(m_info.displayText(isOn)); };
        showState(false);
        connect(m_control, &QCheckBox::toggled, this, showState);
        connect(m_control, &QCheckBox::clicked, this, &SettingEditor::edited);
    }
    void setValue(const SettingValue &value) override
    {
        m_control->setChecked(value == SettingValue(true));
    }
    Result<SettingValue> value() const override { return SettingValue(m_control->isChecked()); }
};

class TextEditor final : public PlainEditor<QLineEdit>
{
public:
    explicit TextEditor(const SettingInfo &info)
        : PlainEditor(info)
    {
        connect(m_control, &QLineEdit::textEdited, this, &SettingEditor::edited);
    }
    void setValue(const SettingValue &value) override { m_control->setText(settingToText(value)); }
    Result<SettingValue> value() const override
    {
        return SettingValue(m_control->text().trimmed());
    }
};

void fillChoices(QComboBox &box, const SettingInfo &info)
{
    box.setMaxVisibleItems(20);
    for (const SettingValue &choice : info.choices)
        box.addItem(info.displayText(choice));
}

int indexOfChoice(const SettingInfo &info, const SettingValue &value)
{
    return static_cast<int>(std::ranges::find(info.choices, value) - info.choices.begin());
}

class ChoiceEditor final : public PlainEditor<QComboBox>
{
public:
    explicit ChoiceEditor(const SettingInfo &info)
        : PlainEditor(info)
    {
        fillChoices(*m_control, info);
        connect(m_control, &QComboBox::activated, this, &SettingEditor::edited);
    }
    void setValue(const SettingValue &value) override
    {
        // A receiver may report what cannot be set.
        m_control->setPlaceholderText(m_info.displayText(value));
        m_control->setCurrentIndex(
            indexOfChoice(m_info, value) < m_control->count() ? indexOfChoice(m_info, value) : -1);
    }
    Result<SettingValue> value() const override
    {
        if (m_control->currentIndex() < 0)
            return Error{};
        return m_info.choices.at(static_cast<std::size_t>(m_control->currentIndex()));
    }
};

// A number, and before it a list of the values that stand for something else, such as "off".
class NumberEditor final : public PlainEditor<NumberSpinBox>
{
public:
    explicit NumberEditor(const SettingInfo &info)
        : PlainEditor(info)
    {
        const double least = std::ranges::min(info.ranges, {}, &Range::minimum).minimum;
        const double most = std::ranges::max(info.ranges, {}, &Range::maximum).maximum;
        m_control->setDecimals(info.kind == SettingInfo::Kind::Integer ? 0 : 9);
        m_control->setRange(least, most);
        m_control->setSingleStep(
            info.kind == SettingInfo::Kind::Number && most - least <= 2 ? (most - least) / 100 : 1);
        m_control->setSuffix(info.unit);
        m_control->setAngle(angleNamed(info.name));
        m_control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(m_control, &QDoubleSpinBox::valueChanged, this, &SettingEditor::edited);
        // Typing what is out of range changes no value, and leaving the box takes it back.
        connect(m_control, &NumberSpinBox::typed, this, [this] {
            if (std::exchange(m_wasAcceptable, m_control->hasAcceptableInput())
                != m_control->hasAcceptableInput())
                Q_EMIT edited();
        });
        if (info.choices.empty())
            return;
        m_special = new QComboBox;
        // It shares the row with the number only while it shows a short word.
        m_special->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_special->setAccessibleName(info.title);
        fillChoices(*m_special, info);
        m_special->addItem(info.name.startsWith(u"rate-") ? Tr::tr("every") : Tr::tr("set to"));
        m_layout->insertWidget(0, m_special, 1);
        setFocusProxy(m_special);
        connect(m_special, &QComboBox::activated, this, [this] {
            m_control->setVisible(isNumberChosen());
            Q_EMIT edited();
        });
    }

    void setUnit(const QString &unit) { m_control->setSuffix(unit); }
    void setValue(const SettingValue &value) override
    {
        const QSignalBlocker quiet(m_control);
        if (m_special != nullptr)
            m_special->setCurrentIndex(indexOfChoice(m_info, value));
        m_control->setVisible(isNumberChosen());
        m_wasAcceptable = true;
        if (const double *number = std::get_if<double>(&value);
            number != nullptr && isNumberChosen())
            m_control->setValue(*number);
    }
    Result<SettingValue> value() const override
    {
        if (!isNumberChosen())
            return m_info.choices.at(static_cast<std::size_t>(m_special->currentIndex()));
        return m_control->hasAcceptableInput() ? Result(SettingValue(m_control->value())) : Error{};
    }

private:
    bool isNumberChosen() const
    {
        return m_special == nullptr || m_special->currentIndex() == m_special->count() - 1;
    }

    QComboBox *m_special = nullptr;
    bool m_wasAcceptable = true;
};

SettingEditor *createLevelEditor(const SettingInfo &info, Monitor &monitor)
{
    auto *editor = new NumberEditor(info);
    const auto followUnit = [editor, &monitor, shown = QString()]() mutable {
        const std::vector<Satellite> &satellites = monitor.state().satellites;
        const QString unit = satellites.empty() ? shown : levelUnitName(satellites.front().unit);
        if (std::exchange(shown, unit) != unit)
            editor->setUnit(u' ' + unit);
    };
    QObject::connect(&monitor, &Monitor::skyChanged, editor, followUnit);
    return editor;
}

} // namespace

SettingEditor *createSettingEditor(const SettingInfo &info, Configuration &configuration)
{
    if (info.name == SettingName::Datum)
        return createDatumEditor(configuration);
    if (info.name == SettingName::CableDelay)
        return createCableDelayEditor(info);
    if (info.name == SettingName::FixedPosition)
        return new PositionEditor(info, configuration);
    if (info.name == SettingName::Constellations)
        return createConstellationsEditor();
    if (info.isInLevelUnit && configuration.isOnline())
        return createLevelEditor(info, configuration.monitor());
    switch (info.kind) {
    case SettingInfo::Kind::Flag:
        return new FlagEditor(info);
    case SettingInfo::Kind::Choice:
        return new ChoiceEditor(info);
    case SettingInfo::Kind::Text:
        return new TextEditor(info);
    case SettingInfo::Kind::Satellites:
        return createSatellitesEditor();
    case SettingInfo::Kind::DatumDefinition:
        return createDatumDefinitionEditor(info.takesRotations);
    default:
        if (info.ranges.empty())
            return new ChoiceEditor(info);
        return new NumberEditor(info);
    }
}

} // namespace Binnacle
