package squeeze

import "example.com/crewplan/instance/plan"

// revise works from a starting plan: it repairs it with as few moves as it can,
// lowers the cost within the moves allowed, and takes back those that bought nothing.
func (s *squad) revise() {
	s.repair(s.share(0.5))
	if s.best == nil {
		if s.run.MaxMoves == nil {
			s.planAfresh()
		}
		return
	}
	if s.run.MaxMoves != nil {
		s.reviseWithin(*s.run.MaxMoves - s.forcedMoves())
		return
	}
	s.gather(s.share(0.03), 0, atAnyCost)
	repaired := s.best
	s.regain(s.share(0.08))
	s.trade(s.share(0.15), never)
	s.reviseFreely(repaired)
}

func (s *squad) reviseWithin(mostStrays int) {
	s.gather(s.share(0.4), mostStrays, atAnyCost)
	mostStrays = max(mostStrays, len(s.best.strays.members))
	if mostStrays == 0 {
		return
	}
	s.trade(s.share(0.85-s.wishShare()), mostStrays)
	s.grantWishes(s.share(0.85), mostStrays)
	s.gather(s.share(1), 0, atThisCost)
}

func (s *squad) reviseFreely(repaired *standing) {
	anchored, lead := s.best, s.workers[0]
	lead.state = anchored.clone()
	lead.setAnchored(false)
	s.best = &standing{lead.state, anchored.finishes}
	s.optimise(s.share(0.8 - s.wishShare()))
	if s.best.finishes.Total() == anchored.finishes.Total() {
		s.best = anchored
	} else {
		lead.state = s.best.state
		lead.setAnchored(true)
		s.approach(repaired, s.best.finishes, s.share(0.87-s.wishShare()))
	}
	s.grantWishes(s.share(0.87), never)
	s.gather(s.share(1), 0, atThisCost)
}

// repair makes the starting plan valid.
func (s *squad) repair(until int64) {
	repaired := make([]standing, len(s.workers))
	s.together(until, func(thread int, w *worker) {
		w.state = newState(s.problem)
		if w.load(); !w.pace.cancelled() && w.makeValid() {
			w.deadlines = plan.Finishes{}
			repaired[thread] = w.conclude()
		}
	})
	s.nearest = s.workers[0].state
	for thread := range repaired {
		s.considerFewerMoves(&repaired[thread])
	}
}

func (s *squad) considerFewerMoves(candidate *standing) {
	if candidate.state != nil && (s.best == nil || len(candidate.strays.members) < len(s.best.strays.members)) {
		s.adopt(candidate)
	}
}

// regain tries to win back the starting plan's finishing times, which a small edit seldom costs.
func (s *squad) regain(until int64) {
	if target := s.model.Start.Cost().Finishes; target.Total() < s.best.finishes.Total() {
		s.approach(s.best, target, until)
	}
}

// approach goes from a plan with few moves straight to the given deadlines.
func (s *squad) approach(from *standing, deadlines plan.Finishes, until int64) {
	reached := make([]standing, len(s.workers))
	s.together(until, func(thread int, w *worker) {
		if w.state = from.clone(); w.impose(deadlines) && w.anneal(until) {
			reached[thread] = w.conclude()
		}
	})
	for thread := range reached {
		if reached[thread].state != nil {
			s.consider(&reached[thread])
			if reached[thread].finishes.Total() == s.best.finishes.Total() {
				s.considerFewerMoves(&reached[thread])
			}
		}
	}
}

type gatherTerms bool

const (
	atThisCost gatherTerms = false
	atAnyCost  gatherTerms = true
)

// gather brings strays home until so few are left, or the point is reached.
func (s *squad) gather(until int64, enough int, terms gatherTerms) {
	enough = max(enough, s.displaced())
	gathered := make([]standing, len(s.workers))
	for patience := int64(10_000); s.before(until) && len(s.best.strays.members) > enough; patience += patience / 8 {
		s.together(until, func(thread int, w *worker) {
			w.state, gathered[thread] = s.best.clone(), standing{}
			if terms == atAnyCost {
				w.extendTo(w.dayOf(s.best.finishes[overall]) + 2)
				w.setDeadlines(noDeadlines())
			}
			for end := w.pace.moves + patience; len(w.strays.members) > enough; {
				if w.mostStrays = len(w.strays.members) - 1; !w.anneal(end - w.pace.moves) {
					break
				}
				if gathered[thread].state == nil {
					gathered[thread].state = &state{}
				}
				gathered[thread].copyFrom(w.state)
			}
			if w.mostStrays = never; gathered[thread].state != nil {
				w.state = gathered[thread].state
				w.deadlines = plan.Finishes{}
				gathered[thread] = w.conclude()
			}
		})
		for thread := range gathered {
			s.considerFewerMoves(&gathered[thread])
		}
	}
}

// displaced counts the interventions that cannot be at home in any valid plan.
func (s *squad) displaced() (count int) {
	for j := range s.work {
		if !s.canBeHome(j) {
			count++
		}
	}
	return count
}
