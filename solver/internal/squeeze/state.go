package squeeze

import (
	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// state is a plan under search. Time, precedence, the deadlines and the budget
// always hold in it; teams may be short of skills or at odds with an edit.
type state struct {
	placed []placement
	teams  []team
	days   []day
	// closed lists the teams that are free for reuse.
	closed []int
	// lacking and tight hold each intervention's margins, side by side.
	lacking, tight []uint64

	// active lists the interventions that this stage plans or outsources.
	active []int
	// settled counts those at its head that earlier stages brought in.
	settled int
	// short holds those whose team is not good enough, strays those that differ
	// from the starting plan, and outsourced those that are sent out.
	short, strays, outsourced indexSet
	spent                     instance.Money

	// promise is what the outsourcing should save on the deadlines of later stages.
	// It may not fall below leastPromise, or a stage would gain at their expense.
	promise, leastPromise int

	deadlines plan.Finishes
	// horizon is the latest moment at which any active intervention may end.
	horizon int
	// growth is what a short intervention's weight gains in each period.
	growth float32
	// granted tells which wishes are being treated as rules.
	granted []bool
	// anchored puts a price on straying from the starting plan.
	anchored bool
}

// Where an intervention is when it has no team.
const (
	parked     = -1
	outsourced = -2
)

// untimed is the start of an intervention that has joined a team and awaits its time.
const untimed = -1

// placement is where one intervention stands.
type placement struct {
	team, start int
	// due is the moment by which it must end.
	due int
	// gap is its shortfall plus its friction, the number of ways in which its team breaks edits.
	gap, friction int32
	// weight is the energy of one unit of gap; it grows while the gap lasts, and decays to base.
	weight, base float32
	// pull is the energy of straying, and worth that of being in-house rather than outsourced.
	pull, worth float32
	// promise is its part in the state's, if it is outsourced.
	promise int32
	active  bool
}

type team struct {
	supply  tally
	work    []int
	members []int
	day     int
	load    int
	// friction counts the pairings that its members break, and its want of a car.
	friction int32
	carless  bool
	// key stands for its day and members, to compare with a home in one step.
	key uint64
	// position is its place in its day's list.
	position int
}

// day knows where everybody is.
type day struct {
	teams []int
	idle  []int16
	// seats gives each technician's team, or away, or firstIdle less their place in idle.
	seats []int16
	cars  int
}

const (
	away      = -1
	firstIdle = -2
	// pool is the team of the idle, as a destination.
	pool = -2
)

func (d *day) teamOf(technician int) int { return max(int(d.seats[technician]), pool) }

func newState(p *problem) *state {
	count := len(p.work)
	s := &state{
		placed: make([]placement, count), lacking: make([]uint64, count*p.width), tight: make([]uint64, count*p.width),
		short: newIndexSet(count), strays: newIndexSet(count), outsourced: newIndexSet(count),
		growth: weightGrowth, deadlines: noDeadlines(), granted: make([]bool, len(p.model.Wishes)),
	}
	for j := range s.placed {
		s.placed[j] = placement{team: parked, start: untimed, due: p.work[j].latest, weight: p.work[j].weight, base: p.work[j].weight}
	}
	return s
}

func noDeadlines() plan.Finishes { return plan.Finishes{never, never, never, never} }

// copyFrom reuses the memory that s already has.
func (s *state) copyFrom(from *state) {
	old := *s
	*s = *from
	s.placed, s.closed = refilled(old.placed, from.placed), refilled(old.closed, from.closed)
	s.lacking, s.tight = refilled(old.lacking, from.lacking), refilled(old.tight, from.tight)
	s.active, s.granted = refilled(old.active, from.active), refilled(old.granted, from.granted)
	s.short, s.strays, s.outsourced = from.short.into(old.short), from.strays.into(old.strays), from.outsourced.into(old.outsourced)
	s.teams, s.days = resized(old.teams, len(from.teams)), resized(old.days, len(from.days))
	for i := range s.teams {
		t, source := &s.teams[i], &from.teams[i]
		supply, work, members := refilled(t.supply, source.supply), refilled(t.work, source.work), refilled(t.members, source.members)
		*t = *source
		t.supply, t.work, t.members = supply, work, members
	}
	for i := range s.days {
		d, source := &s.days[i], &from.days[i]
		*d = day{refilled(d.teams, source.teams), refilled(d.idle, source.idle), refilled(d.seats, source.seats), source.cars}
	}
}

func (s *state) clone() *state {
	twin := &state{}
	twin.copyFrom(s)
	return twin
}

func refilled[T comparable](buffer, from []T) []T { return append(buffer[:0], from...) }

// resized keeps the elements past the old length, for the sake of their buffers.
func resized[T team | day](list []T, length int) []T {
	if length <= cap(list) {
		return list[:length]
	}
	return append(list[:cap(list)], make([]T, length-cap(list))...)
}

// indexSet adds, removes and draws a member in constant time.
type indexSet struct {
	members []int
	// places holds each member's position plus one.
	places []int32
}

func newIndexSet(size int) indexSet { return indexSet{places: make([]int32, size)} }

func (s *indexSet) has(index int) bool { return s.places[index] != 0 }

func (s *indexSet) set(index int, member bool) {
	if s.has(index) != member {
		s.toggle(index)
	}
}

func (s *indexSet) toggle(index int) {
	if place := s.places[index]; place != 0 {
		last := s.members[len(s.members)-1]
		s.members[place-1], s.places[last] = last, place
		s.members, s.places[index] = s.members[:len(s.members)-1], 0
		return
	}
	s.members = append(s.members, index)
	s.places[index] = int32(len(s.members))
}

func (s *indexSet) into(old indexSet) indexSet {
	return indexSet{refilled(old.members, s.members), refilled(old.places, s.places)}
}
