#include "core/experiment/batch/references.h"

#include "core/base/delimited_text.h"
#include "core/base/tr.h"

namespace evoscope {
namespace {

struct ListedValue {
    QString name;
    double value = 0;
    qint64 line = 0;
};

std::vector<ListedValue> listedValuesIn(const QString& path) {
    const DelimitedText table(readTextFile(path));
    const auto columnOf = [](const DelimitedText::Row& row, const QStringList& names) {
        return std::ranges::find_if(
                   row.fields, [&names](const QString& field) { return names.contains(field.toLower()); }) -
               row.fields.begin();
    };
    const auto header = std::ranges::find_if(table.rows(), [&](const auto& row) {
        return std::max(columnOf(row, {"file", "instance"}), columnOf(row, {"value"})) < row.fields.size();
    });
    if (header == table.rows().end()) {
        throw FileError(path, 1,
                        Tr::tr(R"(expected a header with the columns "file" or "instance", and "value".)"));
    }
    std::vector<ListedValue> values;
    for (const DelimitedText::Row& row : std::span(header + 1, table.rows().end())) {
        // A comma in a number without quotes splits it.
        const qsizetype column = columnOf(*header, {"value"});
        const bool isSplit =
            row.fields.size() > header->fields.size() && DelimitedText::number(row.fields.value(column + 1));
        const QString field = row.fields.mid(column, isSplit ? 2 : 1).join(table.separator());
        values.push_back({row.fields.value(columnOf(*header, {"file", "instance"})).replace(u'\\', u'/'),
                          DelimitedText::number(field).value_or(noValue), row.line});
        if (isSplit || std::isnan(values.back().value)) {
            table.fail(row, Tr::tr("expected one number as the value of %1, found %2.")
                                .arg(inQuotes(values.back().name), inQuotes(field)));
        }
        table.requireOneMeaning(row, field);
    }
    return values;
}

bool namesInstance(const QString& listed, const InstanceRecord& instance) {
    const auto agree = [&listed](const QString& name) {
        return name == listed || name.endsWith(u'/' + listed) || listed.endsWith(u'/' + name);
    };
    const QString& full = instance.fullName();
    return agree(instance.name) || agree(full) ||
           (!instance.checksum.isEmpty() && !full.contains(u'#') && full.contains(u'.') &&
            agree(full.section(u'.', 0, -2))) ||
           full.endsWith(",data=" + listed.section(u'/', -1));
}

} // namespace

int applyReferences(BatchResults& results, const QString& path) {
    std::vector<InstanceRecord> instances = results.instances;
    std::ranges::for_each(instances, [](InstanceRecord& instance) { instance.reference = noValue; });
    for (const auto& [name, value, line] :
         path.isEmpty() ? std::vector<ListedValue>() : listedValuesIn(path)) {
        const InstanceRecord* first = nullptr;
        for (InstanceRecord& instance : instances) {
            if (!namesInstance(name, instance)) {
                continue;
            }
            first = first != nullptr ? first : &instance;
            if (first->checksum != instance.checksum || first->problem != instance.problem) {
                throw FileError(path, line,
                                Tr::tr("%1 fits two different instances, %2 and %3.")
                                    .arg(inQuotes(name), first->name, instance.name));
            }
            if (!std::isnan(instance.reference) && instance.reference != value) {
                throw FileError(path, line,
                                Tr::tr("an earlier line gives %1 another value.").arg(instance.name));
            }
            instance.reference = value;
        }
    }
    results.instances = instances;
    return static_cast<int>(std::ranges::count_if(
        instances, [](const InstanceRecord& instance) { return !std::isnan(instance.reference); }));
}

} // namespace evoscope
