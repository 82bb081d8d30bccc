#pragma once

#include <StepBasic_ProductDefinition.hxx>
#include <StepData_StepModel.hxx>

#include <map>
#include <string>
#include <vector>

namespace poise::cad {

struct Product {
    Handle(StepBasic_ProductDefinition) definition;
    std::string name{};                              ///< Empty if the file gives none.
    std::map<std::size_t, std::size_t> components{}; ///< How many of each, by its index, which is lower.
};

/// The file's own structure, since OpenCASCADE's adds levels and names of its own. Throws std::runtime_error if an
/// assembly contains itself, or is too deep or too large.
std::vector<Product> productsOf(const StepData_StepModel& model);

/// Throws std::runtime_error at a fault in a shape, a placement or a length unit.
std::size_t countLesserFaults(const StepData_StepModel& model);

} // namespace poise::cad
