package squeeze

import (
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
		w.send(poorest, parked)
		w.settle(anyPrice)
	}
	return true
}

// sendOut outsources an intervention with its successors, and brings back what the budget then demands.
func (w *worker) sendOut(j int) {
	const mostRecalled = 4
	cost, ok := w.convoy(j, w.budget)
	if !ok {
		return
	}
	place := &w.placed[j]
	from, relief := place.team, w.allowance+w.convoyWorth()+place.weight*float32(place.gap)+place.pull
	w.coming = w.coming[:0]
	for excess := w.spent + cost - w.budget; excess > 0; {
		if len(w.coming) == mostRecalled || len(w.outsourced.members) == 0 {
			return
		}
		back := w.nextRecall()
		if relief -= w.placed[back].worth; relief < 0 || slices.Contains(w.coming, back) {
			return
		}
		w.coming, excess = append(w.coming, back), excess-w.work[back].cost
	}
	if len(w.coming) > 0 && !w.canRecall(w.coming[0]) {
		return
	}
	w.sendConvoy()
	for _, back := range w.coming {
		if !w.canRecall(back) || !w.bringBack(back, from) {
			w.abandon()
			return
		}
	}
	w.settleOutsourcing()
}

// nextRecall follows the chain of the last one recalled, or else draws at random.
func (w *worker) nextRecall() int {
	if len(w.coming) > 0 {
		if successors := w.work[w.coming[len(w.coming)-1]].successors; len(successors) > 0 && w.random.percent(75) {
			return w.random.among(successors)
		}
	}
	return w.random.among(w.outsourced.members)
}

func (w *worker) settleOutsourcing() {
	if w.promise < w.leastPromise {
		w.abandon()
	} else {
		w.settle(w.allowance)
	}
}

// reclaim brings an outsourced intervention back, leaving its money for another.
func (w *worker) reclaim(j int) {
	if w.placed[j].worth-w.placed[j].pull > w.allowance || !w.canRecall(j) {
		return
	}
	if w.bringBack(j, parked) {
		w.settleOutsourcing()
	} else {
		w.abandon()
	}
}

// bringBack gives a recalled intervention to the team that has just lost work, to another, or to a new one.
func (w *worker) bringBack(j, vacated int) bool {
	if w.send(j, parked); !w.placed[j].active {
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
	w.staff(to, idleScanned)
	return true
}

func (w *worker) hasRoom(id, j int) bool {
	return id >= 0 && w.teams[id].load+w.work[j].duration <= w.room(w.teams[id].day)
}
