// Package valid is the gate that a plan passes before it is written for others to use.
package valid

import (
	"errors"
	"fmt"

	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// Require gives nil for a plan that edit.Check passes, and otherwise its first fault.
func Require(p *plan.Plan, edits []edit.Edit, start *plan.Plan) error {
	if p == nil {
		return errors.New("there is no plan to write")
	}
	verdict := edit.Check(p, edits, start)
	faults := verdict.Faults
	for _, breach := range verdict.Broken {
		faults = append(faults, breach.Fault)
	}
	if len(faults) == 0 {
		return nil
	}
	text := faults[0].Text
	if len(faults) > 1 {
		text += fmt.Sprintf(" (and %d more)", len(faults)-1)
	}
	return fmt.Errorf("the plan is not valid, so nothing was written: %s", text)
}
