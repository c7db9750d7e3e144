package squeeze

import "example.com/crewplan/instance/plan"

// revise works from a starting plan: it repairs it with as few moves as it can,
// lowers the cost within the moves allowed, and takes back those that bought nothing.
func (s *squad) revise() {
	s.repair(s.share(0.5))
	switch limit := s.run.MaxMoves; {
	case s.best == nil:
		s.rescue()
	case limit != nil:
		s.reviseWithin(*limit - s.forcedMoves())
	default:
		s.reviseFreely()
	}
}

// repair makes the starting plan valid in the quickest way.
func (s *squad) repair(until int64) {
	repaired := make([]standing, len(s.workers))
	s.together(until, func(thread int, w *worker) {
		w.state = newState(s.problem)
		w.load()
		origin := w.state
		w.state = origin.clone()
		if w.mend(); !w.pace.cancelled() && w.makeValid() {
			repaired[thread] = w.concludeAll()
		}
		mended := w.state
		w.state, w.origin = origin, origin
		w.crowdIn()
		w.state = mended
	})
	s.nearest = s.workers[0].state
	for thread := range repaired {
		s.considerFewerMoves(&repaired[thread])
	}
}

// rescue plans from nothing where the starting plan would not be mended, and then goes back toward it.
func (s *squad) rescue() {
	s.optimise(s.share(0.75))
	if s.best != nil {
		s.anchorBest(true)
		s.grantWishes(s.share(0.85))
		s.gather(s.share(1), 0, s.run.MaxMoves != nil)
	}
}

func (s *squad) reviseWithin(mostStrays int) {
	s.gather(s.share(0.4), mostStrays, atAnyCost)
	if mostStrays = max(mostStrays, len(s.best.strays.members)); mostStrays == 0 {
		return
	}
	s.limitStrays(mostStrays)
	s.trade(s.share(0.85 - s.wishShare()))
	s.grantWishes(s.share(0.85))
	s.gather(s.share(1), 0, atThisCost)
}

func (s *squad) reviseFreely() {
	// A plan near the starting one is worth more effort while it still costs more than that did.
	for tenths := 1; tenths <= 4; tenths++ {
		if s.trade(s.share(float64(tenths) / 10 * (1 - s.wishShare()))); s.best.finishes.Total() <= s.model.Start.Cost().Total {
			break
		}
	}
	near := s.best
	s.anchorBest(false)
	if s.optimise(s.share(0.82 - s.wishShare())); s.best.finishes.Total() == near.finishes.Total() {
		s.best = near
	} else {
		s.anchorBest(true)
	}
	s.grantWishes(s.share(0.82))
	s.gather(s.share(1), 0, atThisCost)
}

func (s *squad) anchorBest(anchored bool) {
	lead := s.workers[0]
	lead.state = s.best.clone()
	lead.setAnchored(anchored)
	s.best = &standing{lead.state, s.best.finishes}
}

func (s *squad) considerFewerMoves(candidate *standing) {
	if candidate.state != nil && (s.best == nil || len(candidate.strays.members) < len(s.best.strays.members)) {
		s.adopt(candidate)
	}
}

// Whether fewer moves may be bought with later deadlines.
const (
	atThisCost = false
	atAnyCost  = true
)

// gather looks for a plan with fewer strays, until so few are left or the point is
// reached. It tries both bringing strays home and going out afresh from the starting plan.
func (s *squad) gather(until int64, enough int, loosely bool) {
	enough = max(enough, s.displaced())
	gathered := make([]standing, len(s.workers))
	for turn, patience := 0, int64(gatherPatience); s.before(until) && len(s.best.strays.members) > enough; turn++ {
		s.together(until, func(thread int, w *worker) {
			deadlines := s.best.deadlines
			if loosely {
				deadlines = noDeadlines()
			}
			gathered[thread] = standing{}
			if w.state = s.best.clone(); (turn+thread)%2 == 0 {
				w.setOut(w.granted)
			}
			w.extendTo(w.dayOf(s.best.finishes[overall]) + 1)
			if w.impose(deadlines) {
				gathered[thread] = w.bringHome(len(s.best.strays.members), enough, patience)
			}
		})
		for thread := range gathered {
			s.considerFewerMoves(&gathered[thread])
		}
		patience += patience / 16
	}
}

// bringHome anneals for ever fewer strays, and gives the last state solved, if any.
func (w *worker) bringHome(strays, enough int, patience int64) standing {
	limit := w.mostStrays
	defer func() { w.mostStrays = limit }()
	var solved *state
	for w.mostStrays = strays - 1; w.mostStrays >= enough && w.anneal(patience); w.mostStrays = len(w.strays.members) - 1 {
		if solved == nil {
			solved = &state{}
		}
		solved.copyFrom(w.state)
	}
	if solved == nil {
		return standing{}
	}
	w.state = solved
	return w.concludeAll()
}

// setOut goes back to the starting plan, with these wishes as rules.
func (w *worker) setOut(granted []bool) {
	granted = append([]bool(nil), granted...)
	w.copyFrom(w.origin)
	for wish, isGranted := range granted {
		if isGranted {
			w.grant(wish)
		}
	}
}

// nearOrigin proposes the starting plan's finishing times, slipping by less than would cost what the best does.
func (w *worker) nearOrigin(best plan.Finishes) plan.Finishes {
	deadlines, weights := w.model.Start.Cost().Finishes, plan.Weights()
	spare := best.Total() - deadlines.Total() - 1
	if spare < 0 {
		return w.proposeTrade(best, anyClass)
	}
	if spare -= w.random.below(spare/2 + 1); w.random.percent(closeAimChance) {
		spare = min(spare, w.dayLength*w.random.below(4))
	}
	for class := overall; class >= 0; class-- {
		most := []int{0, w.dayLength / 2, w.dayLength, w.dayLength, 3 * w.dayLength, never}[w.random.below(6)]
		if class == overall {
			most = max(min(most, 3*w.dayLength), w.dayLength)
		} else {
			most = min(most, deadlines[overall]-deadlines[class])
		}
		slip := max(min(most, spare/weights[class]), 0) / w.grain * w.grain
		deadlines[class], spare = deadlines[class]+slip, spare-slip*weights[class]
	}
	return deadlines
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
