#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace poise {

/// Every limit is a function of nine numbers: the centre of mass, the moments and the products, in that order.
inline constexpr std::size_t momentCount = 9;
using MomentVector = std::array<double, momentCount>;

/// A number that carries its exact derivatives by those nine, up to the first or the second order.
template <int Order>
struct Jet {
    double value = 0;
    MomentVector gradient{};
    std::array<MomentVector, Order == 2 ? momentCount : 0> hessian{};

    static Jet variable(double value, std::size_t index) {
        Jet jet{value};
        jet.gradient[index] = 1;
        return jet;
    }

    /// a·first + b·second
    static Jet blend(double a, const Jet& first, double b, const Jet& second) {
        Jet sum{a * first.value + b * second.value};
        for (std::size_t i = 0; i < momentCount; ++i) {
            sum.gradient[i] = a * first.gradient[i] + b * second.gradient[i];
            if constexpr (Order == 2) {
                for (std::size_t j = 0; j < momentCount; ++j)
                    sum.hessian[i][j] = a * first.hessian[i][j] + b * second.hessian[i][j];
            }
        }
        return sum;
    }

    /// The chain rule, given a function's value and derivatives at this number.
    Jet mapped(double result, double slope, double curvature) const {
        Jet image = slope * *this;
        image.value = result;
        image.addOuterProduct(curvature / 2, *this, *this);
        return image;
    }

    friend Jet operator+(const Jet& a, const Jet& b) { return blend(1, a, 1, b); }
    friend Jet operator-(const Jet& a, const Jet& b) { return blend(1, a, -1, b); }
    friend Jet operator*(double factor, const Jet& a) { return blend(factor, a, 0, Jet{}); }
    friend Jet operator-(const Jet& a) { return -1 * a; }
    friend Jet operator-(const Jet& a, double shift) { return a + -shift; }

    friend Jet operator+(Jet a, double shift) {
        a.value += shift;
        return a;
    }

    friend Jet operator*(const Jet& a, const Jet& b) {
        Jet product = blend(b.value, a, a.value, b);
        product.value = a.value * b.value;
        product.addOuterProduct(1, a, b);
        return product;
    }

    friend Jet magnitude(const Jet& a) { return a.value < 0 ? -a : a; }

    friend Jet squareRoot(const Jet& a) {
        const double root = std::sqrt(a.value);
        return a.mapped(root, 0.5 / root, -0.25 / (root * a.value));
    }

    friend Jet reciprocal(const Jet& a) {
        const double inverse = 1 / a.value;
        return a.mapped(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }

private:
    void addOuterProduct(double factor, const Jet& a, const Jet& b) {
        for (std::size_t i = 0; i < hessian.size(); ++i) {
            for (std::size_t j = 0; j < momentCount; ++j)
                hessian[i][j] += factor * (a.gradient[i] * b.gradient[j] + a.gradient[j] * b.gradient[i]);
        }
    }
};

} // namespace poise
