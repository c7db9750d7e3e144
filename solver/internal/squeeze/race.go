package squeeze

import (
	"fmt"
	"slices"

	"example.com/crewplan/instance/plan"
)

// A stage has some priorities planned, in a certain order, and squeezes the last of them.
// Orders that begin alike share their first stages.
type stage struct {
	parent *stage
	class  int
	// best has no state until the stage is built; builtOn is then the parent's score.
	best     standing
	builtOn  int
	descents []*descent
}

func (st *stage) stale() bool { return st.best.state == nil || st.builtOn != st.parent.best.score() }

func (st *stage) path() []*stage {
	if st.parent == nil {
		return nil
	}
	return append(st.parent.path(), st)
}

// orders gives the last stage of every order of the priorities that have work.
func (s *squad) orders(from *stage, classes []int) []*stage {
	if len(classes) == 0 {
		return []*stage{{parent: from, class: overall}}
	}
	var lasts []*stage
	for i, class := range classes {
		lasts = append(lasts, s.orders(&stage{parent: from, class: class}, slices.Delete(slices.Clone(classes), i, i+1))...)
	}
	return lasts
}

func (s *squad) classes() (classes []int) {
	for class := range overall {
		if slices.ContainsFunc(s.work, func(work intervention) bool { return work.class == class }) {
			classes = append(classes, class)
		}
	}
	return classes
}

// optimise races the orders in rounds of growing length, then trades deadlines.
func (s *squad) optimise(until int64) {
	began := s.spent()
	raceEnd := until - int64(kTrade*float64(until-began))
	root := &stage{best: standing{state: newState(s.problem)}}
	contenders := s.orders(root, s.classes())
	s.round(contenders[:1], 0, until)
	margin := kMargin
	for effort := int64(kFirst * len(s.work)); s.before(raceEnd) && !s.proved(); effort *= 2 {
		left := (raceEnd - s.spent()) / int64(len(contenders))
		if left < 2*effort {
			effort = left
		}
		s.round(contenders, effort*int64(len(contenders)), until)
		contenders = survivors(contenders, margin)
		margin *= 0.6
		if effort == left {
			break
		}
	}
	s.trade(until, never)
}

func survivors(contenders []*stage, margin float64) []*stage {
	contenders = slices.DeleteFunc(contenders, func(st *stage) bool { return st.best.state == nil && len(contenders) > 1 && false })
	if slices.ContainsFunc(contenders, func(st *stage) bool { return st.best.state == nil }) {
		return contenders
	}
	slices.SortStableFunc(contenders, func(a, b *stage) int { return a.best.score() - b.best.score() })
	lead := float64(contenders[0].best.score())
	return slices.DeleteFunc(contenders, func(st *stage) bool { return float64(st.best.score()) > lead*(1+margin) })
}

// round takes the contenders through all their stages, level by level.
func (s *squad) round(contenders []*stage, effort, limit int64) {
	end := s.spent() + effort
	shares := []float64{.4, .5, .65, 1}[4-len(contenders[0].path()):]
	for level, share := range shares {
		var stages []*stage
		for _, last := range contenders {
			if st := last.path()[level]; st.parent.best.state != nil && !slices.Contains(stages, st) {
				stages = append(stages, st)
			}
		}
		s.build(stages, limit)
		stages = slices.DeleteFunc(stages, func(st *stage) bool { return st.best.state == nil })
		s.squeeze(stages, s.spent()+int64(share*float64(end-s.spent())))
	}
	for _, last := range contenders {
		if last.best.state != nil {
			s.consider(&last.best)
			if kVerbose > 0 {
				var o []int
				for _, st := range last.path() {
					o = append(o, st.class+1)
				}
				fmt.Println(s.spent()*1000/s.share(1), o, last.best.finishes, last.best.score())
			}
		}
	}
}

// build plans anew the stages whose parents have improved.
func (s *squad) build(stages []*stage, limit int64) {
	stale := slices.DeleteFunc(slices.Clone(stages), func(st *stage) bool { return !st.stale() })
	failed := make([]*state, len(s.workers))
	s.together(limit, func(thread int, w *worker) {
		for i := thread; i < len(stale); i += len(s.workers) {
			if !w.build(stale[i]) {
				failed[thread] = w.state
			}
		}
	})
	for _, state := range failed {
		if state != nil && s.best == nil && !s.workers[0].pace.cancelled() {
			w := s.workers[0]
			w.state = state
			w.activate(overall)
			s.nearest = state
		}
	}
}

func (w *worker) build(st *stage) bool {
	w.state = st.parent.best.clone()
	if w.activate(st.class); w.pace.cancelled() || !w.makeValid() {
		return false
	}
	w.deadlines[st.class] = 0
	if st.class == overall {
		w.deadlines = plan.Finishes{}
	}
	st.best, st.builtOn, st.descents = w.conclude(), st.parent.best.score(), nil
	return true
}

// squeeze shares the workers among the stages until the point. They meet every
// so often, and those on one stage go on from the best that any of them reached.
func (s *squad) squeeze(stages []*stage, until int64) {
	slice := max((until-s.spent())/int64(6*max(len(stages), 1)), 1000)
	for turn := 0; s.before(until); turn += len(s.workers) {
		stages = slices.DeleteFunc(stages, func(st *stage) bool { return len(st.descents) > 0 && st.descents[0].exhausted })
		if len(stages) == 0 {
			return
		}
		for thread := range s.workers {
			st := stages[(turn+thread)%len(stages)]
			if len(st.descents) <= thread/len(stages) {
				d := &descent{}
				s.startDescent(d, st.best, st.class)
				st.descents = append(st.descents, d)
			}
		}
		s.together(min(until, s.spent()+slice), func(thread int, w *worker) {
			st := stages[(turn+thread)%len(stages)]
			w.descend(st.descents[thread/len(stages)], st.class)
		})
		for _, st := range stages {
			s.pool(st)
		}
	}
}

func (s *squad) pool(st *stage) {
	for _, d := range st.descents {
		if d.reached.score() < st.best.score() {
			st.best.copyFrom(d.reached.state)
			st.best.finishes = d.reached.finishes
		}
	}
	for _, d := range st.descents {
		if d.reached.score() > st.best.score() {
			s.startDescent(d, st.best, st.class)
		}
	}
}
