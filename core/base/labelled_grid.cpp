#include "core/base/labelled_grid.h"

namespace evoscope {
namespace {

/// Neither an amount nor a mark.
bool isGridLabel(const QString& field) {
    static const QStringList marks{"",   "x", "х", "+",    "-",     "✓",  "yes",
                                   "no", "y", "n", "true", "false", "да", "нет"};
    return !marks.contains(field, Qt::CaseInsensitive) &&
           !DelimitedText::number(DelimitedText::withoutCurrency(field).first);
}

} // namespace

LabelledGrid::LabelledGrid(const DelimitedText& text) {
    const std::span<const DelimitedText::Row> all = withoutTitle(text);
    if (all.empty()) {
        return;
    }
    header_ = all.front();
    rows_.assign(all.begin() + 1, all.end());
    columns_ = header_.fields;
    // Some programs write no cell for the corner.
    const auto isWider = [this](const DelimitedText::Row& row) {
        return row.fields.size() == columns_.size() + 1;
    };
    if (columns_.front().isEmpty() || std::ranges::none_of(rows_, isWider)) {
        bringNamesToFront(text.notes());
        corner_ = columns_.takeFirst();
    }
}

qsizetype LabelledGrid::columnOfNames() const {
    for (qsizetype column = 0; column < columns_.size(); ++column) {
        const auto labels = std::ranges::count_if(
            rows_, [column](const DelimitedText::Row& row) { return isGridLabel(row.fields.value(column)); });
        if (labels > (column == 0 ? 0 : std::ssize(rows_) / 2)) {
            return column;
        }
    }
    const auto named = std::ranges::find_if(columns_, [](const QString& heading) {
        return isAmong(heading, "name|id|no|#|№|set|element|имя|название|номер|множество|элемент");
    });
    if (named != columns_.end()) {
        return named - columns_.begin();
    }
    // Numbers name the rows only if they differ, and are no costs.
    QStringList first;
    std::ranges::for_each(rows_, [&first](const DelimitedText::Row& row) { first << row.fields.front(); });
    const bool areNames = columns_.front().isEmpty() ||
                          (first.removeDuplicates() == 0 && !isAmong(columns_.front(), costHeadings()));
    return areNames ? 0 : -1;
}

void LabelledGrid::bringNamesToFront(const Notes& notes) {
    const qsizetype names = columnOfNames();
    if (names == 0 || !notes.corrects(2)) {
        return;
    }
    // A first column that counts the rows says nothing beside the names.
    const bool isCounted = names > 0 && isAmong(columns_.front().isEmpty() ? "#" : columns_.front(),
                                                "id|no|no.|n|#|№|number|index|номер");
    const auto arrange = [&](QStringList& fields, const QString& otherwise) {
        fields.resize(std::max(fields.size(), names + 1));
        fields.prepend(names < 0 ? otherwise : fields.takeAt(names));
        if (isCounted) {
            fields.removeAt(1);
        }
    };
    arrange(columns_, {});
    for (int number = 0; DelimitedText::Row & row : rows_) {
        arrange(row.fields, QString::number(++number));
    }
}

QString costHeadings() {
    return QStringLiteral("cost|costs|price|weight|стоимость|цена|вес");
}

} // namespace evoscope
