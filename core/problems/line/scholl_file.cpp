#include "core/problems/line/scholl_file.h"

#include "core/base/token_reader.h"
#include "core/base/tr.h"
#include "core/problems/line/transfer_line.h"
#include "core/problems/problem_support.h"

namespace evoscope {
namespace {

Resemblance resemblanceToScholl(const TextFile& file) {
    TokenReader reader(file);
    const double tasks = parseNumber(reader.word()).value_or(0);
    if (tasks < 1 || tasks > LineData::mostOperations) {
        return Resemblance::None;
    }
    for (int task = 0; task < tasks; ++task) {
        if (!reader.atLineEnd() || !parseNumber(reader.word())) {
            return Resemblance::None;
        }
    }
    const auto isPair = [](std::string_view word) {
        const std::size_t comma = word.find(',');
        return comma != std::string_view::npos && parseNumber(word.substr(0, comma)) &&
               parseNumber(word.substr(comma + 1));
    };
    return isPair(reader.word()) && isPair(reader.word()) ? Resemblance::Certain : Resemblance::None;
}

std::shared_ptr<const Instance> readScholl(const TextFile& file, const std::stop_token& stop) {
    TextFile spaced{.name = file.name, .text = file.text};
    std::ranges::replace(spaced.text, ',', ' ');
    TokenReader reader(spaced, stop);
    const int tasks = readSize(reader, LineData::mostOperations, Tr::tr("the number of tasks"));
    LineData data{.cycleTime = parseNumber(file.guide.value("cycle-time")).value_or(noValue),
                  .mostStations = tasks};
    for (int task = 1; task <= tasks; ++task) {
        data.operations.push_back({.stroke = reader.real(0, largestValue, [task] {
            return Tr::tr("the time of task %1").arg(task);
        })});
    }
    while (!reader.atEnd() && reader.peek() != "-1") {
        const int before = readSize(reader, tasks, Tr::tr("a task")) - 1;
        data.precedence.emplace_back(before, readSize(reader, tasks, Tr::tr("a task")) - 1);
        if (data.precedence.back().second == before) {
            reader.fail(Tr::tr("expected at least two operations, all different."));
        }
    }
    if (std::isnan(data.cycleTime)) {
        throw InputError(
            Tr::tr("The file has no cycle time. Give one, as in --format scholl:cycle-time=%1.")
                .arg(plainNumber(
                    2 * std::ranges::max(data.operations, {}, &LineData::Operation::stroke).stroke)));
    }
    return std::make_shared<TransferLine>(std::move(data));
}

} // namespace

FormatInfo schollFormat() {
    const Parameter cycleTime{.key = "cycle-time",
                              .label = Tr::tr("Cycle time"),
                              .help = Tr::tr("The most time that a station may take."),
                              .type = Parameter::Type::Real,
                              .minimum = 0,
                              .maximum = largestValue};
    return {.id = "scholl",
            .name = Tr::tr("Scholl's assembly line"),
            .resemblance = resemblanceToScholl,
            .read = readScholl,
            .values = {cycleTime}};
}

} // namespace evoscope
