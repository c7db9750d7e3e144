package squeeze

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"

	"example.com/crewplan/instance"
	"example.com/crewplan/solver/internal/model"
)

// squad runs the workers side by side. They share nothing while they work and
// meet after fixed amounts of effort, so a run does not depend on who is faster.
type squad struct {
	*problem
	run     model.Run
	workers []*worker
	// best is the best complete plan so far, or nil.
	best *standing
	// nearest is a complete state that could not be made valid, or nil.
	nearest *state
	// trading is the search for trades from the plan that traded points to.
	trading *stage
	traded  *standing
}

// Search is the model.Search of this engine.
func Search(ctx context.Context, m *model.Model, run model.Run) (model.Outcome, error) {
	pace := newPace(ctx, run)
	s := &squad{problem: newProblem(m), run: run}
	for thread := range run.Threads {
		s.workers = append(s.workers, newWorker(s.problem, scatter(run.Seed)+uint64(thread), pace))
	}
	switch {
	case s.hopeless || len(s.work) == 0:
		s.sketch()
	case m.Start != nil:
		s.revise()
	default:
		s.planAfresh()
	}
	var outcome model.Outcome
	for _, w := range s.workers {
		outcome.Iterations += w.pace.moves
	}
	if s.best != nil {
		// The search takes the frozen days on trust and knows no last day, so there the checker may still object.
		if s.nearest = nil; len(s.frozen) > 0 || len(s.best.days) > instance.MaxDay {
			s.nearest = s.best.state
		}
	}
	if s.nearest != nil && !pace.cancelled() {
		outcome.Nearest = s.plan(s.nearest)
	}
	return outcome, nil
}

// sketch makes one greedy plan, where searching could change nothing.
func (s *squad) sketch() {
	w := s.workers[0]
	w.state = newState(s.problem)
	w.activateAll()
	s.nearest = w.state
	s.run.Offer(s.plan(w.state))
}

func (s *squad) planAfresh() {
	s.optimise(s.share(1 - s.wishShare()))
	s.grantWishes(s.share(1))
}

func (s *squad) spent() (moves int64) {
	for _, w := range s.workers {
		moves = max(moves, w.pace.spent())
	}
	return moves
}

// share is the point at which so much of the run is spent. The last sliver of a
// timed run is left for handing over the plan.
func (s *squad) share(fraction float64) int64 {
	pace := &s.workers[0].pace
	total := pace.total
	if pace.timed {
		total -= min(total/10, 20_000+100*int64(len(s.work)))
	}
	return int64(fraction * float64(total))
}

// before reports whether the run is alive and has not reached the point.
func (s *squad) before(point int64) bool {
	return s.spent() < point && s.workers[0].pace.ctx.Err() == nil
}

// together has every worker do the task until the point, and waits for all.
func (s *squad) together(until int64, task func(thread int, w *worker)) {
	now := s.spent()
	panics := make([]string, len(s.workers))
	var group sync.WaitGroup
	for thread, w := range s.workers {
		w.pace.meet(now, until)
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					panics[thread] = fmt.Sprintf("%v\n%s", cause, debug.Stack())
				}
			}()
			task(thread, w)
		})
	}
	group.Wait()
	for _, cause := range panics {
		if cause != "" {
			panic(cause) // on the caller's goroutine, where it can be recovered
		}
	}
}

// consider publishes a complete solved state if it costs less than the best, and keeps a copy.
func (s *squad) consider(candidate *standing) {
	if s.best == nil || candidate.finishes.Total() < s.best.finishes.Total() {
		s.adopt(candidate)
	}
}

func (s *squad) adopt(candidate *standing) {
	s.best = &standing{candidate.clone(), candidate.finishes}
	s.run.Offer(s.plan(candidate.state))
	for _, w := range s.workers {
		w.pace.hasPlan = true
	}
}

// limitStrays sets how many interventions may differ from the starting plan.
func (s *squad) limitStrays(most int) {
	for _, w := range s.workers {
		w.mostStrays = most
	}
}

// proved reports whether the best plan has reached the lower bound.
func (s *squad) proved() bool { return s.best != nil && s.best.finishes.Total() <= s.run.Bound() }
