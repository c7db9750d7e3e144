package proof

import (
	"math"
	"slices"
)

// ordersTried is how many partial orders of one team's day are examined.
const ordersTried allowance = 500

// inSequence reports whether one team might do the jobs in turn, each within its window.
func (t *trial) inSequence(work []int) bool {
	jobs := make([]*job, len(work))
	for i, j := range work {
		jobs[i] = &t.jobs[j]
	}
	slices.SortFunc(jobs, func(a, b *job) int { return a.latest + a.duration - b.latest - b.duration })
	tries := ordersTried
	return sequence(jobs, 0, &tries)
}

// sequence takes the jobs by deadline. It never starts one if another could be over by then.
func sequence(jobs []*job, now int, tries *allowance) bool {
	busyUntil, soonestEnd := now, math.MaxInt
	for _, j := range jobs {
		if busyUntil > j.latest {
			return false
		}
		busyUntil += j.duration
		soonestEnd = min(soonestEnd, max(now, j.earliest)+j.duration)
	}
	if len(jobs) <= 1 || !tries.spend() {
		return true
	}
	for i, j := range jobs {
		if j.earliest < soonestEnd && sequence(slices.Concat(jobs[:i], jobs[i+1:]), max(now, j.earliest)+j.duration, tries) {
			return true
		}
	}
	return false
}
