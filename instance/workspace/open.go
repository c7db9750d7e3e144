package workspace

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/input"
	"example.com/crewplan/instance/roadef"
)

// Format is a way to store an instance.
type Format string

// The formats of an instance.
const (
	CSV    Format = "csv"
	XLSX   Format = "xlsx"
	ROADEF Format = "roadef"
)

// source is where an instance's files are.
type source struct {
	format Format
	// root is the workbook, or the folder that holds the files.
	root  string
	files []string
}

// Open reads the instance at a path: a workbook, a folder in either of the
// other formats, or one of the files in such a folder.
func Open(path string) (*instance.Instance, error) {
	found, err := locate(path)
	if err != nil {
		return nil, err
	}
	return roadef.Read(found.root)
}

// Stamp is a cheap token that changes when the instance's files do.
func Stamp(path string) (string, error) {
	found, err := locate(path)
	if err != nil {
		return "", err
	}
	var stamp strings.Builder
	for _, file := range found.files {
		info, err := os.Stat(file)
		if err != nil {
			return "", input.FileError(file, err)
		}
		fmt.Fprintf(&stamp, "%s %d %d;", info.Name(), info.Size(), info.ModTime().UnixNano())
	}
	return stamp.String(), nil
}

func locate(path string) (source, error) {
	info, err := os.Stat(path)
	if err != nil {
		return source{}, input.FileError(path, err)
	}
	folder := path
	if !info.IsDir() {
		folder = filepath.Dir(path)
	}
	files := roadef.Files(folder)
	if len(files) == 0 || !info.IsDir() && !slices.Contains(files, filepath.Clean(path)) {
		return source{}, input.FileError(path, errors.New("not an instance: expected a folder with instance, tech_list and interv_list"))
	}
	return source{ROADEF, folder, files}, nil
}
