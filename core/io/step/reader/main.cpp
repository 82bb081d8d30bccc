// Measures the STEP file on its standard input. It is a program of its own because OpenCASCADE can neither be stopped
// while it parses nor be trusted to survive a damaged file. It prints lines of fields between tabs:
//
//     progress   share
//     product    form, three sizes, volume, name
//     component  index, count: of the last product
//     warning    text
//     error      text
//     end

#include "core/io/step/reader/envelope.h"
#include "core/io/step/reader/products.h"

#include <Interface_CheckIterator.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <Message_ProgressIndicator.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <set>
#include <sstream>

namespace poise::cad {
namespace {

// The shares of the time at which the stages usually end.
constexpr double parsedShare = 0.2;
constexpr double translatedShare = 0.75;

std::string asField(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return text;
}

void tellProgress(double share) {
    static double told = 0;
    if (share > told + 0.002)
        std::cout << "progress\t" << (told = share) << std::endl;
}

class TranslationProgress : public Message_ProgressIndicator {
    void Show(const Message_ProgressScope& /*scope*/, bool /*forced*/) override {
        tellProgress(parsedShare + (translatedShare - parsedShare) * GetPosition());
    }
};

/// Solids, and the shells and faces that belong to none.
Bodies piecesOf(const TopoDS_Shape& shape) {
    Bodies pieces;
    for (const auto& [type, notIn] :
         {std::pair{TopAbs_SOLID, TopAbs_SHAPE}, {TopAbs_SHELL, TopAbs_SOLID}, {TopAbs_FACE, TopAbs_SHELL}}) {
        for (TopExp_Explorer piece(shape, type, notIn); piece.More(); piece.Next())
            pieces.push_back(piece.Current());
    }
    return pieces;
}

class Reporter {
public:
    /// Components come before their assemblies.
    void report(const Product& product, const TopoDS_Shape& shape) {
        std::map<std::size_t, std::size_t> components;
        std::set<const void*> inComponents;
        for (const auto& [component, count] : product.components) {
            components[m_done[component].index] = count;
            inComponents.insert(m_done[component].bodies.begin(), m_done[component].bodies.end());
        }
        Bodies bodies;
        Bodies own;
        Bodies surfaces;
        for (const TopoDS_Shape& piece : piecesOf(shape)) {
            (inComponents.count(piece.TShape().get()) > 0 ? bodies : isClosed(piece) ? own : surfaces).push_back(piece);
        }
        // Beside anything else, open surfaces are datum planes and other aids.
        if (own.empty() && components.empty())
            own = surfaces;
        if (!own.empty() && !components.empty())
            components[print(product.name, own)] = 1;
        bodies.insert(bodies.end(), own.begin(), own.end());
        Done& done = m_done.emplace_back(Done{print(product.name, bodies)});
        for (const TopoDS_Shape& body : bodies)
            done.bodies.insert(body.TShape().get());
        for (const auto& [component, count] : components)
            std::cout << "component\t" << component << '\t' << count << '\n';
    }

private:
    struct Done {
        std::size_t index;
        std::set<const void*> bodies{};
    };

    std::size_t print(const std::string& name, const Bodies& bodies) {
        const Envelope envelope = m_gauge.envelopeOf(bodies);
        std::cout << "product\t" << envelope.form << '\t';
        for (const double size : envelope.sizes)
            std::cout << size << '\t';
        std::cout << m_gauge.volumeOf(bodies) << '\t' << asField(name) << '\n';
        return m_printed++;
    }

    Gauge m_gauge;
    std::vector<Done> m_done;
    std::size_t m_printed = 0;
};

void measure(std::istream& file) {
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    STEPControl_Reader reader;
    if (reader.ReadStream("file", file) != IFSelect_RetDone)
        throw std::runtime_error("the STEP file is damaged: it cannot be parsed");
    if (countLesserFaults(*reader.StepModel()) > 0)
        std::cout << "warning\tThe file has faulty entries outside its shapes; check the names and the counts.\n";
    const std::vector<Product> products = productsOf(*reader.StepModel());
    tellProgress(parsedShare);
    const Handle(Message_ProgressIndicator) progress = new TranslationProgress;
    reader.TransferRoots(progress->Start());
    const Handle(Transfer_TransientProcess) translated = reader.WS()->TransferReader()->TransientProcess();
    if (!translated->CheckList(true).IsEmpty(true))
        std::cout << "warning\tOpenCASCADE could not translate all of the file; check the sizes.\n";
    Reporter reporter;
    if (products.empty())
        reporter.report({}, reader.OneShape());
    for (std::size_t index = 0; index < products.size(); ++index) {
        const Product& product = products[index];
        TopoDS_Shape shape = TransferBRep::ShapeResult(translated, product.definition);
        // An assembly may reach the shapes of its components without passing through their products.
        if (shape.IsNull() && reader.TransferEntity(product.definition))
            shape = reader.Shape(reader.NbShapes());
        reporter.report(product, shape);
        tellProgress(translatedShare +
                     (1 - translatedShare) * static_cast<double>(index) / static_cast<double>(products.size()));
    }
    std::cout << "end\t" << std::endl;
    // Freeing a large model takes seconds.
    std::_Exit(EXIT_SUCCESS);
}

} // namespace
} // namespace poise::cad

int main() {
    std::ios::sync_with_stdio(false);
    std::cout.precision(12);
    try {
        std::stringstream file;
        file << std::cin.rdbuf();
        poise::cad::measure(file);
    } catch (const Standard_Failure& failure) {
        std::cout << "\nerror\tthe STEP file is damaged: OpenCASCADE failed with " << failure.DynamicType()->Name()
                  << std::endl;
    } catch (const std::exception& error) {
        std::cout << "\nerror\t" << poise::cad::asField(error.what()) << std::endl;
    }
    return EXIT_FAILURE;
}
