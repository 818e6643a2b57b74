package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"larkspur/graph/format/internal/heading"
	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// valueKind is what most cells of a column are.
type valueKind int

const (
	texts valueKind = iota
	wholes
	decimals
	flags
	dates
	nothing
)

// column is the profile of a column, as far as the sample shows it.
type column struct {
	heading.Meaning
	index int
	name  string
	kind  valueKind
	// cells has one for each row, and "" for a missing value; mark is how the file writes that.
	cells []string
	mark  string
	// counts says how often each value occurs, and given how many cells have one.
	counts map[string]int
	given  int
	// Of numbers: their range and mean, and the greatest divisor that they share if whole.
	low, high, mean, step float64
	// rises is set where numbers rise down the file, serial where they count up by one.
	rises, serial bool
}

// spread returns the rows to profile: all of a short table, else rows at even
// steps, since the top of a sorted file is unlike the rest.
func (t *table) spread(body []scan.Row) (rows []scan.Row, whole bool) {
	const mostRows, mostCells = 1500, 40_000
	size := max(20, min(mostRows, mostCells/max(1, t.width)))
	stride := (len(t.Text) - body[0].Offset) / size
	if whole = t.complete || stride*len(body) <= body[len(body)-1].Offset-body[0].Offset; whole {
		stride = 0
	}
	for s := t.scan(body[0]); len(rows) < 2*size && s.Next(); {
		if (!s.Marked || body[0].Marked) && filled(s.Cells) > 1 && !t.isRule(s.Row) {
			rows = append(rows, scan.Row{Cells: slices.Clone(s.Cells)})
		}
		if next := s.Offset + stride; next >= s.At && next < len(t.Text) {
			s.At = next + len(scan.FirstLine(t.Text[next:])) + 1
		}
	}
	return rows, whole && len(rows) < 2*size
}

func profile(rows []scan.Row, index int, name string) *column {
	c := &column{Meaning: heading.Of(name), index: index, name: name, counts: map[string]int{}, cells: make([]string, len(rows))}
	var kinds []int
	var numbers []float64
	for i, r := range rows {
		cell := scan.CellAt(r.Cells, index)
		if isMissing(cell) {
			c.mark = max(c.mark, cell)
			continue
		}
		kind, x := kindOf(cell)
		if kind == wholes || kind == decimals {
			numbers = append(numbers, max(-1e30, min(x, 1e30)))
		}
		c.cells[i], kinds = cell, append(kinds, int(kind))
		c.counts[cell]++
	}
	commonest, _ := mode(kinds)
	switch c.given = len(kinds); {
	case c.given == 0:
		c.kind = nothing
	case 2*len(numbers) < c.given:
		c.kind = valueKind(commonest)
	case slices.Contains(kinds, int(decimals)):
		c.kind = decimals
	default:
		c.kind = wholes
	}
	if c.isNumeric() {
		c.measure(numbers)
	}
	return c
}

// isMissing also knows the marks of databases.
func isMissing(cell string) bool { return cell == `\N` || scan.IsMissing(cell) }

func isInfinite(cell string) bool { return scan.HasPrefixFold(strings.TrimLeft(cell, "+-"), "inf") }

func kindOf(cell string) (valueKind, float64) {
	if len(cell) <= 5 && slices.Contains([]string{"true", "false", "yes", "no"}, strings.ToLower(cell)) {
		return flags, 0
	}
	for _, mark := range []byte(".,") {
		if x, ok := scan.ParseSpelled(cell, mark); ok && x == math.Trunc(x) {
			return wholes, x
		} else if ok {
			return decimals, x
		}
	}
	day, _, _ := strings.Cut(strings.Replace(scan.Head(cell, 11), "T", " ", 1), " ")
	if marks := strings.Join(strings.FieldsFunc(day, func(r rune) bool { return r >= '0' && r <= '9' }), ""); len(day) <= 10 &&
		len(day) > 2*len(marks) && slices.Contains([]string{"--", "//", "..", ":", "::"}, marks) {
		return dates, 0
	}
	return texts, 0
}

func (c *column) measure(numbers []float64) {
	c.low, c.high, c.serial = slices.Min(numbers), slices.Max(numbers), len(numbers) > 3
	// Rows some way apart are compared, so that the ends of overlapping events rise too.
	lag, ups, downs := 1+len(numbers)/16, 0, 0
	for i, x := range numbers {
		c.mean += x / float64(len(numbers))
		c.serial = c.serial && x == numbers[0]+float64(i)
		if i >= lag {
			ups, downs = ups+int(is(x > numbers[i-lag])), downs+int(is(x < numbers[i-lag]))
		}
		for rest := math.Abs(x); c.kind == wholes && rest >= 1 && rest < 1e15; {
			c.step, rest = rest, math.Mod(c.step, rest)
		}
	}
	c.rises = 20*downs <= ups && (ups >= 4 || ups >= 2 && len(numbers) >= 8)
}

func (c *column) isNumeric() bool { return c.kind == wholes || c.kind == decimals }

// isNumbered reports whether the column has several values, and all are digits.
func (c *column) isNumbered() bool {
	return len(c.counts) > 4 && scan.All(c.cells, func(cell string) bool { return cell == "" || scan.IsWhole(cell) })
}

// isKey reports whether each row has a value of its own.
func (c *column) isKey() bool { return len(c.counts) == len(c.cells) }

// isFlag also takes a column of nothing but 0 and 1.
func (c *column) isFlag() bool {
	return c.kind == flags || c.kind == wholes && c.low == 0 && c.high <= 1
}

// isStamp recognises large numbers in a narrow range, as years, Unix times and catalogue numbers are.
func (c *column) isStamp() bool {
	return c.isNumeric() && c.low > 3e8 && c.high < min(5*c.low, 1e19) ||
		c.kind == wholes && c.given > 3 && (c.low >= 1000 && c.high < 1.5*c.low || c.low > 1e6 && c.high < 5*c.low)
}

// isClock recognises Unix times, and numbers that rise in wide steps.
func (c *column) isClock() bool {
	return c.isStamp() && c.low > 3e8 || c.rises && c.step >= 20
}

// isYears leaves out numbers that start a hundred, as ids often do.
func (c *column) isYears() bool {
	return c.kind == wholes && c.low > 1900 && c.high < 2040 && math.Mod(c.low, 100) > 1
}

// isCounts recognises numbers that crowd at 1, and are fewer than another column's.
func (c *column) isCounts(other *column) bool {
	return c.low == 1 && 5*c.counts["1"] >= c.given && c.mean < (c.high+1)/2 && len(c.counts) < len(other.counts)
}

// describe reports whether columns hold one value for each name in others, as classes do for pupils.
// The columns come in turns: names, then what is said of them.
func describe(columns ...*column) bool {
	values, repeats := map[string]string{}, 0
	for turn := range slices.Chunk(columns, 2) {
		for i, name := range turn[0].cells {
			value, seen := values[name]
			if seen && name != "" && value != turn[1].cells[i] {
				return false
			}
			values[name], repeats = turn[1].cells[i], repeats+int(is(seen && name != ""))
		}
	}
	return repeats >= 2+len(columns)/2 && len(columns[1].counts) > 1
}

// title names the column in a note.
func (c *column) title() string {
	if c.name == "" {
		return "column " + strconv.Itoa(c.index+1)
	}
	return "column " + report.Quote(c.name)
}
