#include "core/io/step/reader/products.h"

#include <Interface_Check.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <TCollection_HAsciiString.hxx>

#include <algorithm>
#include <stdexcept>

namespace poise::cad {
namespace {

constexpr std::size_t deepestAssembly = 64;
constexpr std::size_t mostUses = 1'000'000;

using Definition = Handle(StepBasic_ProductDefinition);
using Usage = Handle(StepRepr_NextAssemblyUsageOccurrence);

/// Empty for what systems write in place of a name.
std::string nameIn(const Handle(TCollection_HAsciiString) & text) {
    TCollection_AsciiString name = text.IsNull() ? "" : text->String();
    name.LeftAdjust();
    name.RightAdjust();
    const std::string plain = name.ToCString();
    const bool isFiller = plain == "NONE" || plain == "UNKNOWN" || plain == "NOT SPECIFIED" ||
                          plain.rfind("Open CASCADE STEP translator", 0) == 0;
    return isFiller ? "" : plain;
}

std::string nameOf(const Definition& definition) {
    if (definition->Formation().IsNull() || definition->Formation()->OfProduct().IsNull())
        return {};
    const Handle(StepBasic_Product) product = definition->Formation()->OfProduct();
    for (const auto& text : {product->Name(), product->Id(), product->Description()}) {
        if (!nameIn(text).empty())
            return nameIn(text);
    }
    return {};
}

class ProductWalk {
public:
    explicit ProductWalk(const StepData_StepModel& model) {
        for (int number = 1; number <= model.NbEntities(); ++number) {
            const Usage usage = Usage::DownCast(model.Value(number));
            if (!usage.IsNull() && !usage->RelatedProductDefinition().IsNull())
                m_usages[usage->RelatingProductDefinition().get()].push_back(usage);
        }
        for (int number = 1; number <= model.NbEntities(); ++number) {
            if (const Definition definition = Definition::DownCast(model.Value(number)); !definition.IsNull())
                visit(definition, 0);
        }
    }

    std::vector<Product> products;

private:
    std::size_t visit(const Definition& definition, std::size_t depth) {
        if (const auto known = m_indices.find(definition.get()); known != m_indices.end())
            return known->second;
        Product product{definition, nameOf(definition)};
        if (depth > deepestAssembly)
            refuseDepth();
        Size size;
        for (const Usage& usage : m_usages[definition.get()]) {
            const std::size_t component = visit(usage->RelatedProductDefinition(), depth + 1);
            ++product.components[component];
            size = {size.uses + m_sizes[component].uses, std::max(size.depth, m_sizes[component].depth + 1)};
            if (products[component].name.empty())
                products[component].name = nameIn(usage->Name());
        }
        if (size.depth > deepestAssembly)
            refuseDepth();
        if (size.uses > mostUses)
            throw std::runtime_error("the assembly has more than the limit of 1,000,000 components");
        m_sizes.push_back(size);
        products.push_back(std::move(product));
        return m_indices[definition.get()] = products.size() - 1;
    }

    [[noreturn]] static void refuseDepth() {
        throw std::runtime_error("an assembly contains itself, or has more than the limit of 64 levels");
    }

    struct Size {
        std::size_t uses = 1;
        std::size_t depth = 0;
    };

    std::map<const void*, std::vector<Usage>> m_usages;
    std::map<const void*, std::size_t> m_indices;
    std::vector<Size> m_sizes;
};

bool mentionsAny(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

} // namespace

std::vector<Product> productsOf(const StepData_StepModel& model) {
    return ProductWalk(model).products;
}

std::size_t countLesserFaults(const StepData_StepModel& model) {
    std::size_t lesser = model.GlobalCheck(true)->HasFailed() ? 1 : 0;
    for (int number = 1; number <= model.NbEntities(); ++number) {
        const Handle(Interface_Check)& check = model.Check(number, true);
        const std::string_view type = model.Value(number)->DynamicType()->Name();
        for (int fault = 1; fault <= check->NbFails(); ++fault) {
            // Labels, colours and annotations are often faulty in files that are sound.
            if (mentionsAny(check->CFail(fault), {"String"}) ||
                mentionsAny(type, {"StepVisual_", "StepDimTol_", "Dimension"}))
                continue;
            if (mentionsAny(type, {"StepGeom_", "StepShape_", "AssemblyUsage", "Transformation",
                                   "RepresentationRelationship", "LengthUnit"}))
                throw std::runtime_error("the STEP file is damaged at #" +
                                         std::to_string(model.IdentLabel(model.Value(number))) + ": " +
                                         check->CFail(fault));
            ++lesser;
        }
    }
    return lesser;
}

} // namespace poise::cad
