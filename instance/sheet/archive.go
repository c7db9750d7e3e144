package sheet

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/crewplan/instance/internal/input"
)

const (
	mostParts = 10_000
	// mostLayoutBytes bounds the parts that the library holds in memory at many times their size.
	mostLayoutBytes = 4 << 20
)

// inspect refuses an oversized or damaged workbook before the library spends
// time on it, and counts the rows that hold values in each sheet.
func inspect(file string) (filledRows map[string]int, err error) {
	info, err := os.Stat(file)
	switch {
	case err != nil:
		return nil, err
	case info.Size() > input.MaxBytes:
		return nil, errors.New(input.TooLarge)
	}
	archive, err := zip.OpenReader(file)
	if _, unreadable := errors.AsType[*fs.PathError](err); unreadable {
		return nil, err
	} else if err != nil {
		return nil, errors.New("not an .xlsx workbook, or one with a password; save it as .xlsx without one")
	}
	defer archive.Close()
	if err := checkSizes(archive.File); err != nil {
		return nil, err
	}
	filledRows = map[string]int{}
	for name, part := range sheetParts(archive) {
		if filledRows[name], err = countRows(archive, part); err != nil {
			return nil, damaged(err)
		}
	}
	return filledRows, nil
}

// checkSizes may trust the declared sizes, since archive/zip reads no further.
func checkSizes(parts []*zip.File) error {
	if len(parts) > mostParts {
		return fmt.Errorf("more than the limit of %d parts", mostParts)
	}
	var total uint64
	for _, part := range parts {
		if total += min(part.UncompressedSize64, input.MaxBytes+1); total > input.MaxBytes {
			return errors.New("unpacked, it is " + input.TooLarge)
		}
	}
	for _, part := range parts {
		name := strings.ToLower(path.Base(part.Name))
		layout := name == "styles.xml" || name == "[content_types].xml" || strings.HasPrefix(name, "workbook") || strings.HasPrefix(name, "theme") || name == ".rels"
		if layout && part.UncompressedSize64 > mostLayoutBytes {
			return fmt.Errorf("its part %.60q is larger than the limit of 4 MB; copy the values into a new workbook", part.Name)
		}
	}
	return nil
}

// sheetParts finds our sheets in the archive. It misses those of an unusual
// layout, which then meet the same limits as they are read.
func sheetParts(archive fs.FS) map[string]string {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			Link string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	bookText, _ := fs.ReadFile(archive, "xl/workbook.xml")
	linksText, _ := fs.ReadFile(archive, "xl/_rels/workbook.xml.rels")
	if xml.Unmarshal(bookText, &book) != nil || xml.Unmarshal(linksText, &links) != nil {
		return nil
	}
	targets, parts, seen := map[string]string{}, map[string]string{}, map[subject]bool{"": true}
	for _, link := range links.Links {
		targets[link.ID] = path.Join("xl", strings.TrimPrefix(link.Target, "/xl/"))
	}
	for _, sheet := range book.Sheets {
		if s := subjectOf(sheet.Name); !seen[s] {
			parts[sheet.Name], seen[s] = targets[sheet.Link], true
		}
	}
	return parts
}

// countRows counts the rows whose cells hold a value and no formula. It also
// catches a sheet that is cut short, which the library would read in part.
func countRows(archive fs.FS, part string) (int, error) {
	file, err := archive.Open(part)
	if err != nil {
		return 0, err
	}
	defer file.Close()
	tags := bufio.NewReaderSize(file, input.MaxLineBytes)
	count, cells, filled, formula, closed := 0, 0, false, false, false
	for {
		tag, err := tags.ReadSlice('>')
		switch {
		case errors.Is(err, io.EOF) && closed:
			return count, nil
		case errors.Is(err, io.EOF):
			return 0, io.ErrUnexpectedEOF
		case err != nil:
			return 0, err
		case bytes.HasSuffix(tag, []byte("</v>")), bytes.HasSuffix(tag, []byte("</t>")):
			filled = filled || len(tag) > len("</v>") && !formula
		case bytes.HasPrefix(tag, []byte("<f")):
			formula = true
		case bytes.HasPrefix(tag, []byte("<c ")), bytes.HasPrefix(tag, []byte("<c>")), bytes.HasPrefix(tag, []byte("<c/")):
			if cells, formula = cells+1, false; cells > excelize.MaxColumns {
				return 0, errors.New("a row has more cells than a sheet has columns")
			}
		case bytes.HasSuffix(tag, []byte("</row>")):
			if filled {
				count++
			}
			cells, filled = 0, false
		case bytes.Contains(tag, []byte("sheetData")):
			closed = bytes.Contains(tag, []byte("/"))
		}
	}
}
