#pragma once

#include "core/experiment/running/snapshot.h"
#include "core/experiment/setup/solution_text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace evoscope {

/// What `run --json` prints: the experiment, a summary and each run with its solution.
QJsonObject reportJson(const Snapshot& snapshot);

/// What `info --json` prints.
QJsonObject instanceJson(const LoadedInstance& loaded, const std::optional<ObjectiveBound>& bound);

/// What `list --json` prints.
QJsonObject catalogJson();

/// An object for each row.
QJsonArray tableJson(const Table& table);
QJsonObject runJson(const RunResult& run);
QJsonArray solutionJson(const Solution& solution);
QJsonObject quantitiesJson(const Quantities& quantities);

/// The value of `not_proved`.
QString doubtId(MipDoubt doubt);

/// Null for no value.
QJsonValue jsonNumber(double value);

} // namespace evoscope
