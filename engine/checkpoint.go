package engine

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"

	"larkspur/engine/internal/search"
	"larkspur/engine/internal/wire"
	"larkspur/graph"
)

// Checkpoint returns the state of the run, from which Resume goes on as this run
// would. It is nil after an interruption, and for a method that is not Traced.
// It is no file format: only the program that made it can read it.
func (r *Run) Checkpoint() []byte {
	if _, can := r.search.(search.Resumable); !can || r.interrupted.Load() {
		return nil
	}
	state := wire.Encode(r, carryRun)
	return append(state, r.checksum(state)...)
}

// Resume is Start, but at the generation of a checkpoint. The graph and the
// settings must be those of its run, but for the limits and the threads.
func Resume(g *graph.Graph, s Settings, checkpoint []byte) (*Run, error) {
	r, err := Start(g, s)
	if err != nil {
		return nil, err
	}
	end := max(len(checkpoint)-crc32.Size, 0)
	if !bytes.Equal(checkpoint[end:], r.checksum(checkpoint[:end])) || !wire.Decode(checkpoint[:end], &r, carryRun) {
		return nil, errors.New("the checkpoint is damaged, or is of another run")
	}
	improved := r.improved
	r.keepAnswer()
	r.improved = improved
	return r, nil
}

func carryRun(w *wire.Wire, run **Run) {
	r := *run
	wire.Number(w, &r.generation, &r.improved)
	wire.Number(w, &r.spent)
	wire.Source(w, r.source)
	r.search.(search.Resumable).Carry(w)
}

// checksum covers a state and what fixes its run.
func (r *Run) checksum(state []byte) []byte {
	g, s := r.graph, r.settings
	run := fmt.Appendln(nil, s.Method, r.method.Engine, s.Seed, r.values, r.objective.Name, s.Resolution, r.density,
		r.steering.Steering, g.Nodes(), g.Edges(), g.Weight())
	return binary.LittleEndian.AppendUint32(nil, crc32.Update(crc32.ChecksumIEEE(run), crc32.IEEETable, state))
}
