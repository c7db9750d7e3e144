package model

import "cmp"

// Rank orders valid plans. Its fields are in order of importance, lowest best.
type Rank struct {
	// ExcessMoves is how far Moves is over the run's limit.
	ExcessMoves int
	Cost        int
	UnmetWishes int
	Moves       int
}

// NewRank ranks a plan under a limit on moves, which may be nil.
func NewRank(cost, unmetWishes, moves int, maxMoves *int) Rank {
	rank := Rank{Cost: cost, UnmetWishes: unmetWishes, Moves: moves}
	if maxMoves != nil {
		rank.ExcessMoves = max(0, moves-*maxMoves)
	}
	return rank
}

// Better reports whether r is strictly ahead of other.
func (r Rank) Better(other Rank) bool {
	return cmp.Or(r.ExcessMoves-other.ExcessMoves, r.Cost-other.Cost, r.UnmetWishes-other.UnmetWishes, r.Moves-other.Moves) < 0
}
