package squeeze

import (
	"context"
	"errors"
	"time"

	"example.com/crewplan/solver/internal/model"
)

// nominalMove converts a time limit to moves, so that one schedule serves both kinds of limit.
const nominalMove = 60 * time.Nanosecond

// pace measures a thread's effort in moves. It is the only part of the engine
// that sees a clock, and it ignores it in a run that is limited by iterations.
type pace struct {
	ctx     context.Context
	timed   bool
	started time.Time
	moves   int64
	// until is where the present task ends, and total where the run does.
	until, total int64
}

func newPace(ctx context.Context, run model.Run) pace {
	p := pace{ctx: ctx, started: time.Now(), total: run.Iterations}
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

func (p *pace) more() bool { return p.spent() < p.until && p.ctx.Err() == nil }

// cancelled is true where the caller wants to stop, but not where time has merely run out.
func (p *pace) cancelled() bool { return errors.Is(p.ctx.Err(), context.Canceled) }
