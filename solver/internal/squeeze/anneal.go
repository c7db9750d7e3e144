package squeeze

// solved reports whether the state is a valid plan for its active interventions.
func (w *worker) solved() bool {
	return len(w.short.members) == 0 && len(w.strays.members) <= w.mostStrays
}

// anneal makes up to so many moves, and reports whether they solved the state.
func (w *worker) anneal(moves int64) bool {
	period := weighingPeriod
	if w.anchored {
		period = anchoredWeighingPeriod
	}
	for ; moves > 0 && !w.solved() && w.pace.more(); moves -= int64(period) {
		made := 0
		for ; made < period && !w.solved(); made++ {
			w.move()
		}
		w.pace.moves += int64(made)
		w.reweigh()
	}
	return w.solved()
}

// move tries one random change.
func (w *worker) move() {
	draw := w.random.next()
	w.allowance = float32(temperature) * w.thresholds[draw%thresholdCount]
	focus, kind := int(draw>>16&0xffff)*100>>16, int(draw>>32&0xffff)*(relocateShare+hireShare+branchShare+regroupShare+retimeShare+outsourceShare+peopleShare)>>16

	var j int
	switch {
	case focus < shortFocus && len(w.short.members) > 0:
		j = w.random.among(w.short.members)
	case w.anchored && focus < 80 && len(w.strays.members) > 0:
		if j = w.random.among(w.strays.members); focus >= 70 {
			w.goHome(j)
			return
		}
	case focus >= 100-freshFocus && w.settled < len(w.active):
		j = w.random.among(w.active[w.settled:])
	default:
		j = w.random.among(w.active)
	}
	switch {
	case w.placed[j].team < 0:
		if kind < 20 {
			w.reclaim(j)
		}
	case kind < relocateShare:
		if on, ok := w.drawDay(j); ok {
			w.relocate(j, on, w.allowance)
		}
	case kind < relocateShare+hireShare:
		if on, ok := w.drawDay(j); ok {
			w.relocateAndHire(j, on, w.allowance)
		}
	case kind < relocateShare+hireShare+branchShare:
		if on, ok := w.drawDay(j); ok {
			w.branchOut(j, on)
		}
	case kind < relocateShare+hireShare+branchShare+regroupShare:
		if on, ok := w.drawDay(j); ok {
			w.regroup(j, on)
		}
	case kind < relocateShare+hireShare+branchShare+regroupShare+retimeShare:
		w.retime(j)
	case kind < relocateShare+hireShare+branchShare+regroupShare+retimeShare+outsourceShare:
		if w.budget > 0 || w.work[j].cost == 0 {
			if k := w.random.below(len(w.work)); w.placed[k].team == parked && focus&3 == 0 {
				j = k
			}
			w.resource(j)
		}
	case w.placed[j].gap > 0 && kind&3 != 0:
		w.recruit(j, w.allowance)
	default:
		w.rotate(j, w.allowance)
	}
}

// reweigh makes what stays unsolved weigh more, so that in time it pushes
// something else aside. That, not the temperature, is how the search escapes.
func (w *worker) reweigh() {
	for _, j := range w.short.members {
		w.placed[j].weight += float32(weightGrowth)
	}
	if len(w.strays.members) > w.mostStrays {
		for _, j := range w.strays.members {
			w.placed[j].pull += float32(pullGrowth)
		}
	}
	if w.random.below(8) != 0 {
		return
	}
	for _, j := range w.active {
		place := &w.placed[j]
		place.weight = place.base + (place.weight-place.base)*float32(weightDecay)
		if w.anchored {
			place.pull = float32(basePull) + (place.pull-float32(basePull))*0.9
		}
	}
}
