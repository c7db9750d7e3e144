package workspace

import (
	"io"

	"example.com/crewplan/instance/internal/atomicfile"
)

// WriteFile replaces a file with what write produces, whole or not at all.
func WriteFile(path string, write func(io.Writer) error) error { return atomicfile.Write(path, write) }
