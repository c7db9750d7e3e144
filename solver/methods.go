package solver

import (
	"fmt"

	"example.com/crewplan/solver/internal/classic"
	"example.com/crewplan/solver/internal/milp"
	"example.com/crewplan/solver/internal/model"
	"example.com/crewplan/solver/internal/squeeze"
)

// Method names a way of finding plans.
type Method string

// The methods. Squeeze is the default and by far the strongest; Greedy, LS, SA
// and LSR are the heuristics of Dongala's 2008 paper; Exact is an integer programme.
const (
	Squeeze Method = "squeeze"
	Greedy  Method = "greedy"
	LS      Method = "ls"
	SA      Method = "sa"
	LSR     Method = "lsr"
	Exact   Method = "exact"
)

// Methods lists every method, the default first.
func Methods() []Method { return []Method{Squeeze, Greedy, LS, SA, LSR, Exact} }

func (m Method) search() (model.Search, error) {
	switch m {
	case Squeeze:
		return squeeze.Search, nil
	case Greedy:
		return classic.Greedy, nil
	case LS:
		return classic.LS, nil
	case SA:
		return classic.SA, nil
	case LSR:
		return classic.LSR, nil
	case Exact:
		return milp.Exact(squeeze.Search), nil
	default:
		return nil, fmt.Errorf("unknown method %q: expected one of %v", m, Methods())
	}
}
