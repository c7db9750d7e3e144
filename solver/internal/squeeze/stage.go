package squeeze

import (
	"math"
	"slices"

	"example.com/crewplan/instance/plan"
)

// A stage plans an order's work up to one level, and squeezes that level's deadline.
type stage struct {
	order        *order
	level, class int
	parent       *stage
	// best has no state until the stage is built. Its version counts its
	// changes, and builtOn is the parent's version that it grew from.
	best             standing
	version, builtOn int
	descents         []*descent
	// aim is the finishing time to expect: an estimate at first, then the last one reached.
	aim int
	// incumbent is what a stage had before it was built anew, and score its score at the last review.
	incumbent standing
	score     int
	// stalled asks for a fresh start.
	stalled bool
}

func (st *stage) built() bool { return st.best.state != nil }

// stake is how much of the cost hangs on a stage, which sets its share of the effort.
func (st *stage) stake() float64 {
	return math.Pow(float64(plan.Weights()[st.class]), stakePower) * float64(st.aim+1)
}

// build plans anew the stages that have stalled, or whose parents have improved.
func (s *squad) build(stages []*stage, limit int64) {
	stale := slices.DeleteFunc(slices.Clone(stages), func(st *stage) bool {
		return st.built() && (st.parent == nil || st.builtOn == st.parent.version) && !st.stalled
	})
	if len(stale) == 0 {
		return
	}
	failed := make([]*state, len(s.workers))
	s.together(limit, func(thread int, w *worker) {
		for i := thread; i < len(stale); i += len(s.workers) {
			if !w.build(stale[i]) {
				failed[thread] = w.state
			}
		}
	})
	if lead := s.workers[0]; failed[0] != nil && s.best == nil && !lead.pace.cancelled() {
		lead.state, s.nearest = failed[0], failed[0]
		lead.activateAll()
	}
}

func (w *worker) build(st *stage) bool {
	if st.parent == nil {
		w.state = newState(w.problem)
	} else {
		w.state = st.parent.best.clone()
	}
	if w.activate(st.order, st.level); w.pace.cancelled() || !w.makeValid() {
		return false
	}
	if w.deadlines[st.class] = 0; st.class == overall {
		w.deadlines = plan.Finishes{}
	}
	if st.built() {
		st.incumbent = st.best
		for _, j := range w.active[w.settled:] {
			w.placed[j].weight += inheritedWeight * (st.best.placed[j].weight - st.best.placed[j].base)
		}
	}
	if st.parent != nil {
		st.builtOn = st.parent.version
	}
	st.best, st.descents = w.conclude(), nil
	return true
}

// squeeze shares the workers among the stages until the point. They meet every
// so often, and those on one stage go on from the best that any of them reached.
func (s *squad) squeeze(stages []*stage, until int64) {
	stages = slices.Clone(stages)
	stint := max((until-s.spent())/int64(meetingsAStage*max(len(stages), 1)), 1000)
	for turn := 0; s.before(until) && !s.proved(); turn += len(s.workers) {
		stages = slices.DeleteFunc(stages, func(st *stage) bool { return len(st.descents) > 0 && st.descents[0].exhausted() })
		if len(stages) == 0 {
			return
		}
		descents := make([]*descent, len(s.workers))
		for thread := range descents {
			descents[thread] = s.descent(stages[(turn+thread)%len(stages)], thread/len(stages))
		}
		s.together(min(until, s.spent()+stint), func(thread int, w *worker) { w.descend(descents[thread]) })
		for _, st := range stages {
			if st.pool(); st.class == anyClass {
				s.consider(&st.best)
			}
		}
	}
}

// descent gives one of a stage's descents. In a stage that was rebuilt, every
// other one leaps straight for the finishing time that it had before.
func (s *squad) descent(st *stage, number int) *descent {
	if number == len(st.descents) {
		d := s.newDescent(st.best, st.class)
		if st.incumbent.state != nil && number%2 == 0 && st.aim < st.best.finishes[st.class] {
			d.step = s.rounded(st.best.finishes[st.class] - st.aim)
		}
		st.descents = append(st.descents, d)
	}
	return st.descents[number]
}

// review ends a stage's part in a round. A fresh start that did no better gives way to what was there.
func (st *stage) review(r *random) {
	if st.incumbent.state != nil && st.incumbent.score() < st.best.score() {
		st.best, st.descents = st.incumbent, nil
	}
	replaced := st.incumbent.state != nil && st.incumbent.state != st.best.state
	improved := st.version == 0 || st.best.score() < st.score || replaced
	if st.stalled = !improved && r.percent(rebuildChance); improved {
		st.version++
	}
	st.incumbent, st.score, st.aim = standing{}, st.best.score(), st.best.finishes[st.class]
}

// pool takes up the best that any descent has reached, and brings the others to it.
func (st *stage) pool() {
	for _, d := range st.descents {
		if d.reached.score() < st.best.score() {
			st.best.copyFrom(d.reached.state)
			st.best.finishes = d.reached.finishes
		}
	}
	for _, d := range st.descents {
		if d.reached.score() > st.best.score() {
			d.restartFrom(st.best)
		}
	}
}
