// Package field reads one value as people type it: a duration, a date, an
// amount, a list. Spreadsheets and edits share it, so each form is handled once.
//
// Its errors say what was expected; the caller adds the place and the value.
package field

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/crewplan/instance"
)

// Fold is the form in which words are compared: lower case, with no accents,
// and with plain spaces, dashes, apostrophes and digits.
func Fold(text string) string {
	return instance.PlainText(strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
		case unicode.Is(unicode.Cf, r), r >= '\u0300' && r <= '\u036f':
			return -1
		case unicode.Is(unicode.Pd, r), r == '−':
			return '-'
		case r == '’':
			return '\''
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}

// Among reports whether a word is one of the choices, which "|" separates.
func Among(word, choices string) bool {
	for choice := range strings.SplitSeq(choices, "|") {
		if word == choice {
			return true
		}
	}
	return false
}

// None reports whether a cell says that there is nothing to say.
func None(text string) bool {
	const longest = 12
	if len(text) > longest {
		return false
	}
	word := Fold(text)
	return strings.Trim(word, "-") == "" || Among(word, "none|n/a|na|null|nil|aucun|aucune|neant|[]|[ ]")
}

// Digits reports whether the text is made of digits alone.
func Digits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Whole reads a whole number in a range. It allows the "3.0" that some programs write.
func Whole(text string, least, most int) (int, error) {
	value, err := strconv.Atoi(text)
	if err != nil {
		value, err = strconv.Atoi(withoutZeroDecimals(withoutExponent(Fold(text))))
	}
	if err != nil || value < least || value > most {
		return least, fmt.Errorf("expected a whole number from %d to %d", least, most)
	}
	return value, nil
}

// withoutExponent spells out the "1.2e+03" of a column that was too narrow.
func withoutExponent(text string) string {
	if !strings.Contains(text, "e+") {
		return text
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil {
		return text
	}
	return strconv.FormatFloat(value, 'f', 2, 64)
}

func withoutZeroDecimals(text string) string {
	if mark := strings.IndexAny(text, ".,"); mark > 0 && Among(text[mark+1:], "0|00") {
		return text[:mark]
	}
	return text
}

// PlainNumber makes "007" and "7.0" the same as "7", and leaves other text alone.
func PlainNumber(text string) string {
	number := withoutZeroDecimals(text)
	if !Digits(number) {
		return text
	}
	return strings.TrimLeft(number[:len(number)-1], "0") + number[len(number)-1:]
}

// Priority reads "1", "P1", "1-Critical" or a word in English or French.
func Priority(text string) (instance.Priority, error) {
	folded := Fold(text)
	if level, err := Whole(folded, 1, instance.Priorities); err == nil {
		return instance.Priority(level), nil
	}
	var numbers, words []instance.Priority
	for _, word := range strings.FieldsFunc(folded, func(r rune) bool { return strings.ContainsRune(" -:.()_", r) }) {
		digits := strings.TrimLeftFunc(word, unicode.IsLetter)
		switch level, err := Whole(digits, 1, instance.Priorities); {
		case !Among(strings.TrimSuffix(word, digits), "|p|prio|priority|priorite") || digits != "" && err != nil:
			words = append(words, priorityWord(word))
		case digits != "":
			numbers = append(numbers, instance.Priority(level))
		}
	}
	// A number leads, since ticket systems differ on which word goes with which.
	switch {
	case len(numbers) == 1 && !slices.Contains(words, 0) && !strings.HasPrefix(folded, "-"):
		return numbers[0], nil
	case len(numbers) == 0 && len(words) == 1 && words[0] > 0:
		return words[0], nil
	}
	return 1, errors.New("expected 1 to 4, P1 to P4, or urgent, high, normal or low")
}

func priorityWord(word string) instance.Priority {
	for i, choices := range [...]string{
		"critical|urgent|urgente|critique", "high|haute|haut|elevee",
		"normal|normale|medium|moderate|moyenne", "low|basse|bas|faible",
	} {
		if Among(word, choices) {
			return instance.Priority(i + 1)
		}
	}
	return 0
}
