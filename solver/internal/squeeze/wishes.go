package squeeze

import (
	"slices"

	"example.com/crewplan/instance/edit"
)

// wishShare is the part of a run that is kept for wishes.
func (s *squad) wishShare() float64 {
	if len(s.model.Wishes) == 0 {
		return 0
	}
	return 0.25
}

// grantHonoured turns the wishes that a solved state happens to honour into rules, so that they stay honoured.
func (w *worker) grantHonoured() {
	for wish := range w.granted {
		if w.granted[wish] {
			continue
		}
		w.granted[wish] = true
		if w.assessAll(); len(w.short.members) > 0 || w.pinnedElsewhere(wish) {
			w.granted[wish] = false
			w.assessAll()
		}
	}
}

// pinnedElsewhere reports whether the wish pins somebody to outsourced work.
func (w *worker) pinnedElsewhere(wish int) bool {
	rule := w.model.Wishes[wish]
	if rule.Kind != edit.Pin {
		return false
	}
	j := w.numbers[rule.Intervention]
	return j != leftOut && w.placed[j].team == outsourced
}

// grantWishes tries the unmet wishes in turn as rules, at the best plan's deadlines.
func (s *squad) grantWishes(until int64) {
	if s.best == nil || len(s.model.Wishes) == 0 {
		return
	}
	lead := s.workers[0]
	lead.state = s.best.state
	lead.grantHonoured()
	trials := make([]standing, len(s.workers))
	for patience := 2000 + 20*int64(len(s.work)); s.before(until) && slices.Contains(s.best.granted, false); patience *= 2 {
		for wish := range s.model.Wishes {
			if s.best.granted[wish] || !s.before(until) {
				continue
			}
			s.together(until, func(thread int, w *worker) {
				w.state, trials[thread] = s.best.clone(), standing{}
				if w.grant(wish) && w.impose(w.deadlines) && w.anneal(patience) {
					trials[thread] = w.conclude()
					w.grantHonoured()
				}
			})
			if i := slices.IndexFunc(trials, func(trial standing) bool { return trial.state != nil }); i >= 0 {
				s.adopt(&trials[i])
			}
		}
	}
}

// grant makes a wish a rule, bringing its intervention back in-house if need be.
func (w *worker) grant(wish int) bool {
	w.granted[wish] = true
	w.assessAll()
	return !w.pinnedElsewhere(wish) || w.recallChain(w.numbers[w.model.Wishes[wish].Intervention])
}

func (w *worker) recallChain(j int) bool {
	for _, before := range w.work[j].predecessors {
		if w.placed[before].team == outsourced && !w.recallChain(before) {
			return false
		}
	}
	if !w.canRecall(j) {
		return false
	}
	w.send(j, parked)
	return w.settle(anyPrice)
}
