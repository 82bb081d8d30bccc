#include "core/io/quantity_text.h"
#include "tests/io/support.h"

using namespace poise;
using namespace poise::test;

class QuantityTextTest : public QObject {
    Q_OBJECT

    static double inMillimetres(const QString& text, Dimension dimension) {
        return parseQuantity(text, dimension, {LengthUnit::Millimetre, MassUnit::Kilogram});
    }

private slots:
    void reads() {
        using enum Dimension;
        const std::vector<std::tuple<const char*, Dimension, double>> cases{
            {"12.5 cm", Length, 125},    {"12,5cm", Length, 125},
            {" 1.250 ", Length, 1.25},   {"0,125", Length, 0.125},
            {"1,250.5", Length, 1250.5}, {"1.250,5", Length, 1250.5},
            {"1 250", Length, 1250},     {"−3", Length, -3},
            {".5", Length, 0.5},         {"2\"", Length, 50.8},
            {"1 ft", Length, 304.8},     {"1,5E-3 M", Length, 1.5},
            {"250 µm", Length, 0.25},    {"2 lbs", Mass, 0.90718474},
            {"16 oz", Mass, 0.45359237}, {"2.7 g/cm³", Density, 2.7e-6},
            {"1 kg/l", Density, 1e-6},   {"900 kg m^-3", Density, 9e-7},
            {"2 kg·m²", Moment, 2e6},    {"3 g*cm2", Moment, 0.3},
            {"1.5°", Angle, 1.5},        {"1,1", Ratio, 1.1}};
        for (const auto& [text, dimension, value] : cases)
            QVERIFY2(inMillimetres(text, dimension) == value, text);
        POISE_NEAR(inMillimetres("1 rad", Angle), 57.29578, 1e-5);
    }

    void refuses() {
        using enum Dimension;
        for (const char* text :
             {"",    "abc", "nan", "inf",   "1e999",  "1e308 m", "1.2.3", "1,2,3", "12 5", "5 kg", "1/2", "1½",
              "10³", "5%",  "3-4", "5 mm²", "5 mm 3", "--1",     "(5)",   "5-",    "0x10", "4±1",  "5'"})
            QVERIFY2(refusalOf([&] { inMillimetres(text, Length); }).contains('"'), text);
        POISE_MENTIONS(refusalOf([] { inMillimetres("1,250", Length); }), "1.25 or 1250");
        POISE_MENTIONS(refusalOf([] { inMillimetres("2 stone", Mass); }), "stone|kg");
        POISE_MENTIONS(refusalOf([] { inMillimetres("2 kg/m²", Moment); }), "kg/m²");
        POISE_MENTIONS(refusalOf([] { inMillimetres("2 kg/m²", Density); }), "kg/m²");
    }
};

POISE_SUITE(QuantityTextTest)
#include "quantity_text_test.moc"
