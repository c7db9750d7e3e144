package squeeze

// solved reports whether the state is a valid plan for its active interventions.
func (w *worker) solved() bool {
	return len(w.short.members) == 0 && len(w.strays.members) <= w.mostStrays
}

// anneal makes up to so many moves, and reports whether they solved the state.
func (w *worker) anneal(moves int64) bool {
	for ; moves > 0 && !w.solved() && w.pace.more(); moves -= int64(kPeriod) {
		made := 0
		for ; made < kPeriod && !w.solved(); made++ {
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
	w.allowance = float32(kTemp) * w.thresholds[draw%thresholdCount]
	focus, kind := int(draw>>16&0xffff)*100>>16, int(draw>>32&0xffff)*100>>16

	var j int
	switch {
	case focus < kFocus && len(w.short.members) > 0:
		j = w.random.among(w.short.members)
	case w.anchored && focus < 80 && len(w.strays.members) > 0:
		if j = w.random.among(w.strays.members); focus >= 70 {
			w.goHome(j)
			return
		}
	default:
		j = w.random.among(w.active)
	}
	switch {
	case w.placed[j].team < 0:
		if kind < 20 {
			w.reclaim(j)
		}
	case kind < kMix0:
		w.relocate(j, w.allowance)
	case kind < kMix1:
		w.relocateAndHire(j, w.allowance)
	case kind < kMix2:
		w.branchOut(j)
	case kind < kMix3:
		w.regroup(j)
	case kind < kMix4:
		w.retime(j)
	case kind < kMix5:
		if w.budget > 0 || w.work[j].cost == 0 {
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
		w.placed[j].weight += float32(kBump)
	}
	if len(w.strays.members) > w.mostStrays {
		for _, j := range w.strays.members {
			w.placed[j].pull += float32(kPullBump)
		}
	}
	if w.random.below(8) != 0 {
		return
	}
	for _, j := range w.active {
		place := &w.placed[j]
		place.weight = place.base + (place.weight-place.base)*float32(kDecay)
		if w.anchored {
			place.pull = basePull + (place.pull-basePull)*0.9
		}
	}
}
