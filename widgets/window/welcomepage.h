#pragma once

#include <QWidget>

#include <optional>

class QVBoxLayout;

namespace Binnacle {

// What the window offers before anything is open: the ports found, a log, or a simulator.
class WelcomePage final : public QWidget
{
    Q_OBJECT

public:
    explicit WelcomePage(QWidget *parent = nullptr);

Q_SIGNALS:
    void sourceChosen(const QString &source);
    void openLogChosen();

private:
    QVBoxLayout *addColumn(QLayout *columns, const QString &title, const QString &explanation);
    void addSourceButton(QVBoxLayout *column, const char *iconName, const QString &text,
                         const QString &source);
    void listPorts();

    QVBoxLayout *m_ports;
    std::optional<QStringList> m_listed;
};

} // namespace Binnacle
