package proof

import (
	"fmt"
	"strings"

	"example.com/crewplan/instance/edit"
)

// mostListed keeps a reason readable; Clash.Edits is always complete.
const mostListed = 6

// sentence tells what each edit asks, then why that cannot be.
func (f *facts) sentence(guilty []*demand, finding string) string {
	if len(guilty) == 0 {
		return finding
	}
	return list(guilty, f.clause) + ", but " + finding
}

func (f *facts) clause(d *demand) string {
	if d.Line == 0 {
		return "an edit " + f.asks(d)
	}
	return fmt.Sprintf("line %d %s", d.Line, f.asks(d))
}

func (f *facts) asks(d *demand) string {
	who, when := f.names(d.people), ""
	if !d.Days.Every() {
		when = " on " + f.days(d.Days)
	}
	switch d.Kind {
	case edit.Together:
		return "keeps " + who + " together" + when
	case edit.Apart:
		return "keeps " + who + " apart" + when
	case edit.Tutor:
		return "makes " + f.names(d.people[:1]) + " the tutor of " + f.names(d.people[1:]) + when
	case edit.Crew:
		return "makes a crew of " + who + when
	case edit.Absent, edit.Sick:
		return "has " + who + " " + string(d.Kind) + when
	case edit.Cars:
		return "allows " + count(d.Number, "car") + when
	case edit.Budget:
		return "sets the budget to " + d.Amount.String()
	case edit.Freeze, edit.Today:
		return "freezes the plan up to " + f.in.DayLabel(d.FrozenThrough())
	default:
		return f.asksOfWork(d)
	}
}

func (f *facts) asksOfWork(d *demand) string {
	work := f.name(d.work)
	switch d.Kind {
	case edit.Pin:
		return "pins " + f.names(d.people) + " to " + work
	case edit.Ban:
		return "bans " + f.names(d.people) + " from " + work
	case edit.Outsource:
		return "outsources " + work
	case edit.Add:
		return "adds " + work
	case edit.Duration:
		return "gives " + work + " a duration of " + f.in.DurationLabel(d.Number)
	case edit.Unfinished:
		return "has " + work + " unfinished after " + f.in.DayLabel(d.Days.Last)
	default:
	}
	var parts []string
	if !d.Days.Every() {
		parts = append(parts, f.days(d.Days))
	}
	if d.At != nil {
		parts = append(parts, "a start at "+f.in.TimeLabel(*d.At))
	}
	if len(d.people) > 0 {
		parts = append(parts, "the crew "+f.names(d.people))
	}
	if len(parts) == 0 {
		return "keeps " + work + " in-house"
	}
	return "locks " + work + " to " + strings.Join(parts, " with ")
}

func (f *facts) name(work int) string       { return f.in.InterventionLabel(work) }
func (f *facts) jobNames(work []int) string { return list(work, f.name) }
func (f *facts) names(people []int) string  { return list(people, f.in.TechnicianLabel) }

func (f *facts) on(day int) string {
	if day == anyDay {
		return ""
	}
	return " on " + f.in.DayLabel(day)
}

func (f *facts) days(span edit.Days) string {
	switch {
	case span.First == span.Last:
		return f.in.DayLabel(span.First)
	case f.in.Calendar() == nil:
		return fmt.Sprintf("days %d-%d", span.First, span.Last)
	}
	return f.in.DayLabel(span.First) + " - " + f.in.DayLabel(span.Last)
}

func (f *facts) holdersOf(s skill) string {
	if s.level == 0 {
		return "people"
	}
	return fmt.Sprintf("people with %s %d", f.in.Domains()[s.domain], s.level)
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// list gives "a, b and c", or "a, b, c, d, e and 7 more".
func list[T any](items []T, label func(T) string) string {
	var words []string
	for i, item := range items {
		if i == mostListed-1 && len(items) > mostListed {
			words = append(words, fmt.Sprintf("%d more", len(items)-i))
			break
		}
		words = append(words, label(item))
	}
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
