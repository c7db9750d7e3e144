package squeeze

import (
	"context"
	"errors"
	"time"

	"example.com/crewplan/solver/internal/model"
)

// nominalMove converts a time limit to moves, so that one schedule serves both kinds of limit.
const nominalMove = 60 * time.Nanosecond

// mostMoves keeps sums of effort from overflowing.
const mostMoves = 1 << 58

// pace measures a thread's effort in moves. It is the only part of the engine
// that sees a clock, and it ignores it in a run that is limited by iterations.
type pace struct {
	ctx     context.Context
	timed   bool
	started time.Time
	moves   int64
	// until is where the present task ends, and total where the run does.
	until, total int64
	// hasPlan is set once the run has something to show.
	hasPlan bool
}

func newPace(ctx context.Context, run model.Run) pace {
	p := pace{ctx: ctx, started: time.Now(), total: min(run.Iterations, mostMoves)}
	if deadline, limited := ctx.Deadline(); limited && run.Iterations == 0 {
		p.timed, p.total = true, int64(time.Until(deadline)/nominalMove)
	}
	return p
}

func (p *pace) spent() int64 {
	if p.timed {
		return int64(time.Since(p.started) / nominalMove)
	}
	return p.moves
}

// meet starts a task from where the slowest thread has got to. It counts as a move, so that a run always ends.
func (p *pace) meet(now, until int64) {
	if p.until = until; !p.timed {
		p.moves = now + 1
	}
}

func (p *pace) more() bool { return p.spent() < p.until && p.ctx.Err() == nil }

// cancelled reports whether to drop even the building of a plan. A time limit
// does not cut the first one short: a late plan is better than none.
func (p *pace) cancelled() bool {
	err := p.ctx.Err()
	return errors.Is(err, context.Canceled) || err != nil && p.hasPlan
}
