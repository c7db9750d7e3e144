package bound

import (
	"context"
	"math"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// stage is what is known of finishing a set of priorities.
type stage struct {
	// finish is a moment before which it cannot be done.
	finish int
	// tightest is the plain load that ends last when the whole budget is spent on it, or nil.
	tightest *strain
}

type stages [everything + 1]stage

// cheapestOrder is a lower bound on 28·t1 + 14·t2 + 4·t3.
func (l *loads) cheapestOrder(ctx context.Context, known *stages) int {
	cheapest := math.MaxInt
	for _, order := range [][]instance.Priority{{1, 2, 3}, {1, 3, 2}, {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}} {
		var done priorities
		apart := 0
		for _, p := range order {
			done |= 1 << (p - 1)
			apart += plan.Weights()[p-1] * known[done].finish
		}
		if apart < cheapest && ctx.Err() == nil {
			apart = max(apart, l.onOneBudget(order, known))
		}
		cheapest = min(cheapest, apart)
	}
	return cheapest
}

// onOneBudget prices an order where each stage cannot have the budget to itself.
// A line under each stage's finish turns its load into cost, so that the three
// loads add up to one, which is relieved once.
func (l *loads) onOneBudget(order []instance.Priority, known *stages) int {
	var done priorities
	cost, worth := 0.0, make([]float64, len(l.Terms))
	for _, p := range order {
		done |= 1 << (p - 1)
		weight, stage := float64(plan.Weights()[p-1]), known[done]
		s := stage.tightest
		if s == nil || s.finish <= stage.finish {
			cost += weight * float64(stage.finish)
			continue
		}
		offset, slope := l.lineUnder(s, stage.finish)
		cost += weight * (offset + slope*float64(s.total))
		due := l.market.due(done)
		for _, u := range s.uses {
			worth[u.intervention] += weight * slope * float64(l.weigh(u, s.measure, due))
		}
	}
	return int(math.Ceil((cost*(1-roundingError)-l.market.relief(worth))/float64(l.Grain))) * l.Grain
}

// lineUnder gives a line with finish ≥ offset + slope·load, for any part of a
// strain's load and any finish from a given moment on.
func (l *loads) lineUnder(s *strain, from int) (offset, slope float64) {
	type corner struct{ moment, supplied float64 }
	var corners []corner
	dayLength, supplied := l.Instance.DayLength(), 0.0
	for day, dawn := 1, 0; dawn < s.finish; day, dawn = day+1, dawn+dayLength {
		rate := 0.0
		if day > l.FrozenThrough {
			rate = float64(min(s.capacity(day), s.total)) / float64(s.unit)
		}
		if dawn+dayLength > from {
			for _, moment := range []int{max(dawn, from), min(dawn+dayLength, s.finish)} {
				corners = append(corners, corner{float64(moment), supplied + rate*float64(moment-dawn)})
			}
		}
		supplied += rate * float64(dayLength)
	}
	first, last := corners[0], corners[len(corners)-1]
	offset, slope = math.Inf(1), (last.moment-first.moment)/(last.supplied-first.supplied)
	for _, c := range corners {
		offset = min(offset, c.moment-slope*c.supplied)
	}
	return offset, slope
}
