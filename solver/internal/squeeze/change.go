package squeeze

import "math"

// A move is a list of steps, which settle then times, prices, and keeps or
// takes back. Moves screen themselves with cheaper estimates first, but only
// settle's price decides, so every edit is weighed in every kind of move.

// anyPrice is the allowance of a change that must go through.
const anyPrice = math.MaxFloat32

// change is the journal of the move in progress.
type change struct {
	visits []visitStep
	// retimed holds the old starts of the work that only changed its time.
	retimed []visitStep
	seats   []seatStep
	touched []touchedTeam
	// outlay is the energy of the wages and the outsourcing that have changed so far.
	outlay float32
}

type visitStep struct{ intervention, team, start int }

type seatStep struct{ day, technician, team int }

type touchedTeam struct {
	id  int
	how touch
}

type touch uint8

const (
	opened touch = 1 << iota
	lostWork
	needsTiming
	newCrew
)

func (w *worker) touch(id int, how touch) {
	for i := range w.touched {
		if w.touched[i].id == id {
			w.touched[i].how |= how
			return
		}
	}
	w.touched = append(w.touched, touchedTeam{id, how})
}

// send gives an intervention to a team, which will be timed anew, or parks or outsources it.
func (w *worker) send(j, to int) {
	w.sendAt(j, to, untimed)
	if to >= 0 {
		w.touch(to, needsTiming)
	}
}

// sendAt is send where the caller knows a start that fits.
func (w *worker) sendAt(j, to, start int) {
	place := &w.placed[j]
	w.visits = append(w.visits, visitStep{j, place.team, place.start})
	if place.team >= 0 && len(w.teams[place.team].work) == 1 {
		w.touch(place.team, lostWork)
	} else if place.team == outsourced {
		w.outlay += place.worth
	}
	if to == outsourced {
		w.outlay -= place.worth
	}
	w.put(j, to, start)
}

// enlist moves a technician who is in that day to a team or to the pool.
func (w *worker) enlist(on, technician, to int) {
	from := w.days[on].teamOf(technician)
	if from == to {
		return
	}
	w.seats = append(w.seats, seatStep{on, technician, from})
	if from == pool {
		w.outlay += wage
	} else {
		w.touch(from, newCrew)
	}
	if to == pool {
		w.outlay -= wage
	} else {
		w.touch(to, newCrew)
	}
	w.seat(on, technician, to)
}

func (w *worker) disband(id int) {
	for t := &w.teams[id]; len(t.members) > 0; {
		w.enlist(t.day, t.members[len(t.members)-1], pool)
	}
}

// settle keeps the change if it can be timed and raises the energy by no more than the allowance.
func (w *worker) settle(allowance float32) bool {
	for _, t := range w.touched {
		switch {
		case len(w.teams[t.id].work) == 0:
			w.disband(t.id)
		case t.how&needsTiming != 0, w.anchored && t.how&newCrew != 0:
			if !w.timeTeam(t.id) && t.how&needsTiming != 0 {
				w.abandon()
				return false
			}
		}
	}
	w.price = w.outlay + w.assessChange()
	if w.price > allowance {
		w.undo()
		w.assessChange()
	}
	w.finish()
	return w.price <= allowance
}

// abandon takes back a change that has not been priced.
func (w *worker) abandon() {
	w.undo()
	w.finish()
}

func (w *worker) undo() {
	for _, step := range w.retimed {
		w.placed[step.intervention].start = step.start
	}
	for i := len(w.visits) - 1; i >= 0; i-- {
		step := w.visits[i]
		w.put(step.intervention, step.team, step.start)
	}
	for i := len(w.seats) - 1; i >= 0; i-- {
		step := w.seats[i]
		w.seat(step.day, step.technician, step.team)
	}
}

func (w *worker) finish() {
	for _, t := range w.touched {
		if len(w.teams[t.id].work) == 0 {
			w.close(t.id)
		}
	}
	w.visits, w.retimed, w.seats, w.touched, w.outlay = w.visits[:0], w.retimed[:0], w.seats[:0], w.touched[:0], 0
}

func (w *worker) assessChange() (rise float32) {
	for _, t := range w.touched {
		if t.how&newCrew != 0 {
			rise += w.assessTeam(t.id)
		}
	}
	for _, step := range w.visits {
		rise += w.assess(step.intervention)
	}
	if w.anchored {
		for _, step := range w.retimed {
			rise += w.assess(step.intervention)
		}
	}
	return rise
}
