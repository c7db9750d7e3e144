package workspace

import (
	"errors"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/internal/input"
)

// ReadEdits reads a file of edits, and makes sure that they apply to the instance.
// Its errors name the file and the line.
func ReadEdits(in *instance.Instance, path string) ([]edit.Edit, error) {
	text, err := input.ReadText(path)
	if err != nil {
		return nil, err
	}
	edits, err := edit.Parse(in, text)
	if err == nil {
		_, err = edit.Apply(in, edits)
	}
	if faults, ok := errors.AsType[instance.InputErrors](err); ok {
		for i := range faults {
			if faults[i].Origin.File == "" {
				faults[i].Origin.File = path
			}
		}
	}
	if err != nil {
		return nil, err
	}
	return edits, nil
}
