package proof

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/crewplan/instance"
)

// daysTried is how many days one pass may find wanting before it trusts the rest.
const daysTried allowance = 3 * instance.MaxDay

func (t *trial) dayOf(moment int) int { return moment/t.in.DayLength() + 1 }

// keptWork gives a window to all that must be done in-house.
func (t *trial) keptWork() string {
	order := t.in.Order()
	for _, work := range slices.Backward(order) {
		for _, before := range t.jobs[work].after {
			if t.jobs[work].kept && !t.jobs[before].kept {
				t.jobs[before].kept, t.keptFor[before] = true, work
			}
		}
	}
	tries := daysTried
	for _, work := range order {
		j := &t.jobs[work]
		if j.kept && j.sent {
			return t.keptAndSent(work)
		}
		if !j.kept {
			continue
		}
		if finding := t.placeEarliest(work, &tries); finding != "" {
			return t.origin(work) + finding + t.whyKept(work)
		}
	}
	tries = daysTried
	for _, work := range slices.Backward(order) {
		if t.jobs[work].kept {
			t.placeLatest(work, &tries)
		}
	}
	return ""
}

// placeEarliest says why the job cannot be done in-house at all, or gives "".
func (t *trial) placeEarliest(work int, tries *allowance) string {
	j, length := &t.jobs[work], t.in.DayLength()
	if j.at != nil && (*j.at < 0 || *j.at > length-j.duration) {
		return fmt.Sprintf("%s takes %s, so from %s it does not fit in the day", t.name(work), t.in.DurationLabel(j.duration), t.in.TimeLabel(*j.at))
	}
	ready := (j.firstDay - 1) * length
	if before, waits := t.lastPredecessor(work); waits {
		ready = max(ready, t.finish(before))
	}
	first := t.dayOf(ready)
	if ready%length > j.latestInDay(length) {
		first++
	}
	if first > j.lastDay {
		return t.tooLate(work)
	}
	day, finding := t.firstStaffed(work, first, tries)
	if j.earliest = max(ready, (day-1)*length); j.at != nil {
		j.earliest = (day-1)*length + *j.at
	}
	return finding
}

func (j *job) latestInDay(length int) int {
	if j.at != nil {
		return *j.at
	}
	return length - j.duration
}

func (t *trial) firstStaffed(work, first int, tries *allowance) (day int, finding string) {
	if t.jobs[work].staffable && !t.jobs[work].kept {
		return first, ""
	}
	last := t.jobs[work].lastDay
	if finding = t.unstaffed(work, first); finding == "" {
		return first, ""
	}
	if always := t.unstaffed(work, anyDay); always != "" {
		return first, always
	}
	for day = first + 1; day <= last; day++ {
		if !tries.spend() || t.unstaffed(work, day) == "" {
			return day, ""
		}
	}
	if first < last {
		finding += ", and no later day open to it will do either"
	}
	if before, waits := t.lastPredecessor(work); waits && first > t.jobs[work].firstDay {
		finding += fmt.Sprintf("; it cannot be earlier, since it waits for %s", t.name(before))
	}
	return first, finding
}

func (t *trial) unstaffed(work, day int) string {
	r := t.roster(day)
	return t.staff(t.teamFor(work, r), r)
}

func (t *trial) finish(work int) int { return t.jobs[work].earliest + t.jobs[work].duration }

func (t *trial) lastPredecessor(work int) (before int, waits bool) {
	if len(t.jobs[work].after) == 0 {
		return 0, false
	}
	return slices.MaxFunc(t.jobs[work].after, func(a, b int) int { return cmp.Compare(t.finish(a), t.finish(b)) }), true
}

// placeLatest cannot fail, because the earliest places already meet every deadline.
func (t *trial) placeLatest(work int, tries *allowance) {
	j, length := &t.jobs[work], t.in.DayLength()
	j.latest = (j.lastDay-1)*length + j.latestInDay(length)
	for _, next := range t.in.Successors(work) {
		if after := &t.jobs[next]; after.kept && len(after.after) > 0 {
			j.latest = min(j.latest, after.latest-j.duration)
		}
	}
	day := t.dayOf(j.latest)
	if j.at != nil && j.latest%length < *j.at {
		day--
	}
	for urgent(day) && day > t.dayOf(j.earliest) && tries.spend() && t.unstaffed(work, day) != "" {
		day--
	}
	j.latest = min(j.latest, (day-1)*length+j.latestInDay(length))
}

// urgent tells a deadline that comes from a lock from one that comes from the end of the calendar.
func urgent(lastDay int) bool { return lastDay <= instance.MaxDay/2 }

func (t *trial) tooLate(work int) string {
	j := &t.jobs[work]
	before, waits := t.lastPredecessor(work)
	if !waits || j.firstDay > j.lastDay {
		return fmt.Sprintf("%s has no day left", t.name(work))
	}
	var chain []int
	for link := before; ; {
		earlier, waits := t.lastPredecessor(link)
		if !waits || t.finish(earlier) <= (t.jobs[link].firstDay-1)*t.in.DayLength() {
			break
		}
		chain, link = append(chain, earlier), earlier
	}
	behind := ""
	if len(chain) > 0 {
		behind = fmt.Sprintf(" (itself after %s)", t.jobNames(chain))
	}
	return fmt.Sprintf("%s, which takes %s, waits for its predecessor %s%s, and that cannot end before %s",
		t.name(work), t.in.DurationLabel(j.duration), t.name(before), behind, t.in.FinishLabel(t.finish(before)))
}
