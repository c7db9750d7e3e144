package instance

import (
	"fmt"
	"math"
	"strconv"
)

// Money is an amount in hundredths, so that sums of prices are exact.
type Money int64

// Unit is one euro, dollar or whatever else the depot counts in.
const Unit Money = 100

// maxMoney keeps the sum of all prices exact in a float64.
const maxMoney = 1_000_000_000 * Unit

// String gives "300" or "1200.50".
func (m Money) String() string {
	switch {
	case m%Unit == 0:
		return strconv.FormatInt(int64(m/Unit), 10)
	case m < 0:
		return fmt.Sprintf("-%d.%02d", -(m / Unit), -(m % Unit))
	}
	return fmt.Sprintf("%d.%02d", m/Unit, m%Unit)
}

// MarshalJSON writes the amount as a number of whole units, such as 1200.50.
func (m Money) MarshalJSON() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalJSON reads what MarshalJSON writes.
func (m *Money) UnmarshalJSON(text []byte) error {
	units, err := strconv.ParseFloat(string(text), 64)
	if err != nil || math.Abs(units) > float64(maxMoney) {
		return fmt.Errorf("%q is not an amount of money", text)
	}
	*m = Money(math.Round(units * float64(Unit)))
	return nil
}
