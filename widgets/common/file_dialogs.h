#pragma once

#include <QStringList>

#include <functional>

class QWidget;

// The dialogs return at once, call `chosen` only if the user accepts, and start in the folder last used.

namespace evoscope {

void askFileToOpen(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen);

void askFilesToOpen(QWidget* parent, const QString& title,
                    const std::function<void(const QStringList&)>& chosen);

void askFolderToOpen(QWidget* parent, const QString& title,
                     const std::function<void(const QString&)>& chosen);

/// Only a file that would be replaced needs the user's consent.
enum class ExistingFile : std::uint8_t { Replaced, Continued };

/// `fileName` is the suggestion. Its suffix is added to a name that has none.
void askFileToSave(QWidget* parent, const QString& title, const QString& fileName, const QString& kind,
                   const std::function<void(const QString&)>& chosen,
                   ExistingFile existing = ExistingFile::Replaced);

} // namespace evoscope
