#include "widgets/configure/wideeditors.h"

#include "core/base/tr.h"
#include "widgets/configure/configuration.h"
#include "widgets/panels/datumchooser.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QToolButton>

namespace Binnacle {

namespace {

class WideEditor : public SettingEditor
{
public:
    WideEditor()
        : m_grid(new QGridLayout(this))
    {
        m_grid->setContentsMargins({});
    }
    bool isWide() const override { return true; }

protected:
    QGridLayout *m_grid;
};

class DatumEditor final : public WideEditor
{
public:
    explicit DatumEditor(Configuration &configuration)
        : m_chooser(new DatumChooser(configuration.monitor()))
    {
        m_grid->addWidget(m_chooser);
        m_chooser->setFixedHeight(16 * fontMetrics().height());
        const auto showTable = [this, &configuration] {
            const std::optional<int> chosen = m_chooser->chosen();
            m_chooser->setTable(configuration.isOnline() ? configuration.monitor().datums()
                                                         : configuration.family().datums);
            m_chooser->choose(chosen.value_or(-1));
        };
        showTable();
        connect(&configuration.monitor(), &Monitor::datumsChanged, this, showTable);
        connect(&configuration, &Configuration::changed, this, [this, &configuration] {
            const std::optional<double> inUse = configuration.reported().number(SettingName::Datum);
            m_chooser->setInUse(inUse ? std::optional(static_cast<int>(*inUse)) : std::nullopt);
        });
        connect(m_chooser, &DatumChooser::chosenChanged, this, [this] {
            if (m_chooser->chosen())
                Q_EMIT edited();
        });
    }
    void setValue(const SettingValue &value) override
    {
        m_chooser->choose(settingToText(value).toInt());
    }
    Result<SettingValue> value() const override
    {
        const std::optional<int> chosen = m_chooser->chosen();
        return chosen ? Result(SettingValue(static_cast<double>(*chosen))) : Error{};
    }

private:
    DatumChooser *m_chooser;
};

class SatellitesEditor final : public WideEditor
{
public:
    SatellitesEditor()
    {
        constexpr int Columns = 12;
        int index = 0;
        for (QCheckBox *&box : m_boxes) {
            box = new QCheckBox(QString::number(index + 1));
            box->setObjectName(QStringLiteral("prn%1").arg(index + 1));
            box->setAccessibleName(Tr::tr("PRN %1").arg(index + 1));
            connect(box, &QCheckBox::clicked, this, &SettingEditor::edited);
            m_grid->addWidget(box, index / Columns, index % Columns);
            ++index;
        }
        for (const auto &[text, satellites] :
             {std::pair(Tr::tr("All"), "all"), {Tr::tr("None"), "none"}}) {
            auto *button = new QToolButton;
            button->setText(text);
            button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
            connect(button, &QToolButton::clicked, this, [this, which = QString(satellites)] {
                setValue(which);
                Q_EMIT edited();
            });
            m_grid->addWidget(button, index / Columns, index % Columns, 1, 2);
            index += 2;
        }
    }
    void setValue(const SettingValue &value) override
    {
        quint32 mask = satellitesFromText(settingToText(value)).value_or(0);
        for (QCheckBox *box : m_boxes)
            box->setChecked((std::exchange(mask, mask >> 1) & 1) != 0);
    }
    Result<SettingValue> value() const override
    {
        quint32 mask = 0;
        for (std::size_t i = 0; i < m_boxes.size(); ++i)
            mask |= (m_boxes.at(i)->isChecked() ? 1U : 0U) << i;
        return SettingValue(satellitesToText(mask));
    }

private:
    std::array<QCheckBox *, 32> m_boxes{};
};

class DatumDefinitionEditor final : public WideEditor
{
public:
    explicit DatumDefinitionEditor(bool takesRotations)
    {
        constexpr int Columns = 5;
        QStringList captions{Tr::tr("Semi-major axis (m)"), Tr::tr("Inverse flattening"),
                             Tr::tr("X to WGS 84 (m)"), Tr::tr("Y (m)"), Tr::tr("Z (m)")};
        if (takesRotations)
            captions << Tr::tr("Rotation X (″)") << Tr::tr("Rotation Y (″)")
                     << Tr::tr("Rotation Z (″)") << Tr::tr("Scale (ppm)");
        m_grid->setVerticalSpacing(1);
        for (const QString &caption : std::as_const(captions)) {
            const auto index = static_cast<int>(m_fields.size());
            auto *field = new QLineEdit;
            field->setAccessibleName(caption);
            field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            connect(field, &QLineEdit::textEdited, this, &SettingEditor::edited);
            m_grid->addWidget(new ValueLabel(caption, Tone::Muted), index / Columns * 2,
                              index % Columns);
            m_grid->addWidget(field, index / Columns * 2 + 1, index % Columns);
            m_grid->setColumnStretch(index % Columns, 1);
            m_fields << field;
        }
    }
    void setValue(const SettingValue &value) override
    {
        const QStringList numbers = settingToText(value).split(u' ');
        for (qsizetype i = 0; i < m_fields.size(); ++i)
            m_fields.at(i)->setText(numbers.value(i, QStringLiteral("0")));
    }
    Result<SettingValue> value() const override
    {
        QStringList numbers;
        for (const QLineEdit *field : m_fields)
            numbers << (field->text().trimmed().isEmpty() ? QStringLiteral("?")
                                                          : field->text().remove(u' '));
        const std::optional<DatumParameters> parameters =
            DatumParameters::fromText(numbers.join(u' '));
        return parameters ? Result(SettingValue(parameters->toText())) : Error{};
    }

private:
    QList<QLineEdit *> m_fields;
};

} // namespace

SettingEditor *createDatumEditor(Configuration &configuration)
{
    return new DatumEditor(configuration);
}

SettingEditor *createSatellitesEditor()
{
    return new SatellitesEditor;
}

SettingEditor *createDatumDefinitionEditor(bool takesRotations)
{
    return new DatumDefinitionEditor(takesRotations);
}

} // namespace Binnacle
