#include "widgets/configure/timingeditors.h"

#include "core/base/tr.h"
#include "core/model/cable.h"
#include "core/protocols/timingsettings.h"
#include "widgets/common/numberspinbox.h"
#include "widgets/common/valuelabel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>

namespace Binnacle {

namespace {

class CableDelayEditor final : public SettingEditor
{
public:
    explicit CableDelayEditor(const SettingInfo &info)
    {
        const Range range = info.ranges.front();
        m_delay->setAccessibleName(info.title);
        m_delay->setDecimals(3);
        m_delay->setRange(range.minimum, range.maximum);
        m_delay->setSuffix(info.unit);
        m_length->setObjectName("cableLength");
        m_length->setAccessibleName(Tr::tr("Cable length"));
        m_length->setDecimals(2);
        m_length->setRange(0, 2000);
        m_length->setSuffix(QStringLiteral(" m"));
        m_type->setObjectName("cableType");
        m_type->setAccessibleName(Tr::tr("Cable type"));
        m_type->setToolTip(Tr::tr("With its usual velocity factor; a cable's own data sheet is "
                                  "better."));
        for (const CableType &type : cableTypes()) {
            m_type->addItem(
                QStringLiteral("%1 (%2)").arg(QLatin1String(type.name)).arg(type.velocityFactor),
                type.velocityFactor);
        }
        auto *layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 6);
        layout->addWidget(m_delay);
        layout->addWidget(makeCaption(Tr::tr("or work it out from the cable:")));
        layout->addWidget(m_length);
        layout->addWidget(m_type);
        layout->addStretch();
        setFocusProxy(m_delay);

        connect(m_delay, &QDoubleSpinBox::valueChanged, this, &SettingEditor::edited);
        connect(m_delay, &NumberSpinBox::typed, this, [this] {
            forgetCable();
            Q_EMIT edited();
        });
        connect(m_length, &QDoubleSpinBox::valueChanged, this, &CableDelayEditor::takeCable);
        connect(m_type, &QComboBox::activated, this, [this] {
            if (m_length->value() > 0)
                takeCable();
        });
    }

    bool isWide() const override { return true; }
    void setValue(const SettingValue &value) override
    {
        const QSignalBlocker quiet(m_delay);
        if (const double *delay = std::get_if<double>(&value))
            m_delay->setValue(*delay);
        forgetCable();
    }
    Result<SettingValue> value() const override
    {
        return m_delay->hasAcceptableInput() ? Result(SettingValue(m_delay->value())) : Error{};
    }

private:
    void takeCable()
    {
        {
            const QSignalBlocker quiet(m_delay);
            m_delay->setValue(cableDelay(m_length->value(), m_type->currentData().toDouble()));
        }
        Q_EMIT edited();
    }
    // Its length no longer goes with the delay.
    void forgetCable()
    {
        const QSignalBlocker quiet(m_length);
        m_length->setValue(0);
    }

    NumberSpinBox *m_delay = new NumberSpinBox;
    NumberSpinBox *m_length = new NumberSpinBox;
    QComboBox *m_type = new QComboBox;
};

class ConstellationsEditor final : public SettingEditor
{
public:
    ConstellationsEditor()
    {
        auto *layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        for (const auto &[constellation, name] : {std::pair(Constellation::Gps, "GPS"),
                                                  {Constellation::Glonass, "GLONASS"},
                                                  {Constellation::Galileo, "Galileo"},
                                                  {Constellation::BeiDou, "BeiDou"},
                                                  {Constellation::Qzss, "QZSS"},
                                                  {Constellation::Sbas, "SBAS"},
                                                  {Constellation::NavIC, "NavIC"}}) {
            auto *box = new QCheckBox(QString::fromLatin1(name));
            m_boxes.emplace_back(constellation, box);
            layout->addWidget(box);
            connect(box, &QCheckBox::clicked, this, &SettingEditor::edited);
        }
        layout->addStretch();
        setFocusProxy(m_boxes.front().second);
    }

    bool isWide() const override { return true; }
    void setValue(const SettingValue &value) override
    {
        const QList<Constellation> used = constellationsIn(value);
        for (const auto &[constellation, box] : m_boxes)
            box->setChecked(used.contains(constellation));
    }
    Result<SettingValue> value() const override
    {
        QList<Constellation> used;
        for (const auto &[constellation, box] : m_boxes) {
            if (box->isChecked())
                used << constellation;
        }
        return constellationsValue(used);
    }

private:
    std::vector<std::pair<Constellation, QCheckBox *>> m_boxes;
};

} // namespace

SettingEditor *createCableDelayEditor(const SettingInfo &info)
{
    return new CableDelayEditor(info);
}

SettingEditor *createConstellationsEditor()
{
    return new ConstellationsEditor;
}

} // namespace Binnacle
