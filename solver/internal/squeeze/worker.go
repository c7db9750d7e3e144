package squeeze

import "math"

// worker is one thread's hands: it changes whichever state it is given, and
// owns the buffers that keep the moves from allocating.
type worker struct {
	*problem
	*state
	change
	random random
	pace   pace

	// allowance is the most that the move in progress may raise the energy, and price what it did.
	allowance, price float32
	// thresholds are draws from an exponential distribution, for the Metropolis rule.
	thresholds [thresholdCount]float32
	// mostStrays is how many interventions may differ from the starting plan.
	mostStrays int
	// origin is the starting plan with only what the edits force, and so perhaps short; or nil.
	origin *state

	slots         []slot
	links         []link
	going, coming []int
	people        []int
	order         []int
	joint, trial  tally
	wanted, vital skillSet
	stamps        []int
	stamp         int
}

const thresholdCount = 1024

func newWorker(p *problem, seed uint64, pace pace) *worker {
	w := &worker{
		problem: p, random: random(scatter(seed)), pace: pace, mostStrays: never,
		joint: make(tally, p.height-p.width), trial: make(tally, p.height),
		wanted: make(skillSet, p.width), vital: make(skillSet, p.width), stamps: make([]int, len(p.work)),
	}
	for i := range w.thresholds {
		w.thresholds[i] = float32(-math.Log((float64(i) + 0.5) / thresholdCount))
	}
	return w
}
