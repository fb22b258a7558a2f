#pragma once

#include <QCommandLineParser>

namespace evoscope {

// `evoscope FILE --export OUT`, which needs no display.

QList<QCommandLineOption> figureOptions();
void addFigureOptions(QCommandLineParser& parser);
/// Returns the exit code, after printing any failure.
int exportFigure(const QCommandLineParser& parser);

} // namespace evoscope
