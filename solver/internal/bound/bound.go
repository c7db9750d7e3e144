// Package bound works out a cost that no plan can beat.
//
// For each set of priorities it finds a moment before which that work cannot be
// finished, from its chains and from its load on each skill. A plan finishes its
// priorities in some order, so the cheapest order is a bound on its cost.
//
// Every step counts its work, and falls back on a weaker answer when its
// allowance is spent or the context ends. What comes out is always true.
package bound

import (
	"context"
	"math"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
	"example.com/crewplan/solver/internal/model"
)

// Never is the earliest finish of an intervention that cannot be done in-house.
const Never = math.MaxInt32

// Limits is what holds in every valid plan.
type Limits struct {
	// Cost is a lower bound on the cost.
	Cost int
	// Finishes are lower bounds on t1, t2, t3 and T, each taken alone.
	Finishes plan.Finishes
	// Crews is the result of MinimumCrews, and Earliest that of EarliestFinishes.
	Crews, Earliest []int
}

// Cost is a lower bound on the cost of every valid plan.
func Cost(ctx context.Context, m *model.Model) int { return Find(ctx, m).Cost }

// Find works out all the limits. They are the same on every call that is not cancelled.
func Find(ctx context.Context, m *model.Model) Limits {
	people := newWorkforce(m)
	limits := Limits{Crews: MinimumCrews(ctx, m)}
	limits.Earliest = earliestFinishes(ctx, people, limits.Crews)
	market := newMarket(m, limits.Earliest)
	loads := newLoads(people, market, limits.Crews)

	// finish[set] is a moment before which that set of priorities cannot be done.
	var finish [everything + 1]int
	for _, set := range []priorities{1, 2, 4, 3, 5, 6, 7, everything} {
		known := market.lastUnavoidable(set, limits.Earliest)
		for subset, moment := range finish {
			if priorities(subset)&^set == 0 {
				known = max(known, moment)
			}
		}
		finish[set] = loads.finish(ctx, set, known)
	}
	limits.Finishes = plan.Finishes{finish[1], finish[2], finish[4], finish[everything]}
	limits.Cost = cheapestOrder(&finish, 0) + plan.Weights()[instance.Priorities-1]*finish[everything]
	return limits
}

// priorities is a set, with priority 1 in the lowest bit.
type priorities uint8

const everything priorities = 1<<instance.Priorities - 1

func (set priorities) has(p instance.Priority) bool { return set>>(p-1)&1 == 1 }

// cheapestOrder prices the best order in which to finish those of priorities 1 to 3 that are not yet done.
func cheapestOrder(finish *[everything + 1]int, done priorities) int {
	cheapest := math.MaxInt
	for p := instance.Priority(1); p < instance.Priorities; p++ {
		if next := done | 1<<(p-1); next != done {
			cheapest = min(cheapest, plan.Weights()[p-1]*finish[next]+cheapestOrder(finish, next))
		}
	}
	if cheapest == math.MaxInt {
		return 0
	}
	return cheapest
}

// allowance is a count of elementary steps that may still be taken.
type allowance int

// spend reports whether there was anything left to spend.
func (a *allowance) spend(steps int) bool {
	left := *a > 0
	*a -= allowance(steps)
	return left
}
