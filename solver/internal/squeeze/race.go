package squeeze

import (
	"cmp"
	"math"
	"slices"
)

// optimise races the orders in rounds of growing length, and trades deadlines in between.
func (s *squad) optimise(until int64) {
	contenders := s.contenders()
	var entrants []*order
	for _, c := range contenders {
		entrants = append(entrants, c.last().order)
	}
	s.round(contenders[:1], 0, until)

	size := int64(len(s.work))
	first := firstRound * size
	longest := max(first, min((until-s.spent())/fewestLongRounds, longestRound*size))
	trading := tradeShare
	for effort := first; s.before(until) && !s.proved(); effort = min(roundGrowth*effort, longest) {
		length := effort * int64(len(contenders)+1) / 2
		if left := until - s.spent(); float64(left) < lastRoundStretch*float64(length) {
			if length, trading = left, max(trading, lastTradeShare); effort > first {
				contenders = survivors(contenders, lastRoundMargin)
			}
		}
		end, was := s.spent()+length, s.best
		s.round(contenders, int64(float64(length)*(1-trading)), until)
		fruitless := s.best == was
		s.trade(end)

		contenders = survivors(contenders, raceMargin/math.Sqrt(float64(effort/size)))
		if trading = tradeShare; fruitless {
			if trading = stuckTradeShare; s.workers[0].random.percent(newcomerChance) {
				contenders = append(contenders[:min(len(contenders), 2)], s.newcomer(contenders[0], entrants))
			}
		}
	}
}

// survivors sorts the contenders by their records, and drops those behind by more than the margin.
func survivors(contenders []*contender, margin float64) []*contender {
	slices.SortStableFunc(contenders, func(a, b *contender) int { return cmp.Compare(a.record, b.record) })
	lead := float64(contenders[0].record)
	return slices.DeleteFunc(contenders, func(c *contender) bool { return float64(c.record) > lead*(1+margin) })
}

// round takes the contenders through all their stages, level by level.
// Until there is a plan, building a stage may run on to the limit.
func (s *squad) round(contenders []*contender, effort, limit int64) {
	end := s.spent() + effort
	if s.best != nil {
		limit = min(limit, end)
	}
	for level := range contenders[0].stages {
		var stages []*stage
		stake, remaining := 0.0, 0.0
		for _, c := range contenders {
			if st := c.stages[level]; st.parent == nil || st.parent.built() {
				stages = append(stages, st)
			}
			stake += c.stages[level].stake()
			for _, st := range c.stages[level:] {
				remaining += st.stake()
			}
		}
		s.build(stages, limit)
		stages = slices.DeleteFunc(stages, func(st *stage) bool { return !st.built() })
		s.squeeze(stages, s.spent()+int64(stake/remaining*float64(end-s.spent())))
		for _, st := range stages {
			st.review(&s.workers[0].random)
		}
	}
	for _, c := range contenders {
		if last := c.last(); last.built() {
			s.consider(&last.best)
			c.record = min(c.record, last.best.finishes.Total())
		}
	}
}
