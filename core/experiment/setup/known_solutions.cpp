#include "core/experiment/setup/known_solutions.h"

#include "core/base/tr.h"
#include "core/experiment/setup/solution_text.h"
#include "core/problems/script/script_error.h"
#include "core/search/bits/bit_landscape.h"
#include "core/search/gene_space.h"

#include <QFileInfo>

namespace evoscope {
namespace {

/// Nothing unless the text is a whole genotype of bits, such as 0110 or 0 1 1 0.
std::optional<Solution> solutionOfBitText(QString text, const Instance& instance) {
    const BitLandscape* landscape = instance.landscape();
    if (landscape == nullptr &&
        (!instance.usersCode().isThere() || instance.geneSpace().genes.kind != Genes::Kind::Bits)) {
        return std::nullopt;
    }
    const int length = instance.geneSpace().genes.length;
    text.removeIf([](QChar letter) { return letter.isSpace() || letter == u','; });
    // 10 and 11 are items too, but not of so few bits.
    if (text.size() != length || text.count(u'0') + text.count(u'1') != length || text == u"1") {
        return std::nullopt;
    }
    BitString bits(length);
    for (int bit = 0; bit < length; ++bit) {
        if (text[bit] == u'1') {
            bits.flip(bit);
        }
    }
    return landscape != nullptr ? landscape->decode(bits) : bits.ones();
}

bool fitsInstance(const Solution& solution, const Instance& instance) {
    try {
        // A script is not called for this.
        return instance.usersCode().isThere() ? !instance.geneSpace().genes.encode(solution).empty()
                                              : instance.check(solution).feasible();
    } catch (const InputError&) {
        return false;
    }
}

std::vector<Solution> solutionsOfParts(const QStringList& parts, const QString& name,
                                       const Instance& instance) {
    std::vector<Solution> all;
    for (const QString& part : parts) {
        const std::optional<Solution> ofBits = solutionOfBitText(part, instance);
        all.push_back(ofBits ? *ofBits : readSolutions({.name = name, .text = part.toStdString()}).front());
    }
    return all;
}

/// One solution, however it is broken into lines, or else one in each line.
std::vector<Solution> solutionsInFile(const TextFile& file, const Instance& instance) {
    const QString text = QString::fromStdString(file.text).trimmed();
    if (!listsSolutions(text)) {
        return readSolutions(file);
    }
    const QStringList lines = text.split(u'\n', Qt::SkipEmptyParts);
    if (lines.size() > 1 && solutionOfBitText(lines.front(), instance)) {
        return solutionsOfParts(lines, file.name, instance);
    }
    std::vector<Solution> whole = solutionsOfParts({text}, file.name, instance);
    return fitsInstance(whole.front(), instance) || lines.size() == 1
               ? whole
               : solutionsOfParts(lines, file.name, instance);
}

} // namespace

Parameter knownSolutionsParameter() {
    return {.key = "start-from",
            .label = Tr::tr("Known solutions"),
            .help = Tr::tr("Runs start from these solutions, and never end worse. Give a file, such as an "
                           "earlier run's solution or report, or a list such as 1 4 7."),
            .type = Parameter::Type::File,
            .advanced = true};
}

bool listsSolutions(const QString& value) {
    return std::ranges::all_of(value,
                               [](QChar letter) {
                                   return letter.isDigit() || letter.isSpace() ||
                                          QStringView(u",|[]-+.e").contains(letter);
                               }) &&
           !value.startsWith(u'.') && !value.startsWith(u'e');
}

QString listOfSolutions(const std::vector<Solution>& solutions) {
    QStringList parts;
    for (const Solution& solution : solutions) {
        parts << (solution == Solution() ? "[]" : solutionText(solution, u' '));
    }
    return parts.join(u" | ");
}

std::vector<Solution> solutionsNamedBy(const QString& value, const Instance& instance) {
    try {
        if (!listsSolutions(value) || (value.size() < 200 && QFileInfo(value).isFile())) {
            return solutionsInFile(readFileOrMember(value), instance);
        }
        QStringList parts = value.split(u'|');
        for (QString& part : parts) {
            // A plan's triples are read as JSON.
            part = part.contains(u"] [") || (part.contains(u'[') && part.count(u',') == 2)
                       ? "{\"solution\": [" + part.replace("] [", "],[") + "]}"
                       : part;
        }
        return solutionsOfParts(parts, "start-from", instance);
    } catch (const InputError& error) {
        throw ParameterError("start-from", error.message());
    }
}

KnownSolutions KnownSolutions::of(const Settings& settings, const Instance& instance) {
    std::vector<Solution> named = settings.has("start-from")
                                      ? solutionsNamedBy(settings.text("start-from"), instance)
                                      : std::vector<Solution>();
    if (settings.text("init") == u"greedy") {
        named.push_back(certain(instance.greedySolution()));
    }
    if (named.empty()) {
        return {};
    }
    const Instance::UsersCode code = instance.usersCode();
    std::vector<std::pair<double, Solution>> ranked;
    for (const Solution& solution : named) {
        try {
            const Verdict verdict = instance.check(solution);
            if (!verdict.feasible() && !code.isThere()) {
                throw InputError(Tr::tr("It is infeasible. %1").arg(verdict.violation));
            }
            if (std::ranges::count(ranked, solution, &std::pair<double, Solution>::second) == 0) {
                ranked.emplace_back(
                    verdict.feasible() ? instance.scale().fitnessOf(verdict.objective) : -infinity, solution);
            }
        } catch (const ScriptError&) {
            throw;
        } catch (const InputError& error) {
            throw ParameterError(
                "start-from",
                Tr::tr("start-from: a solution does not fit the instance. %1").arg(error.message()));
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, Solution>::first);
    KnownSolutions known{.fitness = code.isNoisy ? -infinity : ranked.front().first};
    std::ranges::transform(ranked, std::back_inserter(known.solutions), &std::pair<double, Solution>::second);
    return known;
}

} // namespace evoscope
