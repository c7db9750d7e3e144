package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

func saying(text string, failure error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return errors.Join(err, failure)
	}
}

func TestAFailureChangesNoFile(t *testing.T) {
	folder := t.TempDir()
	first, second := filepath.Join(folder, "first"), filepath.Join(folder, "second")
	if err := Write(first, saying("old", nil)); err != nil {
		t.Fatal(err)
	}
	full := errors.New("the disk is full")
	if err := WriteAll(File{first, saying("new", nil)}, File{second, saying("half", full)}); !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
	text, _ := os.ReadFile(first)
	if entries, _ := os.ReadDir(folder); string(text) != "old" || len(entries) != 1 {
		t.Errorf("first holds %q; the folder holds %v", text, entries)
	}
}

func TestLinksAndPermissionsAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix permissions")
	}
	file, link := filepath.Join(t.TempDir(), "file"), filepath.Join(t.TempDir(), "link")
	if err := errors.Join(os.WriteFile(file, nil, 0o600), os.Symlink(file, link), Write(link, saying("new", nil))); err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile(file)
	if info, _ := os.Stat(file); string(text) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("got %q with mode %v", text, info.Mode())
	}
}

func TestErrorsNameTheTarget(t *testing.T) {
	folder := t.TempDir()
	if err := Write(folder, saying("", nil)); err == nil || err.Error() != "cannot write "+folder+": it is a folder" {
		t.Errorf("got %v", err)
	}
}
