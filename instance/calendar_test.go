package instance_test

import (
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"example.com/crewplan/instance"
)

func date(text string) time.Time {
	parsed, err := time.Parse(time.DateOnly, text)
	if err != nil {
		panic(err)
	}
	return parsed
}

func mondayToFriday() []time.Weekday {
	return []time.Weekday{time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday}
}

func TestCalendarDay(t *testing.T) {
	spec := depot()
	spec.Calendar = &instance.Calendar{
		Start: date("2027-01-02"), WorkingDays: mondayToFriday(), // a Saturday
		Holidays: []time.Time{date("2027-01-11"), date("2027-01-09"), date("2027-01-01"), date("2027-01-11").Add(time.Hour)},
	}
	calendar := build(t, spec).Calendar()
	for _, c := range []struct {
		date    time.Time
		day     int
		working bool
	}{
		{date("2026-12-25"), 1, false},
		{date("2027-01-04"), 1, true},
		{time.Date(2027, 1, 8, 23, 30, 0, 0, time.FixedZone("west", -5*3600)), 5, true},
		{date("2027-01-09"), 6, false},
		{date("2027-01-11"), 6, false},
		{date("2027-01-12"), 6, true},
		{date("2999-01-01"), instance.MaxDay + 1, false},
	} {
		if day, working := calendar.Day(c.date); day != c.day || working != c.working {
			t.Errorf("%v: got day %d, %v; want %d, %v", c.date, day, working, c.day, c.working)
		}
	}
}

func TestCalendarAgreesWithWalkingThroughTheDates(t *testing.T) {
	someDate := rapid.Map(rapid.IntRange(0, 40), func(n int) time.Time { return date("2027-01-01").AddDate(0, 0, n) })
	someWeekday := rapid.Map(rapid.IntRange(0, 6), func(n int) time.Weekday { return time.Weekday(n) })
	rapid.Check(t, func(t *rapid.T) {
		given := instance.Calendar{
			Start:       someDate.Draw(t, "start"),
			WorkingDays: rapid.SliceOfN(someWeekday, 1, 7).Draw(t, "working days"),
			Holidays:    rapid.SliceOfN(someDate, 0, 20).Draw(t, "holidays"),
		}
		in, err := instance.New(instance.Spec{DayLength: 480, Calendar: &given})
		if err != nil {
			t.Fatal(err)
		}
		for day, today := 1, given.Start; day <= 30; today = today.AddDate(0, 0, 1) {
			open := slices.Contains(given.WorkingDays, today.Weekday()) && !slices.ContainsFunc(given.Holidays, today.Equal)
			if got, working := in.Calendar().Day(today); got != day || working != open {
				t.Fatalf("%v: got day %d, %v; want %d, %v", today, got, working, day, open)
			}
			if open {
				if got := in.Calendar().Date(day); !got.Equal(today) {
					t.Fatalf("day %d: got %v, want %v", day, got, today)
				}
				day++
			}
		}
	})
}
