package input

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func savedForms() map[string]string {
	return map[string]string{
		"UTF-8":              "aé€\nb\n",
		"byte-order mark":    "\uFEFFaé€\nb\n",
		"CRLF":               "aé€\r\nb\r\n",
		"CR":                 "aé€\rb\r",
		"converted twice":    "aé€\r\r\nb\r\r\n",
		"DOS end of file":    "aé€\r\nb\r\n\x1a",
		"Windows-1252":       "a\xe9\x80\nb\n",
		"a pasted byte":      "aé\x80\nb\n",
		"UTF-16 LE":          "\xff\xfea\x00\xe9\x00\xac\x20\n\x00b\x00\n\x00",
		"UTF-16 BE":          "\xfe\xff\x00a\x00\xe9\x20\xac\x00\n\x00b\x00\n",
		"UTF-16 LE, no mark": "a\x00\xe9\x00\xac\x20\n\x00b\x00\n\x00",
		"UTF-16 BE, no mark": "\x00a\x00\xe9\x20\xac\x00\n\x00b\x00\n",
	}
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	for name, raw := range savedForms() {
		if got, err := Decode(raw); err != nil || got != "aé€\nb\n" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestWhatIsNotTextIsRefused(t *testing.T) {
	for raw, want := range map[string]string{
		"PK\x03\x04\x00\x00\x08abcdefgh":    "expected text, found binary data",
		strings.Repeat("1", MaxLineBytes+1): "a line is longer than the limit of 1 MB",
	} {
		if _, err := Decode(raw); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	path := filepath.Join(t.TempDir(), "huge")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, MaxBytes+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := ReadText(path); err == nil || err.Error() != path+": larger than the limit of 64 MB" {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, raw := range savedForms() {
		f.Add(raw)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		if text, _ := Decode(raw); !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("got %q", text)
		}
	})
}
