#pragma once // internal

#include <QStringList>

#include <optional>

namespace evoscope {

/// A field of a table's header, as it is compared with the names of a column. Those have `|` between them.
/// Internal.
class Heading {
public:
    explicit Heading(const QString& field);

    /// Whether its words before any unit, or what stands in the unit's place, are one of the names.
    bool names(const QString& column) const;
    /// Or else are so without the words that programs add, as in source_id, xCoord and weight_kg.
    bool suggests(const QString& column) const;
    /// In brackets or as its last word. Empty if there is none.
    QString unit() const;

private:
    const QStringList& words() const;

    QString field_;
    QString name_;
    QString bracketed_;
    mutable std::optional<QStringList> words_;
};

} // namespace evoscope
