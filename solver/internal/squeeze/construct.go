package squeeze

import (
	"cmp"
	"slices"
)

// activate brings in the work of an order up to a level. It outsources what it can, and places the rest greedily.
func (w *worker) activate(o *order, level int) {
	var fresh []int
	tails := make([]int, len(w.work))
	for j := range slices.Backward(w.work) {
		if w.placed[j].active || o.entries[j] > level {
			continue
		}
		fresh, w.placed[j].active = append(fresh, j), true
		for _, before := range w.work[j].predecessors {
			tails[before] = max(tails[before], tails[j]+w.work[j].duration)
		}
	}
	slices.Reverse(fresh)
	w.settled, w.active, w.leastPromise = len(w.active), append(w.active, fresh...), 0
	w.spendBudget(o, level)
	slices.SortStableFunc(fresh, func(a, b int) int {
		x, y := &w.work[a], &w.work[b]
		return cmp.Or(x.latest-y.latest, tails[b]-tails[a], len(y.seats)-len(x.seats), y.crew-x.crew, y.duration-x.duration)
	})
	w.horizon = never
	for i, j := range fresh {
		if w.placed[j].team == parked && !w.placeEarly(j) {
			w.placeRegardless(j)
		}
		if i%64 == 0 && w.pace.cancelled() {
			break
		}
	}
	w.pace.moves += 20 * int64(len(fresh))
	w.setDeadlines(w.deadlines)
}

// activateAll completes a state in one greedy step.
func (w *worker) activateAll() { w.activate(w.newOrder([]int{overall}), 0) }

// placeEarly puts a parked intervention on the first day where a team can do it, disturbing nobody.
func (w *worker) placeEarly(j int) bool {
	const mostEmptyDays = 30
	work := &w.work[j]
	from, to := w.window(j)
	emptyDays := 0
	for start := w.startFrom(work, from); start+work.duration <= to && emptyDays < mostEmptyDays; {
		on := w.dayOf(start)
		w.extendTo(on)
		if w.joinTeam(j, on) || w.startTeam(j, start) {
			return true
		}
		if len(w.days[on].teams) == 0 {
			emptyDays++
		}
		start = w.startFrom(work, (on+1)*w.dayLength)
	}
	return false
}

func (w *worker) joinTeam(j, on int) bool {
	for _, id := range w.days[on].teams {
		t := &w.teams[id]
		if t.load+w.work[j].duration > w.dayLength || shortfall(w.work[j].need, t.supply) > 0 || w.ruled && w.frictionIn(j, id) > 0 {
			continue
		}
		w.sendAt(j, id, untimed)
		if w.tryTiming(id, w.homeTimesToKeep(), false) {
			return w.settle(anyPrice)
		}
		w.abandon()
	}
	return false
}

func (w *worker) startTeam(j, start int) bool {
	on := w.dayOf(start)
	if d := &w.days[on]; len(d.idle) < w.work[j].crew && len(d.teams) > 0 || len(d.teams) >= d.cars {
		return false
	}
	id := w.open(on)
	w.sendAt(j, id, start)
	if w.staff(id, wholePool) == 0 {
		if w.teams[id].friction = w.teamFriction(id); w.frictionIn(j, id) == 0 {
			return w.settle(anyPrice)
		}
	}
	w.abandon()
	return false
}

// placeRegardless gives an intervention a team of its own at once, however short.
func (w *worker) placeRegardless(j int) {
	from, _ := w.window(j)
	w.placeAlone(j, w.startFrom(&w.work[j], from))
}

func (w *worker) placeAlone(j, start int) {
	w.extendTo(w.dayOf(start))
	id := w.open(w.dayOf(start))
	w.sendAt(j, id, start)
	w.staff(id, 4*idleScanned)
	w.settle(anyPrice)
}

// lift parks an intervention, and frees whoever its team no longer needs.
func (w *worker) lift(j int) {
	id := w.placed[j].team
	w.send(j, parked)
	w.trim(id)
	w.settle(anyPrice)
}

// makeValid solves a state that has been built under no pressure from deadlines,
// adding days for as long as the edits keep it short.
func (w *worker) makeValid() bool {
	for patience := int64(10_000 + 20*len(w.active)); !w.anneal(patience); patience += patience / 4 {
		if !w.pace.more() {
			return false
		}
		if len(w.days) < 2*len(w.work)+w.dayOf(w.lastRelease())+7 {
			w.extendTo(len(w.days) + len(w.days)/16)
			w.setDeadlines(w.deadlines)
		}
	}
	return true
}

func (p *problem) lastRelease() (moment int) {
	for j := range p.work {
		moment = max(moment, p.work[j].earliest)
	}
	return moment
}
