package squeeze

import "math/bits"

// The energy is a sum over interventions of weight × gap, of pull where they
// stray and of worth where they are in-house, plus the wages of all at work.

func (w *worker) marginsOf(j int) (lacking, tight skillSet) {
	from := j * w.width
	return w.lacking[from : from+w.width], w.tight[from : from+w.width]
}

// assess brings an intervention's gap up to date, and gives the rise in its energy.
func (w *worker) assess(j int) float32 {
	place := &w.placed[j]
	var gap, friction int32
	if place.team >= 0 {
		lacking, tight := w.marginsOf(j)
		if w.ruled {
			friction = w.frictionIn(j, place.team)
		}
		gap = friction + int32(margins(w.work[j].need, w.teams[place.team].supply, lacking, tight))
	}
	rise := place.weight * float32(gap-place.gap)
	place.gap, place.friction = gap, friction
	w.short.set(j, gap > 0)
	if w.anchored && w.strays.has(j) == w.isHome(j) {
		if w.strays.toggle(j); w.strays.has(j) {
			return rise + place.pull
		}
		return rise - place.pull
	}
	return rise
}

func (w *worker) assessTeam(id int) (rise float32) {
	if w.ruled {
		w.teams[id].friction = w.teamFriction(id)
	}
	for _, j := range w.teams[id].work {
		rise += w.assess(j)
	}
	return rise
}

// assessAll follows a change in the rules themselves.
func (w *worker) assessAll() {
	for _, d := range w.days {
		for _, id := range d.teams {
			w.assessTeam(id)
		}
	}
	for j := range w.placed {
		w.assess(j)
	}
}

// riseIn estimates the rise in an intervention's energy if it joined the team.
// It is exact but for a stray's time of day.
func (w *worker) riseIn(j, id int) float32 {
	place, t := &w.placed[j], &w.teams[id]
	rise := place.weight * float32(int32(shortfall(w.work[j].need, t.supply))-place.gap)
	if w.ruled {
		rise += place.weight * float32(w.frictionIn(j, id))
	}
	if w.anchored {
		if t.key != w.work[j].home.key {
			rise += place.pull
		}
		if w.strays.has(j) {
			rise -= place.pull
		}
	}
	return rise
}

// crewRise is the rise in the energy of a team's shortfalls if one technician
// left and another joined. Either may be nobody.
func (w *worker) crewRise(t *team, leaves, joins int) (rise float32) {
	for word := range w.width {
		out, in := w.skills[leaves][word], w.skills[joins][word]
		lost, gained := out&^in, in&^out
		for _, j := range t.work {
			at := j*w.width + word
			rise += w.placed[j].weight * float32(bits.OnesCount64(w.tight[at]&lost)-bits.OnesCount64(w.lacking[at]&gained))
		}
	}
	return rise
}

// leeway is the most that a change of crew could gain beyond skills.
func (w *worker) leeway(t *team) (gain float32) {
	if !w.ruled && !w.anchored {
		return 0
	}
	for _, j := range t.work {
		gain += w.placed[j].weight * float32(w.placed[j].friction)
		if w.anchored && w.strays.has(j) && w.work[j].home.start/w.dayLength == t.day {
			gain += w.placed[j].pull
		}
	}
	return gain
}

// teamRise estimates the rise in the energy of a team's work during a change.
func (w *worker) teamRise(id int) (rise float32) {
	t := &w.teams[id]
	for _, j := range t.work {
		place := &w.placed[j]
		rise += place.weight * float32(int32(shortfall(w.work[j].need, t.supply))-place.gap)
	}
	return rise - w.strayPull(t)
}

func (w *worker) strayPull(t *team) (pull float32) {
	if !w.anchored {
		return 0
	}
	for _, j := range t.work {
		if w.strays.has(j) {
			pull += w.placed[j].pull
		}
	}
	return pull
}

func (t *team) payroll() float32 { return wage * float32(len(t.members)) }

// wageOf is the energy of having a technician, or nobody, at work.
func (w *worker) wageOf(technician int) float32 {
	if technician == w.nobody {
		return 0
	}
	return wage
}
