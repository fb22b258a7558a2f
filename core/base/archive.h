#pragma once

#include <QByteArray>
#include <QString>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace evoscope {

/// Packs data into bytes without loss, or unpacks it. One function serves both ways: it hands each field to
/// the archive, which reads it or fills it in. Reading throws InputError if the bytes make no sense.
///
/// A series is stored as its differences of whichever order are the smallest, so a smooth curve, a count or
/// a constant takes few bytes.
class Archive {
public:
    /// For writing.
    Archive() = default;
    /// For writing a layout of this version.
    explicit Archive(int version) : version_(version) {}
    /// For reading what packed() gave.
    explicit Archive(const QByteArray& packed, int version = 1);

    /// Fields have no names, only places. So a function that transfers them asks this about all that later
    /// versions have changed, and converts what it has read of an earlier one.
    int version() const { return version_; }
    /// Fields that a version has added. When an earlier one is read, they keep their values.
    template <class... Fields>
    void since(int first, Fields&... fields) {
        if (version_ >= first) {
            (field(fields), ...);
        }
    }
    /// A field that a version has dropped. It is returned, to be converted, if the archive is of an earlier
    /// one.
    template <class Field>
    std::optional<Field> before(int first) {
        std::optional<Field> old;
        if (version_ < first) {
            field(old.emplace());
        }
        return old;
    }

    bool isReading() const { return reading_; }
    QByteArray packed() const;
    /// While reading, throws unless it holds.
    void require(bool holds) const;
    /// Counts memory that the data takes, so that a few bytes cannot ask for all there is.
    void claim(std::int64_t count, std::size_t bytesEach);

    template <class... Fields>
    void operator()(Fields&... fields) {
        (field(fields), ...);
    }

    /// The number of rows, and nothing of their content.
    template <class Rows>
    void size(Rows& rows) {
        auto count = static_cast<std::int64_t>(rows.size());
        field(count);
        claim(count, sizeof(typename Rows::value_type));
        rows.resize(count);
    }

    /// For each of `members`, a series with its number in each row.
    template <class Rows, class... Members>
    void columns(Rows& rows, const Members&... members) {
        (column(rows, members), ...);
    }

    /// Vectors of any lengths, one in each row. `transfer` gets them joined.
    template <class Rows, class Member, class Transfer>
    void ragged(Rows& rows, const Member& member, const Transfer& transfer) {
        std::vector<std::int64_t> sizes;
        std::remove_reference_t<decltype(std::invoke(member, rows.front()))> joined;
        for (auto& row : rows) {
            const auto& own = std::invoke(member, row);
            sizes.push_back(std::ssize(own));
            joined.insert(joined.end(), own.begin(), own.end());
        }
        series(sizes);
        size(joined);
        transfer(joined);
        auto next = joined.begin();
        for (std::size_t row = 0; reading_ && row < sizes.size(); ++row) {
            require(sizes[row] >= 0 && sizes[row] <= joined.end() - next);
            std::invoke(member, rows[row]).assign(next, next + sizes[row]);
            next += sizes[row];
        }
    }

    /// Vectors of one length, one in each row: a series for each of their places.
    template <class Rows, class Member>
    void matrix(Rows& rows, const Member& member, std::size_t width) {
        claim(static_cast<std::int64_t>(rows.size() * width), sizeof(double));
        for (auto& row : rows) {
            std::invoke(member, row).resize(width);
        }
        for (std::size_t place = 0; place < width; ++place) {
            column(rows, [&](auto& row) -> double& { return std::invoke(member, row)[place]; });
        }
    }

    /// Objects that may be null, or shared by several places. `transfer` gets a vector with each of them
    /// once.
    template <class Object, class Transfer>
    void shared(const std::vector<std::shared_ptr<const Object>*>& places, const Transfer& transfer) {
        std::vector<Object> objects;
        std::vector<std::int64_t> numbers(places.size());
        std::unordered_map<const Object*, std::int64_t> known{{nullptr, 0}};
        for (std::size_t place = 0; !reading_ && place < places.size(); ++place) {
            const auto [entry, isNew] = known.try_emplace(places[place]->get(), std::ssize(known));
            numbers[place] = entry->second;
            if (isNew) {
                objects.push_back(**places[place]);
            }
        }
        series(numbers);
        size(objects);
        transfer(objects);
        std::vector<std::shared_ptr<const Object>> made(1);
        for (std::size_t index = 0; reading_ && index < objects.size(); ++index) {
            made.push_back(std::make_shared<const Object>(std::move(objects[index])));
        }
        for (std::size_t place = 0; reading_ && place < places.size(); ++place) {
            require(numbers[place] >= 0 && numbers[place] < std::ssize(made));
            *places[place] = made[numbers[place]];
        }
    }

    /// One object that may be null. `transfer` gets it if it is not.
    template <class Object, class Transfer>
    void pointee(std::shared_ptr<const Object>& place, const Transfer& transfer) {
        shared<Object>({&place}, [&transfer](std::vector<Object>& all) {
            for (Object& object : all) {
                transfer(object);
            }
        });
    }

    template <class Value, class Transfer>
    void optional(std::optional<Value>& value, const Transfer& transfer) {
        bool present = value.has_value();
        field(present);
        if (present) {
            transfer(value ? *value : value.emplace());
        }
    }

private:
    template <class Rows, class Member>
    void column(Rows& rows, const Member& member) {
        using Number = std::remove_reference_t<decltype(std::invoke(member, rows.front()))>;
        using Stored = std::conditional_t<std::is_floating_point_v<Number>, double, std::int64_t>;
        std::vector<Stored> values(rows.size());
        for (std::size_t row = 0; !reading_ && row < values.size(); ++row) {
            values[row] = static_cast<Stored>(std::invoke(member, rows[row]));
        }
        series(std::span(values));
        for (std::size_t row = 0; reading_ && row < values.size(); ++row) {
            std::invoke(member, rows[row]) = static_cast<Number>(values[row]);
        }
    }

    void field(std::int64_t& value);
    void field(double& value) { series(std::span(&value, 1)); }
    /// A phrase goes as its id.
    void field(QString& text);
    template <class Whole>
        requires std::is_integral_v<Whole> || std::is_enum_v<Whole>
    void field(Whole& value) {
        auto wide = static_cast<std::int64_t>(value);
        field(wide);
        value = static_cast<Whole>(wide);
    }
    template <class Value>
    void field(std::optional<Value>& value) {
        optional(value, [this](Value& own) { field(own); });
    }
    template <class Number>
    void field(std::vector<Number>& values) {
        size(values);
        column(values, std::identity());
    }

    /// Their number is known.
    void series(std::span<std::int64_t> values);
    void series(std::span<double> values);
    void readSeries(std::span<std::int64_t> values);
    void writeSeries(std::span<const std::int64_t> values);
    void put(std::uint64_t value);
    std::uint64_t take();

    std::string bytes_;
    std::size_t position_ = 0;
    double claimed_ = 0;
    int version_ = 1;
    bool reading_ = false;
};

} // namespace evoscope
