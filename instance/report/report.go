// Package report turns plans into what people use: exports for the crews, the
// list of whom to call after a change, and the comparison of two plans.
package report

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/internal/atomicfile"
	"example.com/crewplan/instance/internal/valid"
	"example.com/crewplan/instance/plan"
)

// Subject is a plan with all that the checker needs to judge it.
type Subject struct {
	// Name heads the plan's column in a comparison.
	Name string
	// Plan belongs to the instance with Edits applied.
	Plan  *plan.Plan
	Edits []edit.Edit
	// Start is the plan that freeze and today refer to, or nil.
	Start *plan.Plan
}

// Format is a kind of export. Its value is also the file's usual ending.
type Format string

// The kinds of export.
const (
	CSV  Format = "csv"  // a row for each intervention
	XLSX Format = "xlsx" // the plan, each day's rosters, the outsourcing list
	HTML Format = "html" // one self-contained page that prints a day to a sheet
	ICS  Format = "ics"  // iCalendar; the instance needs a start date
)

// Formats lists the kinds of export.
func Formats() []Format { return []Format{CSV, XLSX, HTML, ICS} }

// FormatOf tells the format from a path's ending.
func FormatOf(path string) (format Format, known bool) {
	format = Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if format == "htm" {
		format = HTML
	}
	return format, slices.Contains(Formats(), format)
}

// Options says what to export.
type Options struct {
	// Format may be left empty for the path's ending to decide.
	Format Format
	// Technician, an id or a name, limits an ICS export to that person's work.
	Technician string
	// Now stamps an ICS export, so that calendars take it for the latest. Zero is the present.
	Now time.Time
}

// Write exports a plan to a file, which is replaced whole or not at all. It
// refuses a plan that edit.Check does not pass.
func Write(path string, subject Subject, options Options) error {
	if err := valid.Require(subject.Plan, subject.Edits, subject.Start); err != nil {
		return err
	}
	if options.Format == "" {
		options.Format, _ = FormatOf(path)
	}
	write, err := exporter(subject.Plan, options)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, write)
}

func exporter(p *plan.Plan, options Options) (func(io.Writer) error, error) {
	switch {
	case !slices.Contains(Formats(), options.Format):
		return nil, fmt.Errorf("cannot export as %q: expected csv, xlsx, html or ics", options.Format)
	case options.Format == ICS:
		diary, err := newDiary(p, options)
		return diary.write, err
	case options.Technician != "":
		return nil, errors.New("only the ics format can be limited to one technician")
	case options.Format == CSV:
		return planTable(p).writeCSV, nil
	case options.Format == XLSX:
		return workbook{planTable(p), rosterTable(p), outsourcingTable(p), technicianTable(p), summaryTable(p)}.write, nil
	}
	return newPlanPage(p).write, nil
}
