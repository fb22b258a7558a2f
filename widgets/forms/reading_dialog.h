#pragma once

#include "core/experiment/setup/instance_source.h"

#include <QWidget>

namespace evoscope {

using UseInstance = std::function<void(const LoadedInstance&)>;

/// If a file failed to load only because it does not say what it is, asks the user and returns true at once.
/// `retry` gets the source of the archive's member that was picked.
bool askAboutFile(QWidget* parent, const InstanceSource& source, const std::exception& failure,
                  const UseInstance& chosen, const std::function<void(const InstanceSource&)>& retry);

/// Shows a file's first rows, for the user to say what it is.
void askForGuide(QWidget* parent, const std::shared_ptr<const TextFile>& file, const InstanceSource& source,
                 const UseInstance& chosen);

} // namespace evoscope
