package instance

import (
	"fmt"
	"strings"
)

// Origin is where a record was read; it is zero for one made in memory.
type Origin struct {
	// File is a path, followed for a workbook by the sheet's name in brackets.
	File string
	Line int
}

// String gives "file:line", or as much of it as is known.
func (o Origin) String() string {
	switch {
	case o.Line == 0:
		return PlainText(o.File)
	case o.File == "":
		return fmt.Sprintf("line %d", o.Line)
	}
	return fmt.Sprintf("%s:%d", PlainText(o.File), o.Line)
}

// InputError is one fault in what the user supplied. Only Problem is always set.
type InputError struct {
	Origin  Origin
	Column  string
	Value   string
	Problem string
}

const (
	longestValueShown = 60
	mostErrorsShown   = 25
)

func (e InputError) Error() string {
	var parts []string
	if place := e.Origin.String(); place != "" {
		parts = append(parts, place)
	}
	cell := e.Column
	if value := []rune(e.Value); len(value) > longestValueShown {
		cell += fmt.Sprintf(" %q…", string(value[:longestValueShown]))
	} else if len(value) > 0 {
		cell += fmt.Sprintf(" %q", e.Value)
	}
	if cell != "" {
		parts = append(parts, strings.TrimSpace(cell))
	}
	return PlainText(strings.Join(append(parts, e.Problem), ": "))
}

// InputErrors reports all faults at once, one a line, up to a cap.
type InputErrors []InputError

func (e InputErrors) Error() string {
	var lines []string
	for _, fault := range e[:min(len(e), mostErrorsShown)] {
		lines = append(lines, fault.Error())
	}
	if hidden := len(e) - len(lines); hidden > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", hidden))
	}
	return strings.Join(lines, "\n")
}
