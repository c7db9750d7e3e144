package squeeze

import "example.com/crewplan/instance/plan"

// trade looks for deadlines that cost less than the best plan's, though one may be later.
func (s *squad) trade(until int64, mostStrays int) {
	if s.best == nil {
		return
	}
	found := make([]standing, len(s.workers))
	patience := make([]int64, len(s.workers))
	for thread := range found {
		found[thread].state, patience[thread] = &state{}, 2000+int64(50*len(s.work))
		if s.best.anchored {
			patience[thread] = 5000
		}
	}
	for s.before(until) && !s.proved() {
		s.together(until, func(thread int, w *worker) {
			w.state, w.mostStrays = found[thread].state, mostStrays
			found[thread].finishes = s.best.finishes
			for end := w.pace.moves + patience[thread]; w.pace.moves < end && w.pace.more(); {
				w.copyFrom(s.best.state)
				if w.impose(w.proposeTrade(s.best.finishes)) && w.anneal(end-w.pace.moves) {
					found[thread] = w.conclude()
					return
				}
			}
			patience[thread] += patience[thread] / 32
		})
		for thread := range found {
			s.consider(&found[thread])
		}
	}
	for _, w := range s.workers {
		w.mostStrays = never
	}
}

func (w *worker) proposeTrade(finishes plan.Finishes) plan.Finishes {
	deadlines, weights, gain := finishes, plan.Weights(), 0
	for range 2 {
		class := w.random.below(len(finishes))
		cuts := [...]int{w.grain, w.grain, w.dayLength / 8, w.dayLength / 4, w.dayLength / 2, (finishes[class]-1)%w.dayLength + 1}
		if cut := w.rounded(cuts[w.random.below(len(cuts))]); deadlines[class] == finishes[class] && (gain == 0 || w.random.percent(50)) {
			deadlines[class] -= cut
			gain += weights[class] * cut
		}
	}
	if class := w.random.below(len(finishes)); deadlines[class] == finishes[class] {
		deadlines[class] += (gain - 1) / weights[class] / w.grain * w.grain
	}
	return deadlines
}
