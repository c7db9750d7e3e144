package squeeze

import "slices"

// This file changes a state's lists. It keeps no journal and prices nothing.

// extendTo makes sure that the day exists.
func (w *worker) extendTo(last int) {
	for len(w.days) <= last {
		number := len(w.days) + 1
		w.days = resized(w.days, number)
		d := &w.days[number-1]
		*d = day{d.teams[:0], d.idle[:0], d.seats[:0], w.model.Cars(number)}
		for t := range w.nobody {
			if w.model.Instance.Available(t, number) {
				d.seats = append(d.seats, int16(firstIdle-len(d.idle)))
				d.idle = append(d.idle, int16(t))
			} else {
				d.seats = append(d.seats, away)
			}
		}
	}
}

// open starts a team without members or work. It may move w.teams.
func (w *worker) open(on int) int {
	if len(w.closed) == 0 {
		w.closed = append(w.closed, len(w.teams))
		w.teams = resized(w.teams, len(w.teams)+1)
	}
	id := w.closed[len(w.closed)-1]
	w.closed = w.closed[:len(w.closed)-1]
	t, d := &w.teams[id], &w.days[on]
	if t.supply == nil {
		t.supply = make(tally, w.height)
	}
	clear(t.supply)
	t.work, t.members = t.work[:0], t.members[:0]
	t.day, t.load, t.key, t.position, t.carless = on, 0, dayKey(on), len(d.teams), len(d.teams) >= d.cars
	t.friction = w.teamFriction(id)
	d.teams = append(d.teams, id)
	w.touch(id, opened)
	return id
}

// close ends a team that has neither members nor work, and hands its car on.
func (w *worker) close(id int) {
	t := &w.teams[id]
	d := &w.days[t.day]
	last := d.teams[len(d.teams)-1]
	d.teams[t.position], w.teams[last].position = last, t.position
	d.teams = d.teams[:len(d.teams)-1]
	w.closed = append(w.closed, id)
	if t.carless || len(d.teams) < d.cars {
		return
	}
	for _, other := range d.teams {
		if w.teams[other].carless {
			w.teams[other].carless = false
			w.assessTeam(other)
			return
		}
	}
}

// put moves an intervention between teams, parking and outsourcing.
func (w *worker) put(j, to, start int) {
	place, work := &w.placed[j], &w.work[j]
	from := place.team
	place.team, place.start = to, start
	if from == to {
		return
	}
	if from >= 0 {
		t := &w.teams[from]
		t.work, t.load = without(t.work, j), t.load-work.duration
	} else if from == outsourced {
		w.outsourced.toggle(j)
		w.spent, w.promise = w.spent-work.cost, w.promise-int(place.promise)
	}
	if to >= 0 {
		t := &w.teams[to]
		t.work, t.load = append(t.work, j), t.load+work.duration
	} else if to == outsourced {
		w.outsourced.toggle(j)
		w.spent, w.promise = w.spent+work.cost, w.promise+int(place.promise)
	}
}

// seat moves a technician between the teams and the pool of one day.
func (w *worker) seat(on, technician, to int) {
	d := &w.days[on]
	if from := int(d.seats[technician]); from >= 0 {
		t := &w.teams[from]
		t.members, t.key = without(t.members, technician), t.key^w.keys[technician]
		clear(t.supply)
		for _, member := range t.members {
			t.supply.add(w.skills[member])
		}
	} else {
		last := d.idle[len(d.idle)-1]
		d.idle[firstIdle-from], d.seats[last] = last, int16(from)
		d.idle = d.idle[:len(d.idle)-1]
	}
	if to == pool {
		d.seats[technician] = int16(firstIdle - len(d.idle))
		d.idle = append(d.idle, int16(technician))
		return
	}
	t := &w.teams[to]
	d.seats[technician] = int16(to)
	t.members, t.key = append(t.members, technician), t.key^w.keys[technician]
	t.supply.add(w.skills[technician])
}

func without(list []int, member int) []int {
	last := len(list) - 1
	list[slices.Index(list, member)] = list[last]
	return list[:last]
}
