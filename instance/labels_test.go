package instance_test

import (
	"encoding/json"
	"testing"

	"example.com/crewplan/instance"
)

func TestLabels(t *testing.T) {
	spec := depot()
	clocked := build(t, spec)
	spec.Calendar = &instance.Calendar{Start: date("2027-01-04"), WorkingDays: mondayToFriday()}
	dated := build(t, spec)
	spec.Clock = &instance.Clock{DayStart: 22 * 60}
	nightly := build(t, spec)
	spec.Calendar, spec.Clock = nil, nil
	bare := build(t, spec)
	for _, c := range []struct{ got, want string }{
		{dated.TechnicianLabel(0), "Amel"},
		{dated.TechnicianLabel(1), "T2"},
		{dated.InterventionLabel(0), "test"},
		{dated.InterventionLabel(1), "splice Cabinet"},
		{dated.NeedLabel(need(1, 1, 2)), "2 x Copper 1"},
		{dated.DayLabel(6), "Mon 11 Jan"},
		{bare.DayLabel(6), "day 6"},
		{dated.TimeLabel(65), "09:05"},
		{nightly.TimeLabel(150), "00:30"},
		{bare.TimeLabel(65), "65"},
		{dated.DurationLabel(45), "45 min"},
		{dated.DurationLabel(120), "2 h"},
		{dated.DurationLabel(65), "1 h 05"},
		{bare.DurationLabel(1), "1 unit"},
		{bare.DurationLabel(45), "45 units"},
		{dated.FinishLabel(0), "none"},
		{dated.FinishLabel(480), "Mon 4 Jan 16:00"},
		{dated.FinishLabel(481), "Tue 5 Jan 08:01"},
		{clocked.FinishLabel(510), "day 2 08:30"},
		{bare.FinishLabel(510), "day 2 at 30"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestMoneySurvivesJSON(t *testing.T) {
	for amount, want := range map[instance.Money]string{
		0: "0", 5: "0.05", 29: "0.29", 30000: "300", 120050: "1200.50", -5: "-0.05", -300: "-3", 99999999999: "999999999.99",
	} {
		text, err := json.Marshal(amount)
		if err != nil || string(text) != want || amount.String() != want {
			t.Errorf("%d hundredths: got %s, %v; want %s", amount, text, err, want)
		}
		var back instance.Money
		if err := json.Unmarshal(text, &back); err != nil || back != amount {
			t.Errorf("%s came back as %s, %v", want, back, err)
		}
	}
}

func TestMoneyRefusesWhatIsNoAmount(t *testing.T) {
	for _, text := range []string{`"12"`, `true`, `1e300`, `[1]`} {
		var amount instance.Money
		if err := json.Unmarshal([]byte(text), &amount); err == nil {
			t.Errorf("%s was read as %s", text, amount)
		}
	}
}
