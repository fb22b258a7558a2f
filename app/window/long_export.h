#pragma once // internal

#include <QObject>

namespace evoscope {

/// An export that goes on from the event loop, so the window stays in use. Destroying it leaves no file
/// behind.
class LongExport : public QObject {
    Q_OBJECT

public:
    /// For a program that has no event loop. Throws Error if it fails.
    void waitForEnd() const;

signals:
    void progressed(int done, int total);
    /// One of these two comes last.
    void finished(const QString& message);
    void failed(const QString& message);
};

} // namespace evoscope
