#include "tests/io/support.h"
#include "tests/io/table_digest.h"

using namespace poise;
using namespace poise::test;

namespace {

/// A budget in which no word means anything, so that only its arithmetic tells how to read it.
class NonsenseBudget {
public:
    explicit NonsenseBudget(unsigned seed) : m_random(seed) {
        const bool lineTotals = oneIn(2);
        m_columns = {Count, lineTotals || oneIn(2) ? Each : Line};
        if (lineTotals)
            m_columns.push_back(Line);
        if (lineTotals && oneIn(2))
            m_columns.insert(m_columns.end(), {Percent, Grown});
        if (oneIn(2))
            m_columns.push_back(Decoy);
        std::ranges::shuffle(m_columns, m_random);
        m_columns.insert(m_columns.begin() + between(0, 1), Name);
        m_sumsUnder = has(Line) ? Line : Each;
        m_kilograms = oneIn(2);
        m_commas = oneIn(3);
        write();
    }

    QByteArray text() const { return m_lines.join('\n'); }
    double grams() const { return m_all[0]; }
    double grownGrams() const { return has(Grown) ? m_all[1] : 0; }
    std::size_t items() const { return m_items; }

private:
    enum Kind { Name, Count, Each, Line, Percent, Grown, Decoy };
    using Grams = std::array<double, 2>; ///< Without and with the margins.

    int between(int least, int most) {
        return least + static_cast<int>(m_random() % static_cast<unsigned>(most - least + 1));
    }
    bool oneIn(int cases) { return between(1, cases) == 1; }
    bool has(Kind kind) const { return std::ranges::count(m_columns, kind) > 0; }

    QByteArray word() {
        QByteArray text = "Zq";
        for (int letter = 0; letter < 5; ++letter)
            text += static_cast<char>('a' + between(0, 25));
        return text;
    }

    QByteArray weight(double grams) const {
        return QByteArray::number(m_kilograms ? grams / 1000 : grams, 'f', m_kilograms ? 4 : 0)
            .replace('.', m_commas ? ',' : '.');
    }

    QByteArray lineOf(const std::map<Kind, QByteArray>& cells) const {
        QByteArrayList line;
        for (const Kind kind : m_columns)
            line += cells.contains(kind) ? cells.at(kind) : QByteArray();
        return line.join(m_commas ? ';' : ',');
    }

    QByteArray sumLine(const Grams& sum) {
        return lineOf({{Name, word()}, {m_sumsUnder, weight(sum[0])}, {Grown, weight(sum[1])}});
    }

    void addItem(Grams& sum) {
        const int count = m_items++ % 3 == 0 ? between(2, 8) : between(1, 2);
        const double each = between(20, 4000);
        const int percent = 5 * between(1, 5);
        const Grams line{count * each, count * each * (100 + percent) / 100};
        m_lines += lineOf({{Name, word()},
                           {Count, QByteArray::number(count)},
                           {Each, weight(each)},
                           {Line, weight(line[0])},
                           {Percent, QByteArray::number(percent)},
                           {Grown, weight(line[1])},
                           {Decoy, QByteArray::number(between(0, 9))}});
        for (std::size_t which = 0; which < line.size(); ++which) {
            sum[which] += line[which];
            m_all[which] += line[which];
        }
    }

    void write() {
        const QByteArray unit = m_kilograms ? " [kg]" : " (g)";
        m_lines += lineOf({{Name, word()},
                           {Count, word()},
                           {Each, word() + unit},
                           {Line, word() + unit},
                           {Percent, word()},
                           {Grown, word() + unit},
                           {Decoy, word()}});
        const int sections = between(1, 5);
        const bool subtotals = sections > 1 && !oneIn(3);
        const bool above = oneIn(2);
        for (int section = 0; section < sections; ++section) {
            const qsizetype start = m_lines.size();
            Grams sum{};
            for (int left = between(sections == 1 ? 3 : 2, 7); left > 0; --left)
                addItem(sum);
            if (subtotals)
                m_lines.insert(above ? start : m_lines.size(), sumLine(sum));
        }
        if (oneIn(4)) {
            m_lines.insert(1, sumLine(m_all));
            return;
        }
        m_lines += sumLine(m_all);
        if (oneIn(2)) {
            for (const double share : {0.2, 1.2, 1.7})
                m_lines += lineOf({{Name, word()}, {m_sumsUnder, weight(share * m_all[0])}});
        }
    }

    std::mt19937 m_random;
    std::vector<Kind> m_columns;
    Kind m_sumsUnder = Line;
    bool m_kilograms = false;
    bool m_commas = false;
    QByteArrayList m_lines;
    Grams m_all{};
    std::size_t m_items = 0;
};

} // namespace

class TableArithmeticTest : public QObject {
    Q_OBJECT

    /// POISE_BUDGETS asks for more.
    static unsigned rounds() {
        return static_cast<unsigned>(std::max(qEnvironmentVariableIntValue("POISE_BUDGETS"), roundsOf(200)));
    }

private slots:
    void budgetsInMeaninglessWords() {
        for (unsigned seed = 0; seed < rounds(); ++seed) {
            const NonsenseBudget budget(seed);
            const TableImport list = previewTable(budget.text());
            const QByteArray told = budget.text() + "\n" + linesOf(list.warnings).toUtf8();
            QVERIFY2(list.project && list.addedFixedMasses == budget.items() && list.totalAgrees, told);
            const auto grams = [&](double mass) {
                return convert(mass, Dimension::Mass, list.units, {.mass = MassUnit::Gram});
            };
            QVERIFY2(std::abs(grams(list.massRead) - budget.grams()) < 1e-6, told);
            double grown = 0;
            for (const State& state : list.project.value().states) {
                for (const auto& [name, mass] : state.masses)
                    grown += mass;
            }
            // Each is written to the gram.
            QVERIFY2(std::abs(grams(grown) - budget.grownGrams()) <= 0.5 * static_cast<double>(budget.items()), told);
        }
    }

    /// The reverse: where nothing adds up but by chance, no row is taken for a sum without a warning.
    void plainListsKeepEveryRow() {
        std::mt19937 random(7);
        unsigned doubted = 0;
        for (unsigned round = 0; round < rounds(); ++round) {
            const std::size_t rows = 3 + random() % 40;
            const unsigned heaviest = std::array{9U, 99U, 999U}[round % 3];
            QByteArray text = "Item,Mass [g]";
            for (std::size_t row = 0; row < rows; ++row)
                text += "\nZq" + QByteArray::number(row) + "," + QByteArray::number(1 + random() % heaviest);
            const TableImport list = previewTable(text);
            if (list.addedFixedMasses != rows) {
                ++doubted;
                QVERIFY2(list.total || list.warnings.size() > 1, text);
            }
        }
        QVERIFY2(doubted <= rounds() / 100, QByteArray::number(doubted));
    }
};

POISE_SUITE(TableArithmeticTest)
#include "table_arithmetic_test.moc"
