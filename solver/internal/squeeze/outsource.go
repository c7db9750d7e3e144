package squeeze

import (
	"cmp"
	"math"
	"slices"

	"example.com/crewplan/instance"
)

// convoy lists an intervention and the successors that would be outsourced
// with it, and gives their cost. It fails where one must be kept or the cost is over the limit.
func (w *worker) convoy(j int, limit instance.Money) (cost instance.Money, ok bool) {
	w.stamp++
	w.going, w.stamps[j] = append(w.going[:0], j), w.stamp
	for i := 0; i < len(w.going); i++ {
		k := w.going[i]
		if cost += w.work[k].cost; cost > limit || w.mustKeep(k) {
			return 0, false
		}
		for _, after := range w.work[k].successors {
			if w.stamps[after] != w.stamp && w.placed[after].team != outsourced {
				w.going, w.stamps[after] = append(w.going, after), w.stamp
			}
		}
	}
	return cost, true
}

func (w *worker) convoyWorth() (worth float32) {
	for _, k := range w.going {
		worth += w.placed[k].worth
	}
	return worth
}

func (w *worker) sendConvoy() {
	for _, k := range w.going {
		w.send(k, outsourced)
	}
}

// canRecall reports whether an outsourced intervention could come back by itself.
func (w *worker) canRecall(j int) bool {
	work := &w.work[j]
	for _, before := range work.predecessors {
		if w.placed[before].team == outsourced {
			return false
		}
	}
	return work.earliest+work.duration <= w.placed[j].due
}

// recall parks an outsourced intervention, and those of later stages that only went out with it.
func (w *worker) recall(j int) {
	w.send(j, parked)
	for _, after := range w.work[j].successors {
		if place := &w.placed[after]; !place.active && place.team == outsourced && w.canRecall(after) {
			w.recall(after)
		}
	}
}

// appraise values each intervention by its use of the most loaded skills, head count being one.
func (w *worker) appraise() {
	const heads = 0
	loads := make([]float64, len(w.holders))
	for _, j := range w.active {
		if work := &w.work[j]; w.placed[j].team != outsourced {
			loads[heads] += float64(work.crew * work.duration)
			for _, d := range work.demands {
				if d.skill != heads {
					loads[d.skill] += float64(d.people * work.duration)
				}
			}
		}
	}
	for skill := range loads {
		loads[skill] /= float64(max(w.holders[skill], 1))
	}
	heaviest, total := max(slices.Max(loads), 1e-9), 1e-9
	for skill := range loads {
		loads[skill] = math.Pow(loads[skill]/heaviest, kScarce)
		total += loads[skill]
	}
	for skill := range loads {
		loads[skill] *= float64(w.nobody) / float64(max(w.holders[skill], 1)) / total
	}
	for _, j := range w.active {
		work := &w.work[j]
		people := loads[heads] * float64(work.crew)
		for _, d := range work.demands {
			if d.skill != heads {
				people += loads[d.skill] * float64(d.people)
			}
		}
		w.placed[j].worth = float32(kWorth * people * float64(work.duration) / float64(w.dayLength))
	}
}

// spendBudget outsources the best value for money among the candidates. It goes
// in instalments, because each one changes which skill is the scarcest.
func (w *worker) spendBudget(candidates []int) {
	type bargain struct {
		intervention int
		value        float64
	}
	const instalments, longestConvoys = 12, 2_000_000
	var bargains []bargain
	for left := instalments; left > 0; left-- {
		w.appraise()
		bargains = bargains[:0]
		for effort, i := 0, len(candidates)-1; i >= 0; i-- {
			j := candidates[i]
			if w.placed[j].team == outsourced {
				continue
			}
			limit := w.budget - w.spent
			if effort > longestConvoys {
				limit = min(limit, w.work[j].cost)
			}
			if cost, ok := w.convoy(j, limit); ok {
				bargains = append(bargains, bargain{j, float64(w.convoyWorth()) / float64(cost+1)})
			}
			effort += len(w.going)
		}
		if len(bargains) == 0 {
			return
		}
		slices.SortStableFunc(bargains, func(a, b bargain) int { return cmp.Compare(b.value, a.value) })
		enough := w.spent + (w.budget-w.spent)/instance.Money(left)
		for _, b := range bargains {
			if w.placed[b.intervention].team == outsourced {
				continue
			}
			if _, ok := w.convoy(b.intervention, w.budget-w.spent); ok {
				w.sendConvoy()
				w.settle(anyPrice)
			}
			if w.spent > enough {
				break
			}
		}
	}
	w.appraise()
}

// balanceBudget parks outsourced work, poor value first, until the budget holds.
func (w *worker) balanceBudget() bool {
	for w.spent > w.budget {
		poorest, least := -1, math.Inf(1)
		for _, j := range w.outsourced.members {
			value := float64(w.placed[j].worth) / float64(w.work[j].cost+1) * (1 + w.random.fraction())
			if value < least && w.canRecall(j) {
				poorest, least = j, value
			}
		}
		if poorest < 0 {
			return false
		}
		w.recall(poorest)
		w.settle(anyPrice)
	}
	return true
}

// resource outsources an intervention with its successors, and brings back what the budget then demands.
func (w *worker) resource(j int) {
	const mostRecalled = 3
	cost, ok := w.convoy(j, w.budget)
	if !ok {
		return
	}
	from := w.placed[j].team
	relief := w.convoyWorth() + w.placed[j].weight*float32(w.placed[j].gap) + w.placed[j].pull
	w.coming = w.coming[:0]
	for excess := w.spent + cost - w.budget; excess > 0; {
		if len(w.coming) == mostRecalled || len(w.outsourced.members) == 0 {
			return
		}
		back := w.random.among(w.outsourced.members)
		if relief -= w.placed[back].worth; -relief > w.allowance || !w.canRecall(back) || slices.Contains(w.coming, back) {
			return
		}
		w.coming, excess = append(w.coming, back), excess-w.work[back].cost
	}
	w.sendConvoy()
	for _, back := range w.coming {
		if w.placed[back].team != outsourced || !w.canRecall(back) || !w.bringBack(back, from) {
			w.abandon()
			return
		}
	}
	w.settle(w.allowance)
}

// reclaim brings an outsourced intervention back, leaving its money for another.
func (w *worker) reclaim(j int) {
	if w.placed[j].worth-w.placed[j].pull > w.allowance || !w.canRecall(j) {
		return
	}
	if w.bringBack(j, parked) {
		w.settle(w.allowance)
	} else {
		w.abandon()
	}
}

// bringBack gives a recalled intervention to the team that has just lost work, to another, or to a new one.
func (w *worker) bringBack(j, vacated int) bool {
	if w.recall(j); !w.placed[j].active {
		return true
	}
	to := vacated
	if !w.hasRoom(to, j) || !w.suitsDay(j, w.teams[to].day) || w.random.percent(20) {
		on, ok := w.drawDay(j)
		if !ok {
			return false
		}
		d := &w.days[on]
		if to = parked; len(d.teams) > 0 {
			to = w.random.among(d.teams)
		}
		if !w.hasRoom(to, j) {
			if len(d.teams) >= d.cars || len(d.idle) < w.work[j].crew-1 {
				return false
			}
			to = w.open(on)
		}
	}
	w.send(j, to)
	w.staff(to, kReach)
	return true
}

func (w *worker) hasRoom(id, j int) bool {
	return id >= 0 && w.teams[id].load+w.work[j].duration <= w.room(w.teams[id].day)
}
