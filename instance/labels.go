package instance

import (
	"cmp"
	"fmt"
	"strconv"
)

// TechnicianLabel is the technician's name, or the id where there is none.
func (in *Instance) TechnicianLabel(technician int) string {
	person := &in.spec.Technicians[technician]
	return cmp.Or(person.Name, person.ID)
}

// InterventionLabel is the intervention's id, followed by its name if it has one.
func (in *Instance) InterventionLabel(intervention int) string {
	work := &in.spec.Interventions[intervention]
	if work.Name == "" {
		return work.ID
	}
	return work.ID + " " + work.Name
}

// NeedLabel gives "2 x Copper 1".
func (in *Instance) NeedLabel(need Need) string {
	return fmt.Sprintf("%d x %s %d", need.Count, in.spec.Domains[need.Domain], need.Level)
}

// DayLabel gives "Wed 6 Jan", or "day 3" without a calendar.
func (in *Instance) DayLabel(day int) string {
	if in.spec.Calendar == nil {
		return "day " + strconv.Itoa(day)
	}
	return in.spec.Calendar.Date(day).Format("Mon 2 Jan")
}

// TimeLabel gives a time of day as "10:30", or as "45" without a clock.
func (in *Instance) TimeLabel(timeOfDay int) string {
	if in.spec.Clock == nil {
		return strconv.Itoa(timeOfDay)
	}
	minutes := in.spec.Clock.DayStart + timeOfDay
	return fmt.Sprintf("%02d:%02d", minutes/60%24, minutes%60)
}

// DurationLabel gives "45 min", "2 h" or "1 h 30", or "45 units" without a clock.
func (in *Instance) DurationLabel(duration int) string {
	switch {
	case in.spec.Clock == nil && duration == 1:
		return "1 unit"
	case in.spec.Clock == nil:
		return fmt.Sprintf("%d units", duration)
	case duration < 60:
		return fmt.Sprintf("%d min", duration)
	case duration%60 == 0:
		return fmt.Sprintf("%d h", duration/60)
	}
	return fmt.Sprintf("%d h %02d", duration/60, duration%60)
}

// FinishLabel names the moment at which something ends: "Wed 6 Jan 15:00" or
// "day 3 at 45". A moment between two days belongs to the earlier one, and
// moment 0, the finishing time of no work, is "none".
func (in *Instance) FinishLabel(moment int) string {
	if moment <= 0 {
		return "none"
	}
	day := (moment-1)/in.spec.DayLength + 1
	joint := " "
	if in.spec.Clock == nil {
		joint = " at "
	}
	return in.DayLabel(day) + joint + in.TimeLabel(moment-(day-1)*in.spec.DayLength)
}
