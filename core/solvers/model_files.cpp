#include "core/solvers/model_files.h"

#include "core/solvers/glpk_environment.h"

#include <QRegularExpression>
#include <QSet>
#include <QTemporaryFile>

#include <algorithm>

namespace evoscope {
namespace {

/// GLPK reads and writes named files only.
class ScratchFile : public QTemporaryFile {
public:
    ScratchFile() {
        if (!open()) {
            throw Error(Tr::tr("Cannot write a temporary file: %1.").arg(errorString()));
        }
    }
};

double checkedCoefficient(double value, const QString& variable) {
    constexpr double largest = 1e12;
    if (std::abs(value) > largest) {
        throw InputError(Tr::tr("The variable %1 has the coefficient %2; the limit is %3.")
                             .arg(inQuotes(variable), plainNumber(value), plainNumber(largest)));
    }
    return value;
}

BinaryModel::Row limitsOfRow(glp_prob* problem, int row) {
    const int type = glp_get_row_type(problem, row);
    return {.lower = type == GLP_FR || type == GLP_UP ? -infinity : glp_get_row_lb(problem, row),
            .upper = type == GLP_FR || type == GLP_LO ? infinity : glp_get_row_ub(problem, row)};
}

} // namespace

QString LinearProgram::read(const QString& path, FileFormat format) {
    const QByteArray name = QFile::encodeName(path);
    int code = 0;
    call([&] {
        const int layout = format == FileFormat::FixedMps ? GLP_MPS_DECK : GLP_MPS_FILE;
        code = format == FileFormat::CplexLp ? glp_read_lp(problem_, nullptr, name.constData())
                                             : glp_read_mps(problem_, layout, nullptr, name.constData());
    });
    return code == 0 ? QString() : GlpkEnvironment::ofThisThread().output() + u'\n';
}

// These queries cannot fail with valid indices, so they need no guard.
NamedModel LinearProgram::namedModel() const {
    NamedModel named{.maximise = glp_get_obj_dir(problem_) == GLP_MAX,
                     .constant = glp_get_obj_coef(problem_, 0)};
    BinaryModel& model = named.model;
    for (int row = 1; row <= glp_get_num_rows(problem_); ++row) {
        model.rows.push_back(limitsOfRow(problem_, row));
        named.rowNames << QString::fromUtf8(glp_get_row_name(problem_, row));
    }
    std::vector<int> rows(model.rows.size() + 1);
    std::vector<double> values(rows.size());
    for (int column = 1; column <= glp_get_num_cols(problem_); ++column) {
        const QString name = QString::fromUtf8(glp_get_col_name(problem_, column));
        const double lower = glp_get_col_lb(problem_, column);
        const double upper = glp_get_col_ub(problem_, column);
        const bool fixed = lower == upper && (lower == 0 || lower == 1);
        if (!fixed && glp_get_col_kind(problem_, column) != GLP_BV) {
            throw InputError(
                (glp_get_col_kind(problem_, column) == GLP_CV
                     ? Tr::tr("The variable %1 is continuous; every variable must be binary.")
                     : Tr::tr("The variable %1 is a general integer; every variable must be binary."))
                    .arg(inQuotes(name)));
        }
        named.columnNames << name;
        model.addColumn((named.maximise ? -1 : 1) *
                        checkedCoefficient(glp_get_obj_coef(problem_, column), name));
        for (int entry = glp_get_mat_col(problem_, column, rows.data(), values.data()); entry > 0; --entry) {
            model.set(rows[entry] - 1, column - 1, checkedCoefficient(values[entry], name));
        }
        if (fixed) {
            model.set(model.addRow(lower, upper), column - 1, 1);
            named.rowNames << name;
        }
    }
    return named;
}

void LinearProgram::write(const QString& path, const NamedModel& names, FileFormat format) {
    for (int column = 0; column < names.model.variables(); ++column) {
        const QByteArray name = names.columnNames[column].toUtf8();
        call([&] {
            glp_set_col_name(problem_, column + 1, name.constData());
            glp_set_obj_coef(problem_, column + 1,
                             (names.maximise ? -1 : 1) * names.model.columns[column].cost);
        });
    }
    QSet<QByteArray> used{"obj"};
    for (int row = 0; row < std::min<qsizetype>(names.rowNames.size(), std::ssize(names.model.rows)); ++row) {
        // A name must be used once.
        const QByteArray name = names.rowNames[row].toUtf8();
        if (name.size() < 256 && !used.contains(name)) {
            used.insert(name);
            call([&] { glp_set_row_name(problem_, row + 1, name.constData()); });
        }
    }
    const QByteArray name = QFile::encodeName(path);
    int code = 0;
    call([&] {
        glp_set_obj_dir(problem_, names.maximise ? GLP_MAX : GLP_MIN);
        code = format == FileFormat::FreeMps
                   ? glp_write_mps(problem_, GLP_MPS_FILE, nullptr, name.constData())
                   : glp_write_lp(problem_, nullptr, name.constData());
    });
    if (code != 0) {
        throw SolverError(
            Tr::tr("GLPK failed: %1").arg(GlpkEnvironment::ofThisThread().output().simplified()));
    }
}

void writeMps(QIODevice& device, const NamedModel& model) {
    ScratchFile scratch;
    LinearProgram(model.model).write(scratch.fileName(), model, LinearProgram::FileFormat::FreeMps);
    device.write(scratch.readAll());
}

void writeCplexLp(QIODevice& device, const NamedModel& model) {
    const bool hasRange = std::ranges::any_of(model.model.rows, [](const BinaryModel::Row& row) {
        return row.lower < row.upper && std::isfinite(row.upper - row.lower);
    });
    if (model.constant != 0 || hasRange) {
        throw InputError(Tr::tr("A model with a constant in its objective or a row with two limits cannot be "
                                "written in this format."));
    }
    ScratchFile scratch;
    LinearProgram(model.model).writeCplexLp(scratch.fileName(), model);
    device.write(scratch.readAll());
}

} // namespace evoscope
