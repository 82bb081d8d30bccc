#pragma once

#include "core/solver/soft/budget.h"
#include "core/solver/soft/poses.h"

namespace poise {

struct BodyPair {
    std::uint32_t first = 0;
    std::uint32_t second = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>.
    auto operator<=>(const BodyPair&) const = default;
};

/// Two bodies, or a body and the wall, that press into each other.
struct Touch {
    static constexpr std::uint32_t wall = std::numeric_limits<std::uint32_t>::max();

    BodyPair pair{};
    double radialDepth = 0;
    double axialDepth = std::numeric_limits<double>::infinity();

    double depth() const { return std::min(radialDepth, axialDepth); }
    bool stacked() const { return axialDepth < radialDepth; }
};

/// The energy of bodies that sink into each other and into the container. It alone knows how the variables pose them.
class Contacts {
public:
    struct Pressed {
        double radial = 0; ///< The sum of squared depths sideways.
        double axial = 0;  ///< The same in z.
        double sizeSlope = 0;
        Poses poses{};   ///< For the other terms of the energy,
        Slopes slopes{}; ///< which add to these.
    };

    virtual ~Contacts() = default;

    /// Takes what no descent changes: the berths, and the angles of bodies that do not turn freely.
    virtual Poses setPoses(const Arrangement& arrangement) = 0;
    /// For when a berth itself has changed.
    virtual void invalidate() = 0;
    /// Starts the gradient. Bodies keep `padding` more distance sideways.
    virtual Pressed press(const double* values, double padding, double* gradient) = 0;
    /// Ends it, with slopes by the variables alone. Returns the squared depths by which bodies leave their berths.
    virtual double confine(const double* values, double* gradient) = 0;

    /// Writes back the coordinates that follow from the variables, if any do.
    virtual void settle(Arrangement& /*arrangement*/) const {}

    // These describe the last evaluation, and take the values that it had.
    /// Adds how hard each movable body is pressed. Where nothing stacks, that is the energy's slope by its radius.
    virtual void addLoads(const double* values, double* loads) = 0;
    virtual std::vector<Touch> touches(const double* values) = 0;

    /// What to add to the cost for chains of contacts that no lower pressure will open, if it can tell them exactly.
    /// Otherwise all strain in z is under suspicion.
    virtual std::optional<double> jamCost() { return std::nullopt; }

    /// For hardening: rules out the contacts that no lower pressure will open. False if it finds none.
    virtual bool breakJams(const double* values) = 0;
    virtual void forgetJams() = 0;
};

/// The jumps from one resting arrangement towards another.
class MoveSet {
public:
    using Swap = std::array<std::size_t, 2>;

    virtual ~MoveSet() = default;

    /// The name of each move that can change anything in this problem, and an empty one for each other.
    virtual std::span<const std::string_view> names() const = 0;
    /// `loads` says how hard each body is pressed. Returns the two bodies if all that it did was to exchange them.
    virtual std::optional<Swap> make(std::size_t move, Arrangement& arrangement, std::span<const double> loads) = 0;
    /// What the last move cost beyond the usual, in evaluations of the energy.
    virtual double effort() const { return 0; }
};

/// Finds the roomiest place for a body among the others.
class Placer {
public:
    virtual ~Placer() = default;

    /// Takes the fixed bodies and the first `present` movable ones as obstacles.
    virtual void survey(Arrangement& arrangement, std::size_t present, double radius) = 0;
    /// Makes a body that has been placed since an obstacle too.
    virtual void add(std::size_t body) = 0;
    /// Moves and turns the body to the best place found and returns how deep it overlaps there; negative if it has room
    /// to spare. The search ends early at a depth of `enough`.
    virtual double place(std::size_t body, double radius, std::size_t samples, double enough) = 0;
    /// How many obstacles it has looked at.
    virtual std::uint64_t work() const = 0;
};

/// A smaller problem whose bodies each stand for several.
class Grouping {
public:
    virtual ~Grouping() = default;

    virtual const Problem& problem() const = 0;
    /// An arrangement of the original problem, from one of the smaller.
    virtual Arrangement ungrouped(const Arrangement& grouped) const = 0;
};

/// All that the search asks of shapes and faces. Each problem names its own.
class Geometry {
public:
    virtual ~Geometry() = default;

    virtual Plan plan(const Problem& problem) const = 0;
    virtual std::unique_ptr<Contacts> contacts(const Problem& problem) const = 0;
    virtual std::unique_ptr<MoveSet> moves(const Problem& problem, Random& random) const = 0;
    virtual std::unique_ptr<Placer> placer(const Problem& problem, Random& random) const = 0;
    virtual Arrangement freshStart(const Problem& problem, Runner& runner) const = 0;

    /// Bodies can be dropped in afterwards, wherever the others have gone.
    virtual bool canLeaveOut(const Problem& /*problem*/) const { return true; }

    // Short cuts, which a geometry need not have.
    /// Its fresh starts are mostly free of deep overlaps.
    virtual bool startsInOrder(const Problem& /*problem*/) const { return false; }
    virtual bool canGroup(const Problem& /*problem*/) const { return false; }
    /// If `compact`, for the least inertia.
    virtual std::unique_ptr<Grouping> group(const Problem& /*problem*/, bool /*compact*/, Random& /*random*/) const {
        return {};
    }
    virtual bool canCross(const Problem& /*problem*/) const { return false; }
    virtual Arrangement cross(const Problem& /*problem*/, const Arrangement& first, const Arrangement& /*second*/,
                              const Budget& /*budget*/, Runner& /*runner*/) const {
        return first;
    }
    /// Work before a cooling, in a part of its budget, that saves it many moves.
    virtual void presort(const Problem& /*problem*/, Arrangement& /*arrangement*/, const Budget& /*budget*/,
                         double /*heat*/, Runner& /*runner*/) const {}
};

} // namespace poise
