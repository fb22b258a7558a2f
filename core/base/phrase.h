#pragma once

#include <QJsonValue>
#include <QStringList>

namespace evoscope {

// A phrase is a text in the present language that keeps its id, which is the English wording, and its
// arguments. So results can hold it, data files get the id, and it comes out again in any language.
//
// It is an ordinary QString, known by the characters that all its copies share rather than by what they say.
// Tr::phrase makes one. A text that is changed, or made in any other way, is its own id.

QString phraseOf(const QString& id, const QStringList& arguments = {});
/// Written as people in the present locale write it.
QString numberPhrase(double value);
/// With up to three arguments, which have none of their own, in the places %1, %2 and %3.
QString withArguments(const QString& phrase, const QStringList& arguments);

bool isPhrase(const QString& text);
QString inEnglish(const QString& phrase);

/// The id, a number, or a list of the id and its arguments.
QJsonValue phraseJson(const QString& phrase);
QString phraseOfJson(const QJsonValue& value);

} // namespace evoscope
