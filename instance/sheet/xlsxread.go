package sheet

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/input"
)

// ReadXLSX opens the instance in a workbook. Sheets with other names are passed over.
func ReadXLSX(path string) (in *instance.Instance, err error) {
	filledRows, err := inspect(path)
	if err != nil {
		return nil, input.FileError(path, err)
	}
	defer func() {
		// The library is not proof against every damaged file.
		if cause := recover(); cause != nil {
			in, err = nil, input.FileError(path, damaged(fmt.Errorf("%v", cause)))
		}
	}()
	book, err := excelize.OpenFile(path, excelize.Options{UnzipSizeLimit: input.MaxBytes, UnzipXMLSizeLimit: mostLayoutBytes})
	if book != nil {
		defer book.Close()
	}
	if err == nil {
		err = showCellsPlainly(book)
	}
	if err != nil {
		return nil, input.FileError(path, damaged(err))
	}
	tables, err := loadSheets(book, path, filledRows)
	if err != nil {
		return nil, err
	}
	return build(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), tables)
}

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged (%.200s); save it again as .xlsx", instance.PlainText(cause.Error()))
}

func loadSheets(book *excelize.File, path string, filledRows map[string]int) (map[subject]*table, error) {
	var faults input.Faults
	tables, names := map[subject]*table{}, map[subject]string{}
	for _, name := range book.GetSheetList() {
		s := subjectOf(name)
		if s == "" {
			continue
		}
		if names[s] != "" {
			faults.Add(instance.Origin{File: path}, "", "", fmt.Sprintf("both %q and %q could be the sheet %s; remove one", names[s], name, s))
		}
		tables[s], names[s] = &table{subject: s, file: path + "[" + name + "]"}, name
		if filledRows[name] > s.mostRows()+mostRowsAboveHeader+1 {
			faults.Merge(tables[s].tooManyRows(0))
		}
	}
	for _, s := range subjects() {
		if tables[s] == nil && s.required() {
			faults.Add(instance.Origin{File: path}, "", "", fmt.Sprintf("the sheet %q is missing; found %.200q", s, strings.Join(book.GetSheetList(), ", ")))
		} else if tables[s] != nil && faults.Count() == 0 {
			faults.Merge(tables[s].load(book, names[s]))
		}
	}
	return tables, faults.Err()
}

func (t *table) load(book *excelize.File, name string) error {
	t.isNumber = func(line, column int) bool {
		cell, _ := excelize.CoordinatesToCellName(column+1, line)
		kind, err := book.GetCellType(name, cell)
		return err == nil && (kind == excelize.CellTypeNumber || kind == excelize.CellTypeUnset)
	}
	rows, err := book.Rows(name)
	if err != nil {
		return t.failure(0, damaged(err).Error())
	}
	defer rows.Close()
	for line := 1; rows.Next(); line++ {
		cells, err := rows.Columns()
		if err != nil {
			return t.failure(line, damaged(err).Error())
		}
		if err := t.add(line, cells); err != nil {
			return err
		}
	}
	if err := rows.Error(); err != nil {
		return t.failure(0, damaged(err).Error())
	}
	return nil
}

// showCellsPlainly swaps each number format, in memory, for one that loses nothing
// and reads one way: the author's may hide a year or round a price.
func showCellsPlainly(book *excelize.File) error {
	const unformatted = -1
	if book.Styles == nil || book.Styles.CellXfs == nil {
		return nil
	}
	codes := map[int]string{}
	if book.Styles.NumFmts != nil {
		for _, format := range book.Styles.NumFmts.NumFmt {
			codes[format.NumFmtID] = format.FormatCode
		}
	}
	plain := map[string]int{"": unformatted}
	swaps := map[int]string{}
	for style, format := range book.Styles.CellXfs.Xf {
		if format.NumFmtID == nil {
			continue
		}
		code := plainCode(*format.NumFmtID, codes[*format.NumFmtID])
		if _, made := plain[code]; !made {
			added, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
			if err != nil || book.Styles.CellXfs.Xf[added].NumFmtID == nil {
				return errors.Join(errors.New("unreadable styles"), err)
			}
			plain[code] = *book.Styles.CellXfs.Xf[added].NumFmtID
		}
		swaps[style] = code
	}
	for style, code := range swaps {
		book.Styles.CellXfs.Xf[style].NumFmtID = new(plain[code])
	}
	return nil
}

const (
	dateCode = "yyyy-mm-dd"
	timeCode = "[h]:mm:ss"
)

// plainCode is empty for a number to be shown as it is. Ids below 164 are fixed by the file format.
func plainCode(id int, code string) string {
	letters := formatLetters(code)
	hasTime := strings.ContainsAny(letters, "hs")
	switch {
	case id == 22 && code == "", hasTime && strings.ContainsAny(letters, "dy"):
		return dateCode + " hh:mm:ss"
	case hasTime, letters == "m" && strings.Contains(code, "["), letters == "mm" && strings.Contains(code, "["),
		code == "" && (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33):
		return timeCode
	case strings.ContainsAny(letters, "dy"), code == "" && (id >= 14 && id <= 17 || id >= 27 && id <= 36 || id >= 50 && id <= 58):
		return dateCode
	case len(code) > 1 && strings.Trim(code, "0") == "":
		return code // an id with leading zeros
	}
	return ""
}

// formatLetters keeps the letters of a format that stand for parts of a date or time.
func formatLetters(code string) string {
	code = strings.NewReplacer("general", "", "[h]", "h", "[hh]", "h", "[m]", "m", "[mm]", "mm").Replace(strings.ToLower(code))
	var letters strings.Builder
	for i := 0; i < len(code); i++ {
		switch c := code[i]; c {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:]+`"`, '"')
		case '[':
			i += strings.IndexByte(code[i:]+"]", ']')
		case 'd', 'm', 'y', 'h', 's':
			letters.WriteByte(c)
		}
	}
	return letters.String()
}
