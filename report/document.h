#pragma once

#include "report/style.h"

#include <QStringList>

#include <functional>
#include <variant>

class QPainter;

namespace Binnacle {

// What a report shows, in any format. All its strings are plain text.
struct Document
{
    struct Text
    {
        enum class Role { Title, Subtitle, Heading, Subheading, Body, Caption };

        Role role;
        QString text;
    };

    // A row of large figures.
    struct Tiles
    {
        struct Tile
        {
            QString label;
            QString value;
        };

        QList<Tile> tiles;
    };

    struct Table
    {
        struct Column
        {
            enum class Kind { Text, Label, Number, Verdict };

            double share; // of the width
            Kind kind = Kind::Text;
            QString title{};
        };

        struct Row
        {
            QStringList cells;
            QColor verdictColor = Paper::Ink;
        };

        QList<Column> columns;
        QList<Row> rows{};
        bool keepsWithPrevious = false;

        bool hasHeader() const { return !columns.last().title.isEmpty(); }
    };

    // It is Paper::Width wide.
    struct Figure
    {
        QString description;
        double height;
        std::function<void(QPainter &)> paint;
        bool keepsWithPrevious = false;
    };

    using Block = std::variant<Text, Tiles, Table, Figure>;

    QString title;
    QString footer;
    QList<Block> blocks;
};

} // namespace Binnacle
