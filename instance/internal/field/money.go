package field

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"example.com/crewplan/instance"
)

// Mark is the character before decimals: "." or ",", or empty where it is not known.
type Mark string

const mostUnits = 1_000_000_000

func errAmount() error {
	return errors.New("expected an amount from 0 to 1000000000, such as 40 or 1200.50")
}

// figures strips an amount of its currency and of the spaces that group its digits.
func figures(text string) (number string, currency bool) {
	folded := withoutExponent(Fold(text))
	number = strings.TrimFunc(folded, func(r rune) bool { return !unicode.IsDigit(r) && !strings.ContainsRune(".,-(", r) })
	before, after, _ := strings.Cut(folded, number)
	for _, word := range strings.FieldsFunc(before+" "+after, func(r rune) bool { return r == ' ' || unicode.Is(unicode.Sc, r) }) {
		if !Among(word, "eur|euro|euros|usd|gbp|chf|cad|aud|dollars|us|ht|+") {
			return "", false
		}
	}
	return strings.ReplaceAll(number, "'", " "), number != folded
}

// MarkOf gives the decimal mark that an amount proves, if any.
func MarkOf(text string) Mark {
	number, _ := figures(text)
	last := strings.LastIndexAny(number, ".,")
	if last < 0 {
		return ""
	}
	mark := Mark(number[last : last+1])
	switch whole := number[:last]; {
	case strings.Contains(whole, string(mark)):
		return mark.other()
	case len(number)-last-1 != 3, !Digits(whole), len(whole) > 3, whole[0] == '0':
		return mark
	}
	return ""
}

func (m Mark) other() Mark {
	if m == "." {
		return ","
	}
	return "."
}

// Money reads "40", "1 200,50 €" or "$1,200.50", to the nearest hundredth.
// The usual mark settles a bare "1,200" or "1.200"; without one, that is an error.
func Money(text string, usual Mark) (instance.Money, error) {
	number, currency := figures(text)
	mark := MarkOf(text)
	if last := strings.LastIndexAny(number, ".,"); mark == "" && last >= 0 {
		switch {
		case currency: // prices have no third decimal
			mark = Mark(number[last : last+1]).other()
		case usual == "":
			return 0, fmt.Errorf("could be %s or a number with decimals; write it without the separator, or with two decimals",
				number[:last]+number[last+1:])
		default:
			mark = usual
		}
	}
	whole, decimals := number, ""
	if mark != "" {
		whole, decimals, _ = strings.Cut(number, string(mark))
	}
	digits, grouped := ungrouped(whole)
	units, err := strconv.ParseInt("0"+digits, 10, 64)
	if err != nil || !grouped || !Digits(digits+decimals) || units > mostUnits {
		return 0, errAmount()
	}
	thousandths, _ := strconv.Atoi((decimals + "000")[:3])
	if amount := instance.Money(units)*instance.Unit + instance.Money(thousandths+5)/10; amount <= mostUnits*instance.Unit {
		return amount, nil
	}
	return 0, errAmount()
}

// ungrouped joins "1 200 000", and refuses "12 13", which is two numbers.
func ungrouped(whole string) (digits string, wellGrouped bool) {
	groups := strings.Split(strings.NewReplacer(",", " ", ".", " ").Replace(whole), " ")
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}
