#pragma once

#include "core/testing/boardstation.h"

#include <QWidget>

class QGridLayout;

namespace Binnacle {

class StationTile;

// A tile for each port, whose PASS or FAIL is as large as there is room for.
class StationTiles final : public QWidget
{
    Q_OBJECT

public:
    explicit StationTiles(QWidget *parent = nullptr);

    // With none, one tile waits for a board.
    void display(QList<StationStatus> stations);

private:
    QGridLayout *m_grid;
    QList<StationTile *> m_tiles;
};

} // namespace Binnacle
