#pragma once

#include "widgets/common/valuelabel.h"
#include "widgets/packets/packetrows.h"

class QLineEdit;

namespace Binnacle {

class PacketList;

// Finds the next packet of a list that holds some text or bytes.
class FindBar final : public QWidget
{
    Q_OBJECT

public:
    explicit FindBar(PacketList &list, QWidget *parent = nullptr);

    void setRows(PacketRows *rows);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void find(Towards towards);
    void findFrom(qint64 row, Towards towards, bool hasWrapped);
    void forget();

    PacketList &m_list;
    PacketRows *m_rows = nullptr;
    QLineEdit *m_text;
    ValueLabel *m_result;
    quint64 m_searchNumber = 0;
};

} // namespace Binnacle
