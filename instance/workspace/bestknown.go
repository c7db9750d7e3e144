package workspace

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/field"
	"example.com/crewplan/instance/internal/input"
)

// ReadBestKnown reads a CSV file of the best known cost for each instance's name,
// from its columns instance and best_published. An empty cost is left out.
func ReadBestKnown(path string) (map[string]int, error) {
	text, err := input.ReadText(path)
	if err != nil {
		return nil, err
	}
	rows := csv.NewReader(strings.NewReader(text))
	rows.FieldsPerRecord = -1
	header, _ := rows.Read()
	names, costs := slices.Index(header, "instance"), slices.Index(header, "best_published")
	if names < 0 || costs < 0 {
		return nil, input.FileError(path, errors.New("expected the columns instance and best_published"))
	}
	best := map[string]int{}
	var faults input.Faults
	for {
		row, err := rows.Read()
		if errors.Is(err, io.EOF) {
			return best, faults.Err()
		} else if err != nil {
			return nil, input.FileError(path, err)
		}
		if len(row) <= max(names, costs) || field.None(row[costs]) {
			continue
		}
		if best[row[names]], err = field.Whole(row[costs], 1, math.MaxInt32); err != nil {
			line, _ := rows.FieldPos(costs)
			faults.Add(instance.Origin{File: path, Line: line}, "best_published", row[costs], err.Error())
		}
	}
}
