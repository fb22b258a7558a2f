#pragma once

#include "core/base/parameter.h"
#include "core/base/text_file.h"

#include <optional>

namespace evoscope {

/// Validated settings: a value for each parameter that applies, defaults filled in.
class Settings {
public:
    Settings() = default;
    /// Throws ParameterError for an unknown key or a wrong value. A valid setting of a parameter
    /// that does not apply is dropped. A number may be a formula in n: the one given, or else an earlier
    /// setting.
    Settings(const Parameters& parameters, const SettingTexts& given, std::optional<double> n = {});

    const SettingTexts& texts() const { return texts_; }
    /// With numbers in place of formulas, but for rates.
    SettingTexts textsWithValues() const;
    /// With some values added or replaced. Nothing checks those.
    Settings with(const SettingTexts& others) const;
    /// Whether the parameter applies and was not left empty.
    bool has(const QString& key) const { return texts_.contains(key); }
    /// Empty unless has(key).
    QString text(const QString& key) const;
    /// Nothing unless has(key) and the value is a number.
    std::optional<double> number(const QString& key) const;
    double real(const QString& key) const;
    int integer(const QString& key) const { return static_cast<int>(real(key)); }
    /// Throws ParameterError if the rate exceeds 1 at this genotype length.
    double rate(const QString& key, int n) const;

    /// The file that a setting names: a kept one, or else from the disk. Throws InputError.
    TextFile file(const QString& key, const std::stop_token& stop) const;
    const KeptFiles& keptFiles() const { return files_; }
    void useFiles(KeptFiles files) { files_ = std::move(files); }

private:
    SettingTexts texts_;
    std::map<QString, double> formulaValues_;
    KeptFiles files_;
};

/// Splits `key=value`. Throws InputError if there is no key.
std::pair<QString, QString> splitAssignment(const QString& assignment);

} // namespace evoscope
