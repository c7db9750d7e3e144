package squeeze

import "example.com/crewplan/instance/plan"

// anyClass is the class of a descent that may lower whichever deadline it can.
const anyClass = -1

// trade looks for deadlines that cost less than the best plan's, though some may be later.
func (s *squad) trade(until int64) {
	if s.best == nil || !s.before(until) {
		return
	}
	if s.traded != s.best {
		s.trading = &stage{class: anyClass, best: standing{s.best.clone(), s.best.finishes}}
	}
	s.squeeze([]*stage{s.trading}, until)
	s.traded = s.best
}

// proposeTrade lowers one deadline, and lets others slip by less than that gains.
func (w *worker) proposeTrade(deadlines plan.Finishes, class int) plan.Finishes {
	weights := plan.Weights()
	for class == anyClass || deadlines[class] == never {
		class = w.random.below(len(deadlines))
	}
	toMorning := (deadlines[class]-1)%w.dayLength + 1
	cuts := [...]int{w.grain, w.grain, w.dayLength / 8, w.dayLength / 8, w.dayLength / 4, w.dayLength / 2, w.dayLength, toMorning}
	cut := w.rounded(cuts[w.random.below(len(cuts))])
	if w.anchored && w.random.percent(25) {
		cut *= 1 + w.random.below(max(deadlines[class]/cut/2, 1))
	}
	deadlines[class] -= cut
	gain := weights[class] * cut
	slip := func(other, most int) {
		if other != class && deadlines[other] != never {
			by := min(most, (gain-1)/weights[other]) / w.grain * w.grain
			deadlines[other], gain = deadlines[other]+by, gain-by*weights[other]
		}
	}
	slip(w.random.below(overall), w.dayLength*(1+w.random.below(8))/8)
	if w.random.percent(slipChance) {
		slip(overall-1, w.dayLength*w.random.below(3)/2)
		slip(overall, 2*w.dayLength)
	}
	return deadlines
}
