package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"larkspur/graph/format"
)

// readings gives the choices for each kind of network in peers.tsv.
var readings = map[string]format.Choices{"directed": {Direction: "keep"}, "two-mode": {Modes: "two"}, "signed": {}}

// kinds races memetic against leidenalg, natively, on the directed, two-mode and
// signed networks of peers.tsv.
func (b *bench) kinds() error {
	const seconds = 2
	listed, err := os.ReadFile(dataPath("peers.tsv"))
	if err != nil {
		return err
	}
	heading(fmt.Sprintf("Q of each kind after %d s, natively on one thread, median of %d seeds", seconds, b.seeds),
		"kind", "in peers.tsv", "memetic reaches it in", "memetic", "leidenalg", "memetic reaches leidenalg's in")
	for line := range strings.Lines(string(listed)) {
		cells := strings.Split(line, "\t")
		if len(cells) < 3 {
			continue
		}
		choices, wanted := readings[cells[1]]
		if !wanted {
			continue
		}
		best, err := strconv.ParseFloat(cells[2], 64)
		if err != nil {
			return err
		}
		n, err := b.loadAs(cells[0], choices)
		if err != nil {
			return err
		}
		made, err := b.measure(n,
			task{Tool: "native", Method: "memetic", Threads: 1, Seconds: seconds},
			task{Tool: "leidenalg", Kind: cells[1], Seconds: seconds})
		if err != nil {
			return err
		}
		ours, theirs := made[0], made[1].median(run.final)
		row(n.name, cells[1], quality(best), duration(ours.reaches(best-rounding)),
			quality(ours.at(seconds)), quality(theirs), duration(ours.reaches(theirs)))
	}
	return nil
}
