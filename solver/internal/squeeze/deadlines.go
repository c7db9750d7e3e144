package squeeze

import (
	"slices"

	"example.com/crewplan/instance/plan"
)

// setDeadlines records new deadlines. It moves nothing, so the state must meet them or go through impose.
func (w *worker) setDeadlines(deadlines plan.Finishes) {
	w.deadlines, w.horizon = deadlines, 0
	for j := range w.placed {
		place, work := &w.placed[j], &w.work[j]
		place.due = min(work.latest, deadlines[work.class], deadlines[overall])
		if place.active && place.due != never {
			w.horizon = max(w.horizon, place.due)
		}
	}
	if w.horizon > 0 {
		w.extendTo(w.dayOf(w.horizon - 1))
	}
	for j := range slices.Backward(w.work) {
		if w.placed[j].active && w.placed[j].due == never && !w.hasActiveSuccessor(j) {
			w.horizon = len(w.days) * w.dayLength
			return
		}
	}
}

func (w *worker) hasActiveSuccessor(j int) bool {
	for _, after := range w.work[j].successors {
		if w.placed[after].team >= 0 {
			return true
		}
	}
	return false
}

// impose makes a state meet new deadlines, at the price of short teams. It
// fails where a chain is too long for them and cannot be outsourced.
func (w *worker) impose(deadlines plan.Finishes) bool {
	w.pace.moves += int64(len(w.work))
	for class, floor := range w.floor {
		if deadlines[class] < floor {
			return false
		}
	}
	w.setDeadlines(deadlines)
	for j := range w.work {
		if place, work := &w.placed[j], &w.work[j]; place.active && place.team != outsourced && work.earliest+work.duration > place.due {
			if _, ok := w.convoy(j, w.budget); !ok {
				return false
			}
			w.sendConvoy()
			w.settle(anyPrice)
		}
	}
	if !w.balanceBudget() || w.promise < w.leastPromise {
		return false
	}
	for j := range slices.Backward(w.work) {
		if w.placed[j].active && w.placed[j].team != outsourced {
			w.pullForward(j)
		}
	}
	w.setDeadlines(deadlines)
	return true
}

// pullForward makes an intervention end in time for its deadline and its successors.
func (w *worker) pullForward(j int) {
	place, work := &w.placed[j], &w.work[j]
	from, to := w.window(j)
	if place.team >= 0 {
		if place.start+work.duration <= to {
			return
		}
		if w.touch(place.team, needsTiming); w.settle(anyPrice) {
			return
		}
		w.lift(j)
	}
	start := w.startBy(work, to)
	if to == never {
		start = w.startFrom(work, from)
	}
	w.placeAlone(j, start)
}

// compact starts all work as early as the order in its team allows, and gives the finishing times.
func (w *worker) compact() plan.Finishes {
	w.pace.moves += 2 * int64(len(w.active))
	finishes := w.floor
	for on := range w.days {
		w.order = w.order[:0]
		for _, id := range w.days[on].teams {
			w.order = append(w.order, w.teams[id].work...)
			w.teams[id].load = 0
		}
		slices.SortFunc(w.order, func(a, b int) int { return w.placed[a].start - w.placed[b].start })
		for _, j := range w.order {
			// A team's load stands for the time at which it is free, until it is summed again below.
			place, work := &w.placed[j], &w.work[j]
			t := &w.teams[place.team]
			if !w.anchored || place.start != work.home.start {
				from, _ := w.window(j)
				place.start = w.startFrom(work, max(from, on*w.dayLength+t.load))
			}
			end := place.start + work.duration
			t.load = end - on*w.dayLength
			finishes[work.class], finishes[overall] = max(finishes[work.class], end), max(finishes[overall], end)
		}
		for _, id := range w.days[on].teams {
			w.teams[id].load = 0
		}
		for _, j := range w.order {
			w.teams[w.placed[j].team].load += w.work[j].duration
			if w.anchored {
				w.assess(j)
			}
		}
	}
	return finishes
}
